import { isDate, type IsoDate } from '../calendar/dates';

const BACKUP_REASONS = ['daily', 'manual', 'migration', 'restore', 'import', 'pack'] as const;
export type BackupReason = (typeof BACKUP_REASONS)[number];

/** All that is known of a backup stands in its file's name. */
export interface Backup {
  name: string;
  /** The office's local time, YYYY-MM-DDTHH:MM:SS. */
  at: string;
  reason: BackupReason;
}

const NAME = new RegExp(
  String.raw`^gas-quote-(\d{4}-\d\d-\d\d)-(\d\d)(\d\d)(\d\d)(?:_\d{3})?-(${BACKUP_REASONS.join('|')})\.sqlite$`,
);

/** Names sort by age. A backup in the same second as `others` takes a serial after theirs. */
export function newBackup(at: string, reason: BackupReason, others: readonly Backup[]): Backup {
  const serials = others.filter((other) => other.at === at).map(({ name }) => Number(/_(\d+)/.exec(name)?.[1] ?? 1));
  const serial = serials.length > 0 ? `_${String(Math.max(...serials) + 1).padStart(3, '0')}` : '';
  return { name: `gas-quote-${timeInName(at)}${serial}-${reason}.sqlite`, at, reason };
}

export function timeInName(at: string): string {
  return at.replace('T', '-').replaceAll(':', '');
}

/** Undefined for any other file. */
export function backupNamed(name: string): Backup | undefined {
  const [, date = '', hour, minute, second, reason] = NAME.exec(name) ?? [];
  return isDate(date) ? { name, at: `${date}T${hour}:${minute}:${second}`, reason: reason as BackupReason } : undefined;
}

export function dayOf({ at }: Backup): IsoDate {
  return at.slice(0, 10);
}

export function newestFirst(a: Backup, b: Backup): number {
  return Number(a.name < b.name) - Number(a.name > b.name);
}
