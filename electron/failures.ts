import type { Refused } from '../shared/result';
import { systemRefusal } from '../shared/text/refusals/system';

/** Words a thrown error for the user. */
export function refusalFor(error: unknown, _dataDir: string): Refused {
  console.error(error);
  return systemRefusal.unexpected();
}
