import type { IsoDate } from '../shared/calendar/dates';
import type { Account } from '../shared/contract/account';
import type { Contract } from '../shared/records/contract';
import type { Reading } from '../shared/records/reading';
import { listContracts, scanContracts } from './contracts';
import { listReadings } from './readings';
import type { Store } from './store';

export function readAccount(store: Store, customerId: number): Account {
  return {
    customerId,
    contracts: listContracts(store, customerId).reverse(),
    readings: listReadings(store, customerId),
  };
}

/** How many accounts `scanAccounts` yields, for a progress bar. */
export function countAccounts(store: Store): number {
  return store.sql<number>('SELECT count(*) FROM customers WHERE is_deleted = 0').pluck().get() ?? 0;
}

type Row = [customerId: number, columns: string];
type Cells = (string | null)[];
type Columns = [readOn: IsoDate[], usage: Cells, index: Cells, details: Record<IsoDate, string>];

// A row costs more to hand over than to find, so each customer's readings come as one row of JSON, column by column.
// Both tables are stored in the order wanted, so nothing is sorted.
const SCAN = `
  SELECT id, (
    SELECT concat('[', json_group_array(read_on), ',', json_group_array(usage), ',', json_group_array(meter_index), ',',
      json_group_object(read_on, details) FILTER (WHERE details IS NOT NULL), ']')
    FROM readings WHERE customer_id = id
  ) FROM customers NOT INDEXED WHERE is_deleted = 0 ORDER BY id`;

function readingsOf(columns: string): Reading[] {
  const [days, usages, indexes, details]: Columns = JSON.parse(columns);
  const hasDetails = Object.keys(details).length > 0;
  return days.map((readOn, at) => {
    const reading: Reading = { readOn, usage: usages[at] ?? null, index: indexes[at] ?? null };
    return hasDetails && details[readOn] ? { ...reading, details: JSON.parse(details[readOn]) } : reading;
  });
}

/**
 * Every live customer's account in order of id, from one snapshot, holding one in memory at a time. Payments are left
 * out: they change no bill's total. The connection cannot write until the scan ends.
 */
export function* scanAccounts(store: Store): Generator<Account, void> {
  const allContracts = scanContracts(store);
  try {
    let next = allContracts.next();
    for (const [customerId, columns] of store.db.prepare<[], Row>(SCAN).raw().iterate()) {
      const contracts: Contract[] = [];
      for (; !next.done && next.value.customerId <= customerId; next = allContracts.next()) {
        if (next.value.customerId === customerId) contracts.push(next.value);
      }
      yield { customerId, contracts, readings: readingsOf(columns) };
    }
  } finally {
    allContracts.return();
  }
}
