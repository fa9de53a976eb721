import { addMonths, consecutiveMonths, type IsoMonth } from '../calendar/dates';
import type { PriceEdits } from '../calls/prices';
import type { DecimalText } from '../decimal';
import type { Fuel } from '../tariff/schema';
import { averageOfStatistics, byMonthAndFuel, isSuspiciousJump, knownFuelPrices } from './fuel-prices';
import type { PriceBook } from './price-book';

/** Where the month before has no price, the latest within this many stands in. */
const MONTHS_LOOKED_BACK = 24;

export interface PriceJump {
  month: IsoMonth;
  fuel: Fuel;
  price: DecimalText;
  monthBefore: DecimalText;
}

/** The edited prices that lie over 50% from the month before. `book` holds the edits already. */
export function jumpsIn(book: PriceBook, edits: PriceEdits): PriceJump[] {
  const known = knownFuelPrices(book);
  const statistic = byMonthAndFuel(book.statistics);
  const perTonne = (month: IsoMonth, fuel: Fuel): DecimalText | undefined => {
    const found = statistic(month, fuel);
    return found && averageOfStatistics([found])?.toFixed();
  };
  const lastKnownBefore = (month: IsoMonth, fuel: Fuel): DecimalText | undefined =>
    consecutiveMonths(addMonths(month, -MONTHS_LOOKED_BACK), MONTHS_LOOKED_BACK)
      .flatMap((each) => known(each, fuel)?.price ?? [])
      .at(-1);
  const compared = [
    ...edits.averages.map(({ month, fuel, price }) => ({
      month,
      fuel,
      price,
      monthBefore: lastKnownBefore(month, fuel),
    })),
    ...edits.statistics.map(({ month, fuel }) => ({
      month,
      fuel,
      price: perTonne(month, fuel),
      // The first month entered has only the three-month average that ends just before it to go by.
      monthBefore: perTonne(addMonths(month, -1), fuel) ?? lastKnownBefore(addMonths(month, 3), fuel),
    })),
  ];
  return compared.flatMap(({ price, monthBefore, ...cell }) =>
    price && monthBefore && isSuspiciousJump(price, monthBefore) ? [{ ...cell, price, monthBefore }] : [],
  );
}
