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
import { billFor } from './bills';
import { billingPeriods, type BillingPeriod } from './periods';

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
  return ok({ claim, tariff: nameOf(tariff), clause, months: [], tax: added, total: total.toFixed(), warnings: [] });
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

  /** The request as it should have been, unless it was right. */
  const rightly = (request: BillRequest): BillRequest | undefined => {
    if (claim.kind === 'conditionsUnmet') return { ...request, tariff: present(tariff.generalTariff) };
    const equipment = request.equipment?.filter((item) => claim.equipment.includes(item));
    const wasRight = bestDiscount(tariff, equipment) === bestDiscount(tariff, request.equipment);
    return wasRight ? undefined : { ...request, equipment };
  };

  const periods = billingPeriods(account, pricer.book.tariffs).filter(({ contract: own, measure, request }) => {
    const { readOn } = measure.reading;
    const isInSpan = claim.since <= (request.ok ? request.value.periodEnd : readOn) && readOn <= claim.through;
    return own?.id === contract.id && isInSpan && (!request.ok || rightly(request.value));
  });
  if (periods.length === 0) return settlementRefusal.nothingToSettle(claim.kind === 'discountUnmet');
  const settledDays = recordedOn(contract).flatMap(({ months }) => months.map(({ readOn }) => readOn));
  const again = periods.findLast(({ measure }) => settledDays.includes(measure.reading.readOn));
  if (again) return settlementRefusal.alreadySettled(again.measure.reading.readOn);

  const settleMonth = (period: BillingPeriod): Result<{ month: SettledMonth; right: Bill; billed: Bill }> => {
    const { readOn, payment } = period.measure.reading;
    if (!period.request.ok) return period.request;
    const billed = billFor(period, pricer, payment);
    if (!billed.ok) return billed;
    const right = pricer.bill(present(rightly(period.request.value)));
    if (!right.ok) return right;
    const due = against === 'late' ? right.value.lateTotal : right.value.total;
    if (due === undefined) return settlementRefusal.noLateCharge(right.value.tariff);
    const paid = claim.paid[readOn] ?? billed.value.payable ?? billed.value.total;
    if (!new Decimal(paid).isInteger()) return settlementRefusal.notWholeYen(`paid.${readOn}`);
    const difference = new Decimal(due).minus(paid).toFixed();
    const month = { from: period.request.value.periodStart, readOn, usage: right.value.usage, due, paid, difference };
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
    total: sum(months.map(({ difference }) => difference)).toFixed(),
    warnings: warnings.filter((each, at) => at === warnings.findIndex((other) => gistOf(other) === gistOf(each))),
  });
}

/** Warnings that read alike: a plan and its general tariff share assumptions, and months share a fuel's standing. */
function gistOf(warning: Warning): string {
  if (warning.kind === 'assumption') return warning.reason.ja;
  return warning.kind === 'priceNotPosted' ? `${warning.fuel} ${warning.standing}` : JSON.stringify(warning);
}
