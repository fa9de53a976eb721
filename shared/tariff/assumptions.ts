import type { IsoDate } from '../calendar/dates';
import { memoizeByObject } from '../memo';
import type { Wording } from '../result';
import type { Basis } from './basis';
import type { Tariff } from './schema';
import { versionKey } from './versions';

/** A rule that the tariff's own text does not state. */
export interface Assumption {
  /** What an office's confirmation is stored under. */
  key: string;
  tariffId: string;
  effectiveFrom: IsoDate;
  /** Such as `payment.early`; empty for the tariff as a whole. */
  path: string;
  clause?: string;
  reason: Wording;
}

/** The tariff's own words in each language; English falls back to the Japanese. */
export function wordingIn({ english }: Pick<Tariff, 'english'>, text: string): Wording {
  return { ja: text, en: (english && Object.hasOwn(english, text) ? english[text] : undefined) ?? text };
}

/** Each assumed block of the tariff, in the file's order. */
export const assumptionsOf: (tariff: Tariff) => ReadonlyMap<Basis, Assumption> = memoizeByObject((tariff) => {
  const found = new Map<Basis, Assumption>();
  const visit = (node: unknown, keys: string[]): void => {
    if (typeof node !== 'object' || node === null) return;
    const { assumed, clause } = node as Basis;
    if (assumed) {
      const path = keys.join('.');
      const { id: tariffId, effectiveFrom } = tariff;
      const reason = wordingIn(tariff, assumed);
      found.set(node, { key: `${versionKey(tariff)}#${path}`, tariffId, effectiveFrom, path, clause, reason });
    }
    for (const [key, child] of Object.entries(node)) visit(child, [...keys, key]);
  };
  visit(tariff, []);
  return found;
});
