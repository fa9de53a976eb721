import { join } from 'node:path';
import { ok, type Result } from '../../shared/result';
import type { Office } from '../handlers/handler';

/** Backs the database up before a change to many records. Call it outside any transaction. */
export async function backUpBefore({ store, dataDir }: Office, reason: 'import' | 'pack'): Promise<Result<null>> {
  await store.db.backup(join(dataDir, `before-${reason}.sqlite`));
  return ok(null);
}
