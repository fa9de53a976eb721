import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { ok, type Refused, type Result } from '../shared/result';
import { storageRefusal } from '../shared/text/refusals/storage';
import { APPLICATION_ID, DATABASE_FORMAT, formatOf, migrate } from './migrate';
import { Store, type Environment } from './store';

export const DATABASE_FILE = 'gas-quote.sqlite';

/** Opens the office's database, creating or upgrading it. A newer or foreign file is refused untouched. */
export async function openStore(dataDir: string, environment: Environment): Promise<Result<Store>> {
  mkdirSync(dataDir, { recursive: true });
  const path = join(dataDir, DATABASE_FILE);
  const db = new Database(path);
  const refused = whyNotOurs(db, path);
  if (refused) {
    db.close();
    return refused;
  }

  db.pragma('journal_mode = WAL');
  db.pragma('synchronous = FULL');
  db.pragma('foreign_keys = ON');
  const format = formatOf(db);
  if (format > 0 && format < DATABASE_FORMAT) await db.backup(`${path}.format-${format}`);
  migrate(db);
  return ok(new Store(db, environment));
}

function whyNotOurs(db: Database.Database, path: string): Refused | undefined {
  const isEmpty = db.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (!isEmpty && db.pragma('application_id', { simple: true }) !== APPLICATION_ID)
    return storageRefusal.foreignFile(path);
  return formatOf(db) > DATABASE_FORMAT ? storageRefusal.newerFile(path) : undefined;
}
