import { PAGE_SIZE, type Page } from '../shared/calls/call';
import type { CustomerSearch } from '../shared/calls/customers';
import type { CustomerSummary } from '../shared/records/customer';
import { searchKey } from '../shared/text/search-key';
import type { Store } from './store';

const ORDER = { number: 'number', name: 'name_key' };

/** By any part of a number, name, kana or phone. */
export function searchCustomers(
  store: Store,
  { text, sortBy, descending, page }: CustomerSearch,
): Page<CustomerSummary> {
  const key = searchKey(text);
  const matches = 'FROM customers WHERE is_deleted = 0 AND instr(search_key, ?) > 0';
  const rows = store
    .sql<Omit<CustomerSummary, 'isSample'> & { isSample: number }>(
      `SELECT id, number, name, kana, address, phone, kind, is_sample AS isSample,
         (SELECT tariff_id FROM contracts WHERE customer_id = customers.id AND is_deleted = 0
          ORDER BY starts_on DESC LIMIT 1) AS tariffId
       ${matches} ORDER BY ${ORDER[sortBy]} ${descending ? 'DESC' : 'ASC'} LIMIT ? OFFSET ?`,
    )
    .all(key, PAGE_SIZE, page * PAGE_SIZE);
  const isWholeList = page === 0 && rows.length < PAGE_SIZE;
  return {
    rows: rows.map((row) => ({ ...row, isSample: row.isSample === 1 })),
    total: isWholeList ? rows.length : (store.sql(`SELECT count(*) ${matches}`).pluck().get(key) as number),
  };
}
