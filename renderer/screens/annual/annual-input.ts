import { addMonths, monthNumber, monthOf, type IsoDate, type IsoMonth } from '../../../shared/calendar/dates';
import { sum, type DecimalText } from '../../../shared/decimal';
import type { AnnualForm } from '../../../shared/estimate/form';
import { inCalendarOrder, MONTHS_IN_A_YEAR } from '../../../shared/estimate/profiles';
import type { AnnualRequest } from '../../../shared/estimate/request';
import type { Addressee } from '../../../shared/records/estimate';
import { typedDate } from '../../../shared/text/formats';
import { searchKey } from '../../../shared/text/search-key';
import type { PickedCustomer } from '../../components/CustomerPicker';
import { premisesInput } from '../../components/premises-input';

const EXAMPLE_USAGE = '800';

export const NO_MONTHS: string[] = Array<string>(MONTHS_IN_A_YEAR).fill('');

/** The form, and whom and which draft it is for. */
export interface AnnualInput extends AnnualForm {
  customer: PickedCustomer | null;
  /** From a draft or a copied estimate. */
  addressee?: Addressee;
  draftId?: number;
}

/** The open draft, unless the form has since been put to use for somebody else. */
export function draftFor({ draftId, addressee }: AnnualInput, name: string): number | undefined {
  return addressee?.name === '' || searchKey(addressee?.name ?? '') === searchKey(name) ? draftId : undefined;
}

export function exampleInput(tariffId: string, today: IsoDate): AnnualInput {
  return {
    customer: null,
    tariffId,
    firstMonth: typedDate(addMonths(monthOf(today), 1)),
    usageFrom: 'total',
    profile: 'gasHeating',
    annualUsage: EXAMPLE_USAGE,
    monthlyUsage: NO_MONTHS,
    billedMonth: typedDate(addMonths(monthOf(today), -1)),
    billedAmount: '',
    premises: premisesInput({}),
    meters: '1',
    quantities: {},
    baseline: 'general',
    current: { tariffId: '', equipment: [], quantities: {} },
    currentAmounts: NO_MONTHS,
    outlook: 'latest',
    scenarioPercent: '10',
  };
}

/** The form that gives this request again. A year that has already begun moves on to start next month. */
export function inputFor(request: AnnualRequest, today: IsoDate): AnnualInput {
  const { firstMonth, usage, usageBasis: basis, baseline, outlook } = request;
  const known = usage.map((figure, index) => (basis.kind === 'months' && basis.isKnown[index] ? figure : ''));
  return {
    ...exampleInput(request.tariff, today),
    ...(firstMonth >= monthOf(today) && { firstMonth: typedDate(firstMonth) }),
    usageFrom: basis.kind,
    profile: basis.profile,
    annualUsage: sum(usage).toFixed(),
    monthlyUsage: inCalendarOrder(firstMonth, known),
    ...(basis.kind === 'amount' && { billedMonth: typedDate(basis.month), billedAmount: basis.amount }),
    premises: premisesInput(request.premises),
    meters: String(request.meters),
    quantities: request.quantities,
    baseline: baseline.kind,
    ...(baseline.kind === 'contract' && {
      current: {
        tariffId: baseline.plan.tariff,
        equipment: baseline.plan.equipment,
        quantities: baseline.plan.quantities,
      },
    }),
    ...(baseline.kind === 'amounts' && { currentAmounts: inCalendarOrder(firstMonth, baseline.totals) }),
    outlook: outlook.kind,
    ...(outlook.kind === 'scenario' && { scenarioPercent: outlook.percent }),
  };
}

/** Each calendar month's latest use, January to December; empty where there is none. */
export function monthsFromReadings(readings: readonly { month: IsoMonth; usage: DecimalText }[]): string[] {
  const months = [...NO_MONTHS];
  for (const { month, usage } of [...readings].sort((a, b) => (a.month < b.month ? -1 : 1))) {
    months[monthNumber(month) - 1] = usage;
  }
  return months;
}
