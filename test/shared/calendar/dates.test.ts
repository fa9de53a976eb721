import { expect, test } from 'vitest';
import { lastDayOfSpan, monthsRoundedUp } from '../../../shared/calendar/dates';
import { workingDayOnOrAfter } from '../../../shared/calendar/holidays';

test.each([
  ['2026-04-01', 12, '2027-03-31'],
  ['2026-01-31', 1, '2026-02-28'],
  ['2028-02-29', 12, '2029-02-28'],
  ['2027-03-01', 12, '2028-02-29'],
])('from %s, %i months end on %s', (start, months, end) => {
  expect(lastDayOfSpan(start, months)).toBe(end);
});

test('a part month counts as one', () => {
  expect(['2019-10-27', '2019-10-28'].map((end) => monthsRoundedUp('2019-09-28', end))).toEqual([1, 2]);
});

test.each([
  ['2026-12-30', '2026-12-30'],
  ['2026-12-31', '2027-01-04'],
  ['2026-05-02', '2026-05-07'],
  ['2026-09-19', '2026-09-24'],
])('the working day on or after %s is %s', (day, working) => {
  expect(workingDayOnOrAfter(day, [])).toBe(working);
});
