import { parse } from 'csv-parse/browser/esm/sync';
import { lazy } from '../memo';
import type { Fuel } from '../tariff/schema';
import { shippedTariffs } from '../tariff/shipped';
import type { PriceBook } from './price-book';
import averagesFile from './shipped/reference-prices.csv?raw';
import subsidiesFile from './shipped/subsidies.csv?raw';

const rowsOf = <Row>(file: string): Row[] => parse(file, { from_line: 2 }) as Row[];

/** The price book of an office that has entered nothing. */
export const shippedBook: () => PriceBook = lazy(() => ({
  tariffs: shippedTariffs(),
  confirmations: [],
  ownAverages: [],
  shippedAverages: rowsOf<[string, Fuel, string, string, string]>(averagesFile).map(
    ([month, fuel, price, standing, source]) => ({
      month,
      fuel,
      price,
      standing: standing === 'published' ? 'posted' : 'reference',
      source,
    }),
  ),
  statistics: [],
  ownSubsidies: [],
  shippedSubsidies: rowsOf<[string, string, string, string]>(subsidiesFile).map(
    ([month, yenPerM3, standing, source]) => ({ month, yenPerM3, confirmed: standing === 'confirmed', source }),
  ),
  extraHolidays: [],
}));
