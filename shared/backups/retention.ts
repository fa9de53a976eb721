import { addDays, monthOf, plainDate, type IsoDate } from '../calendar/dates';
import { dayOf, newestFirst, type Backup } from './backup';

/** `months` are those before the current one. `others` are backups that were not daily. */
export const KEPT = { days: 7, weeks: 5, months: 13, others: 10 } as const;

const mondayOf = (date: IsoDate): IsoDate => addDays(date, 1 - plainDate(date).dayOfWeek);

/**
 * The backups that may go. Kept are the first of each recent day, week and month, and the latest few that were not
 * daily. Only periods with a backup count, so neither a long closure nor a wrong clock empties the folder.
 */
export function expiredBackups(backups: readonly Backup[]): Backup[] {
  const sorted = [...backups].sort(newestFirst);
  const firstOfEach = (periodOf: (date: IsoDate) => string, count: number): Backup[] =>
    [...new Map(sorted.map((backup) => [periodOf(dayOf(backup)), backup])).values()].slice(0, count);

  const monthly = firstOfEach(monthOf, KEPT.months + 1);
  const horizon = monthly.at(-1)?.at ?? '';
  const kept = new Set([
    ...firstOfEach((date) => date, KEPT.days),
    ...firstOfEach(mondayOf, KEPT.weeks),
    ...monthly,
    ...sorted.filter(({ reason, at }) => reason !== 'daily' && at >= horizon).slice(0, KEPT.others),
    ...sorted.slice(0, 1),
  ]);
  return sorted.filter((backup) => !kept.has(backup));
}
