import { daysBetween } from '../calendar/dates';
import type { Tariff } from '../tariff/schema';
import type { Trace } from './explanation';
import type { BillRequest } from './request';

/** 日割計算 counts every month as this many days. */
export const DAYS_IN_A_MONTH = 30;

export type Period = Pick<
  BillRequest,
  'periodStart' | 'periodEnd' | 'periodKind' | 'delayedByCompany' | 'closingCause'
>;

/** The period's days, both ends counted, if it is prorated; otherwise nothing. */
export function proratedDays({ proration }: Tariff, period: Period, trace?: Trace): number | undefined {
  const { periodStart, periodEnd, periodKind = 'regular', closingCause = 'customer' } = period;
  if (!periodStart) return undefined;

  const days = daysBetween(periodStart, periodEnd) + 1;
  const bounds = proration?.[periodKind];
  const isShort = days <= (bounds?.atMost ?? 0);
  const isLong = days >= (bounds?.atLeast ?? Infinity);
  const step = { kind: 'period', periodKind, days } as const;

  if (!isShort && !isLong) {
    trace?.step({ ...step, outcome: 'whole', restsOn: [{ clause: proration?.clause }] });
    return undefined;
  }
  if (periodKind === 'end' && closingCause === 'customer' && proration?.fullBasicWhenCustomerEnds) {
    trace?.step({ ...step, outcome: 'fullBasic', restsOn: [proration.fullBasic ?? proration] });
    return undefined;
  }
  if (isLong && period.delayedByCompany) {
    trace?.step({ ...step, outcome: 'companyDelay', restsOn: [bounds, proration] });
    return undefined;
  }
  trace?.step({ ...step, outcome: 'prorated', restsOn: [bounds, proration] });
  return days;
}
