import type { OfficeState } from '../shared/calls/office';
import { readPriceBook } from './price-book';
import { readSettings } from './settings';
import type { Store } from './store';

export function readOfficeState(store: Store): OfficeState {
  return { today: store.today(), settings: readSettings(store), book: readPriceBook(store) };
}
