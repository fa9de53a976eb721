import type { Tariff } from '../tariff/schema';

/** A plan of the customer's own company: the last one for coming back, and another for a change. */
export function suggestedPlan(
  sold: readonly Tariff[],
  last: Tariff | undefined,
  isPlanChange: boolean,
): Tariff | undefined {
  const own = sold.filter(({ company }) => company === last?.company);
  return own.find(({ id }) => (id === last?.id) !== isPlanChange) ?? own[0] ?? sold[0];
}
