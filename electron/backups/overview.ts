import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { backupNamed, newestFirst } from '../../shared/backups/backup';
import type { BackupList, ListedBackup } from '../../shared/calls/backups';
import { damagedFolderIn } from './damage';
import { backupFolderIn, listBackups } from './folder';
import { isPresent, readSecondFolder } from './second-folder';

/** The backups of both folders, each listed once. */
export async function listAllBackups(dataDir: string): Promise<BackupList> {
  const folder = backupFolderIn(dataDir);
  const second = readSecondFolder(dataDir);
  const isSecondPresent = !!second && (await isPresent(second));

  const byName = new Map<string, ListedBackup>();
  const add = async (from: string, place: 'isLocal' | 'isInSecondFolder'): Promise<void> => {
    for (const backup of await listBackups(from)) {
      const file = await stat(join(from, backup.name)).catch(() => undefined);
      const known = byName.get(backup.name) ?? { ...backup, isLocal: false, isInSecondFolder: false };
      if (file) byName.set(backup.name, { ...known, bytes: file.size, [place]: true });
    }
  };
  await add(folder, 'isLocal');
  if (isSecondPresent) await add(second.own, 'isInSecondFolder');

  return {
    folder,
    secondFolder: second ? { path: second.path, isPresent: isSecondPresent } : null,
    damagedFolder: existsSync(damagedFolderIn(dataDir)) ? damagedFolderIn(dataDir) : null,
    backups: [...byName.values()].sort(newestFirst),
  };
}

/** Where a listed backup may be, the nearer place first. Any other name has no place, so it can name no other file. */
export function placesOfBackup(dataDir: string, name: string): string[] {
  if (!backupNamed(name)) return [];
  return [backupFolderIn(dataDir), readSecondFolder(dataDir)?.own].flatMap((folder) =>
    folder ? join(folder, name) : [],
  );
}
