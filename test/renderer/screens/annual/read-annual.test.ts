import { describe, expect, test } from 'vitest';
import {
  draftFor,
  exampleInput,
  inputFor,
  monthsFromReadings,
  NO_MONTHS,
  type AnnualInput,
} from '../../../../renderer/screens/annual/annual-input';
import { pasteMonths } from '../../../../renderer/screens/annual/paste-months';
import { readAnnual } from '../../../../renderer/screens/annual/read-annual';
import { TYPICAL_PROFILES } from '../../../../shared/estimate/profiles';
import { shippedBook } from '../../../../shared/prices/shipped';
import { USAGE } from '../../../support/estimates';
import { refusalOf, valueOf } from '../../../support/results';

const today = '2026-12-21';
const context = { book: shippedBook(), profiles: TYPICAL_PROFILES, today, asked: [] };
const read = (changes: Partial<AnnualInput>) =>
  readAnnual({ ...exampleInput('biwako-air', today), ...changes }, context);
const onThePlan = {
  baseline: 'contract',
  current: { tariffId: 'biwako-air', equipment: [], quantities: {} },
} satisfies Partial<AnnualInput>;

describe('the form', () => {
  test('keeps each figure with its month when the year starts in April', () => {
    const { request } = read({ firstMonth: 'R9.4', annualUsage: '１，０００㎥' });
    expect(request?.usage.join(' ')).toBe('100 60 40 30 30 30 40 70 130 170 160 140');
  });

  test('turns the published bill of March 2023 back into 25 m³ under the current contract', () => {
    const { usage } = read({ ...onThePlan, usageFrom: 'amount', billedMonth: '2023/3', billedAmount: '4,727円' });
    // January is 25 × 17/14.
    expect(usage?.slice(0, 3)).toEqual(['30', '29', '25']);
  });

  test.each<[Partial<AnnualInput>, string]>([
    [{ annualUsage: '-5' }, 'annualUsage'],
    [{ usageFrom: 'months' }, 'monthlyUsage'],
    [{ usageFrom: 'months', monthlyUsage: USAGE.with(2, '多め') }, 'monthlyUsage.2'],
    [{ usageFrom: 'amount', billedAmount: '100' }, 'billedAmount'],
    [{ usageFrom: 'amount', billedAmount: '9000', tariffId: 'commercial-a' }, 'billedAmount'],
    [{ baseline: 'amounts', currentAmounts: USAGE.with(11, '') }, 'currentAmounts'],
    [{ baseline: 'amounts', currentAmounts: USAGE.with(0, '10.5') }, 'currentAmounts.0'],
    [{ outlook: 'scenario', scenarioPercent: '-100' }, 'scenarioPercent'],
    [{ firstMonth: '2027/13' }, 'firstMonth'],
  ])('refuses %j beside %s', (changes, field) => {
    const { errors, request } = read(changes);
    expect(Object.keys(errors)).toEqual([field]);
    expect(request).toBeUndefined();
  });

  test.each<Partial<AnnualInput>>([
    { outlook: 'scenario', scenarioPercent: '▲15' },
    {
      firstMonth: '2027/05',
      usageFrom: 'months',
      monthlyUsage: NO_MONTHS.with(1, '90'),
      baseline: 'amounts',
      currentAmounts: USAGE,
    },
    { ...onThePlan, usageFrom: 'amount', billedAmount: '9000', outlook: 'replay' },
  ])('a copy of %j asks for the same estimate', (changes) => {
    const request = read(changes).request!;
    expect(readAnnual(inputFor(request, today), context).request).toEqual(request);
  });
});

describe('pasting', () => {
  test('takes a row or a column, from the field it is pasted in and round the year', () => {
    expect(valueOf(pasteMonths(NO_MONTHS, 0, `${USAGE.join('\t')}\r\n`)!)).toEqual(USAGE);
    expect(valueOf(pasteMonths(USAGE, 11, '1\r\n2\r\n')!)).toEqual(USAGE.with(11, '1').with(0, '2'));
  });

  test('leaves one cell to its field, and refuses a block or a thirteenth cell', () => {
    expect(pasteMonths(NO_MONTHS, 0, '12\r\n')).toBeUndefined();
    expect(refusalOf(pasteMonths(NO_MONTHS, 0, '1\t2\n3\t4')!).message.en).toContain('4 cells');
    expect(refusalOf(pasteMonths(NO_MONTHS, 0, [...USAGE, '1064'].join('\t'))!).message.en).toContain('13 cells');
  });
});

test('a draft is not overwritten by an estimate for somebody else', () => {
  const addressee = { name: '見本 太郎', kind: 'person', address: '' } as const;
  const editing = { ...exampleInput('biwako-air', today), addressee, draftId: 7 };
  expect(draftFor(editing, '見本太郎')).toBe(7);
  expect(draftFor(editing, '見本 花子')).toBeUndefined();
});

test('readings give each calendar month its latest use', () => {
  const readings = [
    { month: '2026-02', usage: '90' },
    { month: '2025-02', usage: '80' },
    { month: '2025-12', usage: '70' },
  ];
  expect(monthsFromReadings(readings)).toEqual(NO_MONTHS.with(1, '90').with(11, '70'));
});
