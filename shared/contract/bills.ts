import { addMonths, monthOf, type IsoDate } from '../calendar/dates';
import { Decimal, sum, type DecimalText } from '../decimal';
import type { Bill } from '../pricing/bill';
import { obligationDateOf } from '../pricing/payment';
import type { Pricer } from '../pricing/pricer';
import type { PaymentRecord } from '../records/reading';
import type { Result } from '../result';
import type { Account } from './account';
import { billingPeriods, monthlyUsage, type BillingPeriod } from './periods';
import { rulesOn } from './term';

/** A period with its bill, and what a clerk should know beside it. */
export interface BilledPeriod extends BillingPeriod {
  bill: Result<Bill>;
  /** Interest on earlier bills that is billed, and falls due, with this one. */
  carriedInterest: { readOn: IsoDate; interest: DecimalText }[];
  /** The bill with that interest. */
  totalDue?: DecimalText;
  /** The same month's use a year before, where this month's is far from it. */
  farFromLastYear?: DecimalText;
  /** An estimate was revised: what was first billed for it. */
  firstBilled?: DecimalText;
  /** The plan that priced the whole period began on this day within it. */
  planBeganOn?: IsoDate;
}

/** "Far" is both more than this share of last year's use and more than this many m³. */
export const FAR = { percent: 50, cubicMetres: 10 };

export function isFarFrom(usage: DecimalText, lastYear: DecimalText): boolean {
  const distance = new Decimal(usage).minus(lastYear).abs();
  return distance.gt(FAR.cubicMetres) && distance.times(100).gt(new Decimal(lastYear).times(FAR.percent));
}

export function billFor({ request }: BillingPeriod, pricer: Pricer, payment: PaymentRecord | undefined): Result<Bill> {
  return request.ok ? pricer.bill({ ...request.value, ...payment }) : request;
}

/** Every bill of an account, oldest first. */
export function billHistory(account: Account, pricer: Pricer): BilledPeriod[] {
  const periods = billingPeriods(account, pricer.book.tariffs);
  const usageIn = new Map(monthlyUsage(periods).map(({ month, usage }) => [month, usage]));
  const partMonths = periods
    .filter(({ request }) => request.ok && request.value.periodKind !== 'regular')
    .map(({ measure }) => monthOf(measure.reading.readOn));

  const billed = periods.map((period): BilledPeriod => {
    const { reading, estimate, usage } = period.measure;
    const months = [0, -12].map((offset) => addMonths(monthOf(reading.readOn), offset));
    const [thisYear, lastYear] = months.map((month) => (partMonths.includes(month) ? undefined : usageIn.get(month)));
    const request = period.request.ok ? period.request.value : undefined;
    const first = request && estimate && estimate !== usage ? pricer.bill({ ...request, usage: estimate }) : undefined;
    const startsOn = period.contract?.startsOn;
    const beganWithin =
      request?.periodStart && startsOn && request.periodStart < startsOn && !period.contract?.acceptedOn;
    return {
      ...period,
      bill: billFor(period, pricer, reading.payment),
      carriedInterest: [],
      farFromLastYear: thisYear && lastYear && isFarFrom(thisYear, lastYear) ? lastYear : undefined,
      firstBilled: first?.ok ? first.value.total : undefined,
      planBeganOn: beganWithin ? startsOn : undefined,
    };
  });
  carryInterest(billed, pricer);
  return billed;
}

/** Interest goes with the first bill whose obligation arises after the late payment. */
function carryInterest(billed: BilledPeriod[], { book }: Pricer): void {
  for (const { bill, measure } of billed) {
    const { readOn, payment } = measure.reading;
    if (!bill.ok || !payment || !bill.value.interest || bill.value.interest === '0') continue;
    if (!rulesOn(book.tariffs, bill.value.tariff.id, readOn).interestCarried) continue;
    const next = billed.find(({ request }) => request.ok && obligationDateOf(request.value) > payment.paidOn);
    if (!next) continue;
    next.carriedInterest.push({ readOn, interest: bill.value.interest });
    if (next.bill.ok) next.totalDue = sum([next.totalDue ?? next.bill.value.total, bill.value.interest]).toFixed();
  }
}
