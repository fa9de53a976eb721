import type { IsoDate } from '../shared/calendar/dates';
import type { Account } from '../shared/contract/account';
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

type ScanRow = [
  customerId: number,
  readOn: IsoDate | null,
  usage: string | null,
  index: string | null,
  details: string | null,
];

// Both tables are stored in this order, so nothing is sorted.
const SCAN = `
  SELECT id, read_on, usage, meter_index, details
  FROM customers NOT INDEXED LEFT JOIN readings ON customer_id = id
  WHERE is_deleted = 0 ORDER BY id, read_on`;

/**
 * Every live customer's account in order of id, from one snapshot, holding one in memory at a time. Payments are left
 * out: they change no bill's total. The connection cannot write until the scan ends.
 */
export function* scanAccounts(store: Store): Generator<Account, void> {
  const contracts = scanContracts(store);
  try {
    let next = contracts.next();
    let account: Account | undefined;
    for (const [customerId, readOn, usage, index, details] of store.db.prepare<[], ScanRow>(SCAN).raw().iterate()) {
      if (account?.customerId !== customerId) {
        if (account) yield account;
        account = { customerId, contracts: [], readings: [] };
        for (; !next.done && next.value.customerId <= customerId; next = contracts.next()) {
          if (next.value.customerId === customerId) account.contracts.push(next.value);
        }
      }
      if (readOn === null) continue;
      account.readings.push(
        details ? { readOn, usage, index, details: JSON.parse(details) } : { readOn, usage, index },
      );
    }
    if (account) yield account;
  } finally {
    contracts.return();
  }
}
