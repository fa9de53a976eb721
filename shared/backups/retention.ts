import { addDays, monthOf, plainDate, type IsoDate } from '../calendar/dates';
import { dayOf, newestFirst, type Backup, type BackupReason } from './backup';

/** `months` are those before the current one. `others` were not daily; `waysBack` undo a restore or an upgrade. */
export const KEPT = { days: 7, weeks: 5, months: 13, others: 10, waysBack: 3 } as const;

const mondayOf = (date: IsoDate): IsoDate => addDays(date, 1 - plainDate(date).dayOfWeek);

/**
 * The backups that may go. Kept are the first of each recent day, week and month, those days' daily ones, and the
 * latest few of the other kinds. Only periods with a backup count, so neither a long closure nor a wrong clock empties
 * the folder. Nothing outlasts the oldest month, so that erased data does go in the end.
 */
export function expiredBackups(backups: readonly Backup[]): Backup[] {
  const sorted = [...backups].sort(newestFirst);
  const firstOfEach = (periodOf: (date: IsoDate) => string, count: number): Backup[] =>
    [...new Map(sorted.map((backup) => [periodOf(dayOf(backup)), backup])).values()].slice(0, count);

  const monthly = firstOfEach(monthOf, KEPT.months + 1);
  const horizon = monthly.at(-1)?.at ?? '';
  const latest = (count: number, isWanted: (reason: BackupReason) => boolean): Backup[] =>
    sorted.filter(({ reason, at }) => isWanted(reason) && at >= horizon).slice(0, count);
  const firstOfDays = firstOfEach((date) => date, KEPT.days);
  const days = firstOfDays.map(dayOf);
  const kept = new Set([
    ...firstOfDays,
    ...sorted.filter((backup) => backup.reason === 'daily' && days.includes(dayOf(backup))),
    ...firstOfEach(mondayOf, KEPT.weeks),
    ...monthly,
    ...latest(KEPT.others, (reason) => reason !== 'daily'),
    ...latest(KEPT.waysBack, (reason) => reason === 'restore'),
    ...latest(KEPT.waysBack, (reason) => reason === 'migration'),
    ...sorted.slice(0, 1),
  ]);
  return sorted.filter((backup) => !kept.has(backup));
}
