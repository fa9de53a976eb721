import type { Tariff } from '../shared/tariff/schema';
import { shippedTariffs } from '../shared/tariff/shipped';
import { versionKey } from '../shared/tariff/versions';
import type { Store } from './store';

export function listOwnTariffs(store: Store): Tariff[] {
  return store
    .sql<{ content: string }>('SELECT content FROM tariff_versions ORDER BY id, effective_from')
    .all()
    .map(({ content }) => JSON.parse(content));
}

/** Every version: the shipped ones, with the office's own in their place or after them. */
export function listTariffs(store: Store): Tariff[] {
  return [
    ...new Map([...shippedTariffs(), ...listOwnTariffs(store)].map((tariff) => [versionKey(tariff), tariff])).values(),
  ];
}

export function listConfirmations(store: Store): string[] {
  return store.sql<string>('SELECT key FROM confirmations ORDER BY key').pluck().all();
}
