import { createReadStream, createWriteStream } from 'node:fs';
import { extname, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { FileHandle } from '../../shared/calls/call';
import { ok, type Result } from '../../shared/result';
import { systemRefusal } from '../../shared/text/refusals/system';
import type { Office } from '../handlers/handler';

export function tableFormatOf(path: string | undefined): 'csv' | 'xlsx' {
  return extname(path ?? '').toLowerCase() === '.xlsx' ? 'xlsx' : 'csv';
}

/** Puts a file that a handler wrote where the user asked, unless that is the database or one of its companions. */
export async function deliver({ files, store }: Office, file: FileHandle, path: string): Promise<Result<null>> {
  if (resolve(path).startsWith(resolve(store.db.name))) return systemRefusal.cannotWrite(path);
  return pipeline(createReadStream(files.pathOf(file)), createWriteStream(path)).then(
    () => ok(null),
    () => systemRefusal.cannotWrite(path),
  );
}
