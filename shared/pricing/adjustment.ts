import { monthNumber, type IsoMonth } from '../calendar/dates';
import { cutTo, Decimal, roundHalfUpTo, sum } from '../decimal';
import { priceWindow, type FuelPrice, type PriceWindow } from '../prices/fuel-prices';
import { present } from '../result';
import type { Basis } from '../tariff/basis';
import type { Adjustment } from '../tariff/schema';
import { cut, type PendingStep, type Rounding } from './explanation';

const HALF_UP_TO_TEN: Rounding = { mode: 'halfUp', unit: '10' };

/** 原料費調整 for one reading month, as far as it is common to all tables. */
export interface FuelAdjustment {
  window: PriceWindow;
  fuelPrices: FuelPrice[];
  /** After the cap. */
  averagePrice: Decimal;
  change: Decimal;
  steps: PendingStep[];
}

export function adjustForFuel(rule: Adjustment, month: IsoMonth, fuelPrices: FuelPrice[]): FuelAdjustment {
  const period = priceWindow(month);
  const steps: PendingStep[] = [];

  const terms = fuelPrices.map(({ fuel, price, standing }) => {
    const result = roundHalfUpTo(new Decimal(price), 10).toFixed();
    const restsOn = [...windowBasis(rule, month), rule];
    steps.push({
      kind: 'fuelPrice',
      window: period,
      fuel,
      standing,
      before: price,
      result,
      rounding: HALF_UP_TO_TEN,
      restsOn,
    });
    return { price: result, weight: present(rule.weights[fuel]) };
  });

  const weighted = sum(terms.map(({ price, weight }) => new Decimal(price).times(weight)));
  const uncapped = roundHalfUpTo(weighted, 10);
  steps.push({
    kind: 'averagePrice',
    terms,
    before: weighted.toFixed(),
    result: uncapped.toFixed(),
    rounding: HALF_UP_TO_TEN,
    restsOn: [rule.average, rule.weights, rule],
  });

  const averagePrice = Decimal.min(uncapped, rule.cap ?? uncapped);
  if (averagePrice.lt(uncapped)) {
    steps.push({
      kind: 'cappedPrice',
      before: uncapped.toFixed(),
      result: averagePrice.toFixed(),
      restsOn: [rule.capped, rule],
    });
  }

  const change = priceChange(averagePrice, new Decimal(rule.basePrice));
  steps.push({
    kind: 'priceChange',
    average: averagePrice.toFixed(),
    basePrice: rule.basePrice,
    before: averagePrice.minus(rule.basePrice).toFixed(),
    result: change.toFixed(),
    rounding: cut('100'),
    restsOn: [rule.change, rule],
  });

  return { window: period, fuelPrices, averagePrice, change, steps };
}

/** 原料価格変動額: how far the average is from the base price, in whole hundreds of yen. */
function priceChange(average: Decimal, basePrice: Decimal): Decimal {
  return cutTo(average.minus(basePrice), 100);
}

/** The terms list the windows as ① to ⑫, and a slip in one item concerns that month alone. */
function windowBasis({ window: rule }: Adjustment, month: IsoMonth): Basis[] {
  if (!rule) return [];
  const number = monthNumber(month);
  const item = rule.itemPerMonth ? String.fromCodePoint(0x2460 + number - 1) : '';
  const cited = { clause: rule.clause && rule.clause + item };
  return !rule.assumedIn || rule.assumedIn.includes(number) ? [cited, rule] : [cited];
}
