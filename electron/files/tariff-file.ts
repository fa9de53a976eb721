import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { ok, type Result } from '../../shared/result';
import { systemRefusal } from '../../shared/text/refusals/system';
import { tariffRefusal } from '../../shared/text/refusals/tariff';

export const MOST_MEGABYTES = 5;
export const MOST_BYTES: number = MOST_MEGABYTES * 1024 * 1024;

/** The text of a tariff file or a pack, in any encoding that Notepad saves. A large file is refused unread. */
export function readTariffText(path: string, name: string): Result<string> {
  try {
    const file = statSync(path);
    if (!file.isFile()) return systemRefusal.cannotRead(name);
    return file.size > MOST_BYTES ? tariffRefusal.fileTooLarge(name, MOST_MEGABYTES) : ok(decode(readFileSync(path)));
  } catch {
    return systemRefusal.cannotRead(name);
  }
}

function decode(bytes: Buffer): string {
  const byMark = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  return new TextDecoder(byMark ?? (isUtf8(bytes) ? 'utf-8' : 'shift_jis')).decode(bytes);
}
