import { addDays, lastDayOfSpan } from '../calendar/dates';
import { Decimal, sum } from '../decimal';
import { nameOf, type Bill } from '../pricing/bill';
import { bestDiscount } from '../pricing/discount';
import type { Warning } from '../pricing/explanation';
import type { Pricer } from '../pricing/pricer';
import type { BillRequest } from '../pricing/request';
import { taxed } from '../pricing/tax';
import type { Contract } from '../records/contract';
import type { SettledMonth, Settlement, SettlementClaim, SettlementKind } from '../records/settlement';
import { allOf, ok, present, type Result } from '../result';
import type { Tariff } from '../tariff/schema';
import { nearestVersion } from '../tariff/versions';
import { contractRefusal } from '../text/refusals/contracts';
import { pricingRefusal } from '../text/refusals/pricing';
import { settlementRefusal } from '../text/refusals/settlements';
import type { Account } from './account';
import { billHistory, chargeBilled, type BilledPeriod } from './bills';

type MainsClaim = Extract<SettlementClaim, { kind: 'mainsCost' }>;
type UnmetClaim = Exclude<SettlementClaim, MainsClaim>;

export function settlementKindsUnder({ contract: rules }: Tariff): SettlementKind[] {
  const ruleFor = { ...rules?.settlement, mainsCost: rules?.mainsCost };
  return (['conditionsUnmet', 'discountUnmet', 'mainsCost'] as const).filter((kind) => ruleFor[kind]);
}

/** 精算, under the version in force when the conditions ceased to be met, or when the contract ended. */
export function settle(
  claim: SettlementClaim,
  contract: Contract,
  account: Account,
  pricer: Pricer,
): Result<Settlement> {
  const date = claim.kind === 'mainsCost' ? (contract.endsOn ?? claim.builtOn) : claim.since;
  const tariff = nearestVersion(pricer.book.tariffs, contract.tariffId, date);
  if (!tariff) return pricingRefusal.unknownTariff(contract.tariffId);
  if (!settlementKindsUnder(tariff).includes(claim.kind)) return contractRefusal.noSuchRule();
  return claim.kind === 'mainsCost'
    ? settleMains(claim, contract, account, tariff)
    : settleUnmet(claim, contract, account, tariff, pricer);
}

function recordedOn({ history }: Contract): Settlement[] {
  return history.flatMap((event) => (event.kind === 'settlement' ? [event.settlement] : []));
}

/** 本支管工事費の精算: owed only by one who both ends the contract and stops using gas, soon after the works. */
function settleMains(
  claim: MainsClaim,
  contract: Contract,
  { contracts }: Account,
  tariff: Tariff,
): Result<Settlement> {
  const { withinMonths, clause } = present(tariff.contract?.mainsCost);
  const { endsOn } = contract;
  if (recordedOn(contract).some((each) => each.claim.kind === 'mainsCost')) return settlementRefusal.mainsSettled();
  if (endsOn === null || contracts.some(({ startsOn }) => startsOn === addDays(endsOn, 1))) {
    return settlementRefusal.stillSupplied();
  }
  if (claim.builtOn > endsOn) return settlementRefusal.builtAfterEnd(endsOn);
  const lastDayOwed = lastDayOfSpan(claim.builtOn, withinMonths);
  if (endsOn > lastDayOwed) return settlementRefusal.mainsLapsed(lastDayOwed, endsOn);
  const cost = new Decimal(claim.cost);
  if (!cost.isInteger()) return settlementRefusal.notWholeYen('cost');

  const { total, tax } = taxed({ percent: tariff.tax.percent, included: false }, cost);
  const added = { percent: tariff.tax.percent, amount: tax.toFixed() };
  const leaving = { endedOn: endsOn, withinMonths };
  return ok({
    claim,
    tariff: nameOf(tariff),
    clause,
    months: [],
    leaving,
    tax: added,
    total: total.toFixed(),
    warnings: [],
  });
}

/** Each period from the one that holds `since`: what should have been paid, less what was. */
function settleUnmet(
  claim: UnmetClaim,
  contract: Contract,
  account: Account,
  tariff: Tariff,
  pricer: Pricer,
): Result<Settlement> {
  const { against, clause } = present(tariff.contract?.settlement?.[claim.kind]);
  if (claim.through < claim.since) return settlementRefusal.endsBeforeStart();
  if (claim.kind === 'conditionsUnmet' && !tariff.generalTariff) return contractRefusal.noGeneralTariff();

  /** The request as it should have been. */
  const rightly = (request: BillRequest): BillRequest =>
    claim.kind === 'conditionsUnmet'
      ? { ...request, tariff: present(tariff.generalTariff) }
      : { ...request, equipment: request.equipment?.filter((item) => claim.equipment.includes(item)) };

  const wasWrong = ({ request, paidDiffers }: BilledPeriod): boolean => {
    if (claim.kind === 'conditionsUnmet' || !request.ok) return true;
    const { equipment, periodEnd } = request.value;
    if (bestDiscount(tariff, rightly(request.value).equipment) !== bestDiscount(tariff, equipment)) return true;
    // A backdated event puts the bill's discount right, but not what had been paid for it.
    const wasChanged = contract.history.some(
      ({ kind, on }) => (kind === 'unreportedRemoval' || kind === 'discountChange') && on < periodEnd,
    );
    return wasChanged && new Decimal(paidDiffers?.shortfall ?? 0).gt(0);
  };

  const periods = billHistory(account, pricer).filter((period) => {
    const { request, measure } = period;
    const { readOn } = measure.reading;
    const isInSpan = claim.since <= (request.ok ? request.value.periodEnd : readOn) && readOn <= claim.through;
    return period.contract?.id === contract.id && isInSpan && wasWrong(period);
  });
  if (periods.length === 0) return settlementRefusal.nothingToSettle(claim.kind === 'discountUnmet');
  const again = periods.filter(({ isSettled }) => isSettled).map(({ measure }) => measure.reading.readOn);
  if (again[0]) return settlementRefusal.alreadySettled(again[0], present(again.at(-1)));

  const settleMonth = (period: BilledPeriod): Result<{ month: SettledMonth; right: Bill; billed: Bill }> => {
    const { readOn, payment } = period.measure.reading;
    if (!period.request.ok) return period.request;
    const billed = period.bill;
    if (!billed.ok) return billed;
    const right = pricer.bill(rightly(period.request.value));
    if (!right.ok) return right;
    const due = against === 'late' ? right.value.lateTotal : right.value.total;
    if (due === undefined) return settlementRefusal.noLateCharge(right.value.tariff);
    const charge = chargeBilled(period, pricer, payment);
    if (!charge.ok) return charge;
    const paid = claim.paid[readOn] ?? payment?.amount ?? charge.value;
    if (!new Decimal(paid).isInteger()) return settlementRefusal.notWholeYen(`paid.${readOn}`);
    const difference = new Decimal(due).minus(paid).toFixed();
    const credited = period.correction && new Decimal(period.correction).neg().toFixed();
    const from = period.request.value.periodStart;
    const month = { from, readOn, usage: right.value.usage, due, paid, difference, credited };
    return ok({ month, right: right.value, billed: billed.value });
  };
  const settled = allOf(periods.map(settleMonth));
  if (!settled.ok) return settled;

  const months = settled.value.map(({ month }) => month);
  const warnings = settled.value.flatMap(({ right, billed }) => [...right.warnings, ...billed.warnings]);
  return ok({
    claim,
    tariff: nameOf(tariff),
    clause,
    against: { tariff: present(settled.value.at(-1)).right.tariff, charge: against },
    months,
    taxWithin: taxWithin(settled.value),
    total: totalOf(months).toFixed(),
    warnings: warnings.filter((each, at) => at === warnings.findIndex((other) => gistOf(other) === gistOf(each))),
  });
}

function totalOf(months: readonly SettledMonth[]): Decimal {
  return sum(months.flatMap(({ difference, credited }) => [difference, credited ?? 0]));
}

/** Cut once for each rate, and toward zero, so that a refund mirrors a charge. */
function taxWithin(settled: readonly { month: SettledMonth; right: Bill }[]): Settlement['taxWithin'] {
  const rateOf = ({ steps }: Bill): string => present(steps.findLast((step) => step.kind === 'tax')).percent;
  return [...new Set(settled.map(({ right }) => rateOf(right)))].map((percent) => {
    const total = totalOf(settled.filter(({ right }) => rateOf(right) === percent).map(({ month }) => month));
    const { tax } = taxed({ percent, included: true }, total.abs());
    return { percent, amount: (total.lt(0) ? tax.neg() : tax).toFixed() };
  });
}

/** Warnings that read alike: a plan and its general tariff share assumptions, and months share a fuel's standing. */
function gistOf(warning: Warning): string {
  if (warning.kind === 'assumption') return warning.reason.ja;
  return warning.kind === 'priceNotPosted' ? `${warning.fuel} ${warning.standing}` : JSON.stringify(warning);
}
