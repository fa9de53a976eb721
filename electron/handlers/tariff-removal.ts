import type { Store } from '../../db/store';
import { hasContractsOn } from '../../db/tariffs';
import type { Refused } from '../../shared/result';
import { referencesOf } from '../../shared/tariff/checks';
import type { Tariff } from '../../shared/tariff/schema';
import { tariffRefusal } from '../../shared/text/refusals/tariff';

/** A tariff's last version must stay while a contract or another tariff names it. */
export function whyStillNeeded(store: Store, removed: Tariff, remaining: readonly Tariff[]): Refused | undefined {
  if (remaining.some(({ id }) => id === removed.id)) return undefined;
  if (hasContractsOn(store, removed.id)) return tariffRefusal.hasContracts(removed);
  const naming = remaining.find((other) => referencesOf(other).some(({ id }) => id === removed.id));
  return naming && tariffRefusal.namedBy(removed, naming);
}
