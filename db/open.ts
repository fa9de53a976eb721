import Database from 'better-sqlite3';
import { LOCK_PATIENCE_MS, waitingForLocks } from './errors';
import { migrate } from './migrate';
import { Store, type Environment } from './store';

/** Opens a database, creating or upgrading it. `standingOf` says beforehand whether the file is one of ours. */
export async function openStore(path: string, environment: Environment): Promise<Store> {
  const db = new Database(path, { timeout: LOCK_PATIENCE_MS });
  try {
    await waitingForLocks(() => db.pragma('journal_mode = WAL'));
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    migrate(db);
    return new Store(db, environment);
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Opens a database that is about to be replaced, and so needs no upgrade. */
export function openAsItIs(path: string, environment: Environment): Store {
  return new Store(new Database(path, { fileMustExist: true, timeout: LOCK_PATIENCE_MS }), environment);
}
