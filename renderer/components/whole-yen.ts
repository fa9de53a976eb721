import { Decimal } from '../../shared/decimal';
import { ok, type Result } from '../../shared/result';
import { readAmount } from '../../shared/text/form-reader';
import { estimateRefusal } from '../../shared/text/refusals/estimates';

/** Checked as it is read, so that a slip in one amount leaves the figures, and its field, on screen. */
export function readWholeYen(typed: string): Result<string> {
  const read = readAmount(typed);
  if (!read.ok) return read;
  const yen = new Decimal(read.value);
  return yen.isInteger() ? ok(yen.toFixed()) : estimateRefusal.notWholeYen();
}
