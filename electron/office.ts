import { mkdirSync } from 'node:fs';
import { standingOf } from '../db/inspect';
import { openStore } from '../db/open';
import type { CallInput, CallName, CallOutput } from '../shared/calls';
import { ok, type Result } from '../shared/result';
import { storageRefusal } from '../shared/text/refusals/storage';
import { backupFolderIn, listBackups } from './backups/folder';
import { takeBackup } from './backups/take';
import { dispatch } from './dispatch';
import { databaseIn, systemEnvironment } from './environment';
import { refusalFor } from './failures';
import { FileShelf } from './files/shelf';
import { NO_PROGRESS, type Office } from './handlers/handler';

/** Opens the office's database, creating it or upgrading it after a backup. A file that is refused is left untouched. */
export async function openOffice(
  dataDir: string,
  files: FileShelf = new FileShelf(),
  { isThorough = false }: { isThorough?: boolean } = {},
): Promise<Result<Office>> {
  try {
    mkdirSync(dataDir, { recursive: true });
    const path = databaseIn(dataDir);
    const standing = standingOf(path, { isThorough });
    if (standing === 'foreign') return storageRefusal.foreignFile(path);
    if (standing === 'newer') return storageRefusal.newerFile(path);
    if (standing === 'damaged') return storageRefusal.damaged(path);
    // Starting afresh in silence would hide the loss.
    if (standing === 'empty' && (await listBackups(backupFolderIn(dataDir))).length > 0)
      return storageRefusal.missing(path);
    if (standing === 'older') {
      const backup = await takeBackup(dataDir, 'migration', NO_PROGRESS);
      if (!backup.ok) return backup;
    }
    return ok({ store: await openStore(path, systemEnvironment()), dataDir, files, progress: NO_PROGRESS });
  } catch (error) {
    return refusalFor(error, dataDir, 'open');
  }
}

export function closeOffice({ store, files }: Office): void {
  store.close();
  files.clear();
}

/** `dispatch` with the table's types, for the command line and tests. */
export function callOffice<Name extends CallName>(
  office: Office,
  name: Name,
  input: CallInput<Name>,
): Promise<Result<CallOutput<Name>>> {
  return dispatch(office, name, input) as Promise<Result<CallOutput<Name>>>;
}
