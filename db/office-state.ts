import type { OfficeState } from '../shared/calls/office';
import { memoizeByObject } from '../shared/memo';
import { readPriceBook } from './price-book';
import { readSettings } from './settings';
import type { Store } from './store';

export function readOfficeState(store: Store): OfficeState {
  return { today: store.today(), settings: readSettings(store), book: readPriceBook(store) };
}

let connections = 0;
/** Each connection counts its `data_version` afresh. */
const serialOf = memoizeByObject<Store, number>(() => (connections += 1));

export function stampOf(store: Store): string {
  return [serialOf(store), store.db.pragma('data_version', { simple: true }), store.today()].join(' ');
}
