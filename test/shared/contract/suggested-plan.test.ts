import { expect, test } from 'vitest';
import { suggestedPlan } from '../../../shared/contract/suggested-plan';
import { shippedTariffs } from '../../../shared/tariff/shipped';
import { NIHONGAS, SHINSHU } from '../../support/accounts';

test.each([
  [SHINSHU, false, SHINSHU],
  [SHINSHU, true, 'shinshu-general'],
  [NIHONGAS, false, NIHONGAS],
  [NIHONGAS, true, NIHONGAS],
])('after %s, as a change of plan: %s, the suggestion is %s', (lastId, isPlanChange, expected) => {
  const sold = shippedTariffs();
  const last = sold.find(({ id }) => id === lastId);
  expect(suggestedPlan(sold, last, isPlanChange)?.id).toBe(expected);
});
