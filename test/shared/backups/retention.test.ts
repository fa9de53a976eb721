import fc from 'fast-check';
import { expect, test } from 'vitest';
import { backupNamed, dayOf, newBackup, newestFirst, type Backup } from '../../../shared/backups/backup';
import { expiredBackups } from '../../../shared/backups/retention';
import { addDays } from '../../../shared/calendar/dates';

const daily = (date: string) => newBackup(`${date}T09:00:00`, 'daily', []);
const kept = (backups: Backup[]) => {
  const expired = expiredBackups(backups);
  return backups.filter((backup) => !expired.includes(backup));
};
const afterDailyUse = (first: string, days: number) =>
  Array.from({ length: days }, (_, day) => daily(addDays(first, day))).reduce<Backup[]>(
    (folder, backup) => kept([...folder, backup]),
    [],
  );

test('two years of daily use leave seven days, five weeks and thirteen months', () => {
  // 721 days from 1 January 2025 end on Tuesday 22 December 2026.
  expect(afterDailyUse('2025-01-01', 721).map(dayOf)).toEqual([
    ...['2025-11-01', '2025-12-01', '2026-01-01', '2026-02-01', '2026-03-01', '2026-04-01', '2026-05-01'],
    ...['2026-06-01', '2026-07-01', '2026-08-01', '2026-09-01', '2026-10-01', '2026-11-01'],
    ...['2026-11-23', '2026-11-30', '2026-12-01', '2026-12-07', '2026-12-14'],
    ...['2026-12-16', '2026-12-17', '2026-12-18', '2026-12-19', '2026-12-20', '2026-12-21', '2026-12-22'],
  ]);
});

test('a clock that jumps ten years costs at most one backup of each kind', () => {
  expect(expiredBackups([...afterDailyUse('2025-01-01', 721), daily('2036-12-22')]).map(dayOf)).toEqual([
    '2026-12-16',
    '2026-11-23',
    '2025-11-01',
  ]);
});

test("a day of many imports keeps the last ten, and the morning's backup", () => {
  const imports = Array.from({ length: 12 }, (_, minute) => newBackup(`2026-12-21T10:${10 + minute}:00`, 'import', []));
  expect(expiredBackups([daily('2026-12-21'), ...imports])).toEqual([imports[1], imports[0]]);
});

test("many imports push out neither the day's daily backup nor the way back from a restore or an upgrade", () => {
  const reasons = ['import', 'daily', 'migration', 'restore', ...Array<'import'>(11).fill('import')] as const;
  const backups = reasons.map((reason, minute) => newBackup(`2026-12-21T10:${10 + minute}:00`, reason, []));
  expect(expiredBackups(backups)).toEqual([backups[4]]);
});

test('a backup before an upgrade goes when it is older than the oldest month', () => {
  const upgrade = newBackup('2025-10-31T09:00:00', 'migration', []);
  expect(expiredBackups([upgrade, ...afterDailyUse('2025-01-01', 721)])).toEqual([upgrade]);
});

test('the newest always stays, and pruning twice removes no more than pruning once', () => {
  const backup = fc
    .tuple(fc.nat(900), fc.integer({ min: 10, max: 23 }), fc.constantFrom('daily' as const, 'import' as const))
    .map(([day, hour, reason]) => newBackup(`${addDays('2025-01-01', day)}T${hour}:00:00`, reason, []));
  fc.assert(
    fc.property(
      fc.uniqueArray(backup, { minLength: 1, maxLength: 80, size: 'max', selector: ({ at }) => at }),
      (all) => {
        expect(kept(all)).toContain([...all].sort(newestFirst)[0]);
        expect(expiredBackups(kept(all))).toEqual([]);
      },
    ),
    { seed: 6 },
  );
});

test('backups of one second have different names, which sort in the order made', () => {
  const first = newBackup('2026-12-21T09:30:15', 'restore', []);
  const second = newBackup(first.at, 'import', [first]);
  const third = newBackup(first.at, 'daily', [second]);
  expect(first.name).toBe('gas-quote-2026-12-21-093015-restore.sqlite');
  expect([first, third, second].sort(newestFirst)).toEqual([third, second, first]);
  expect(backupNamed(third.name)).toEqual(third);
});

test.each(['notes.txt', '../gas-quote-2026-12-21-093015-daily.sqlite', 'gas-quote-2026-02-30-093015-daily.sqlite'])(
  '%s is not a backup',
  (name) => expect(backupNamed(name)).toBeUndefined(),
);
