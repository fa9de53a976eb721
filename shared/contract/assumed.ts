import { assumptionsOf, type Assumption } from '../tariff/assumptions';
import type { Basis } from '../tariff/basis';
import type { Tariff } from '../tariff/schema';

/** The assumption that a contract rule rests on, until the office confirms it. */
export function unconfirmed(
  tariff: Tariff,
  rule: Basis | undefined,
  confirmations: readonly string[],
): Assumption | undefined {
  const assumption = rule && assumptionsOf(tariff).get(rule);
  return assumption && !confirmations.includes(assumption.key) ? assumption : undefined;
}
