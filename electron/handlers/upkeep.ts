import { erase, erasureScope, isScrubOwed, scrub, searchUnlisted } from '../../db/erasure';
import { areReferencesWhole, countRows, isIntact } from '../../db/inspect';
import { DATABASE_FORMAT } from '../../db/migrate';
import { dayOf, timeInName, type Backup } from '../../shared/backups/backup';
import type { BackedUp, recoveryCalls, upkeepCalls } from '../../shared/calls/upkeep';
import { ok, type Result } from '../../shared/result';
import { storageRefusal } from '../../shared/text/refusals/storage';
import { backupFolderIn, listBackups } from '../backups/folder';
import { listAllBackups, placesOfBackup } from '../backups/overview';
import { restore } from '../backups/restore';
import { copyToSecondFolder, readSecondFolder, saveSecondFolder, secondFolderAt } from '../backups/second-folder';
import { takeBackup, writeBackup } from '../backups/take';
import { databaseIn } from '../environment';
import { logError } from '../error-log';
import { found, type Handlers, type Office } from './handler';

/** An office whose database may not open. */
export type ClosedOffice = Omit<Office, 'store'>;

export const recoveryHandlers: Handlers<typeof recoveryCalls, ClosedOffice> = {
  'backups.list': async (_, { dataDir }) => ok(await listAllBackups(dataDir)),

  'backups.restore': (source, { dataDir, files, progress }) => {
    if (source.from === 'nothing') return restore(dataDir, undefined, progress);
    if (source.from === 'backup')
      return restore(dataDir, { name: source.name, paths: placesOfBackup(dataDir, source.name) }, progress);
    const { file } = source;
    return restore(dataDir, { name: file.name, paths: [files.pathOf(file)] }, progress).finally(() =>
      files.discard(file),
    );
  },
};

export const upkeepHandlers: Handlers<typeof upkeepCalls> = {
  ...recoveryHandlers,

  // Only a `Session` backs up in the background, and it answers this itself.
  'backups.trouble': () => ok(null),

  'backups.daily': async (_, office) => {
    const { store, dataDir, progress } = office;
    scrubIfOwed(office);
    const backups = await listBackups(backupFolderIn(dataDir));
    const todays = backups.find((backup) => backup.reason === 'daily' && dayOf(backup) === store.today());
    if (todays && !isIntact(store.db)) return storageRefusal.damaged(databaseIn(dataDir));
    return alsoInSecondFolder(dataDir, todays ? ok(todays) : await takeBackup(dataDir, 'daily', progress));
  },

  'backups.now': async (_, { dataDir, progress }) =>
    alsoInSecondFolder(dataDir, await takeBackup(dataDir, 'manual', progress)),

  'backups.toFile': async (_, { store, dataDir, files, progress }) => {
    const file = files.reserve(`gas-quote-${timeInName(store.environment.now())}.sqlite`);
    const written = await writeBackup(dataDir, files.pathOf(file), progress);
    return written.ok ? ok(file) : written;
  },

  'backups.setSecondFolder': async ({ folder }, { dataDir, files, progress }) => {
    const second = folder && secondFolderAt(files.pathOf(folder), dataDir);
    if (second) {
      const backup = await takeBackup(dataDir, 'manual', progress);
      const copied = backup.ok ? await copyToSecondFolder(dataDir, second, backup.value) : backup;
      if (!copied.ok) return copied;
    }
    saveSecondFolder(dataDir, second);
    return ok(null);
  },

  'database.check': (_, { store, dataDir }) =>
    isIntact(store.db) && areReferencesWhole(store)
      ? ok({ format: DATABASE_FORMAT, rows: countRows(store) })
      : storageRefusal.damaged(databaseIn(dataDir)),

  'erasure.search': ({ text, page }, { store }) => ok(searchUnlisted(store, text, page)),
  'erasure.scope': (person, { store }) => found(erasureScope(store, person)),

  'erasure.erase': ({ person, withNamesakes }, office) => {
    const { store } = office;
    const erased = store.transaction(() => {
      const scope = found(erasureScope(store, person));
      if (scope.ok) erase(store, person, withNamesakes);
      return scope;
    });
    if (!erased.ok) return erased;
    scrubIfOwed(office);
    return ok({ isScrubbed: !isScrubOwed(store) });
  },
};

async function alsoInSecondFolder(dataDir: string, backup: Result<Backup>): Promise<Result<BackedUp>> {
  if (!backup.ok) return backup;
  const second = readSecondFolder(dataDir);
  const copied = second ? await copyToSecondFolder(dataDir, second, backup.value) : ok(null);
  return ok({ notCopied: copied.ok ? null : copied.refusal });
}

/** A scrub needs room for a second copy. If it fails it stays owed, and the work at hand goes on. */
function scrubIfOwed({ store, dataDir }: Office): void {
  try {
    if (isScrubOwed(store)) scrub(store);
  } catch (error) {
    logError(dataDir, error, 'scrub');
  }
}
