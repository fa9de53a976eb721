import { readPriceBook } from '../../db/price-book';
import { applyPriceEdits } from '../../db/prices';
import type { priceCalls } from '../../shared/calls/prices';
import { clashingPrices, jumpsIn } from '../../shared/prices/edits';
import { ok } from '../../shared/result';
import { clashRefusal } from '../../shared/text/refusals/clashes';
import { recordRefusal } from '../../shared/text/refusals/records';
import type { Handlers } from './handler';

export const priceHandlers: Handlers<typeof priceCalls> = {
  'prices.save': ({ edits, jumpsConfirmed, began }, { store }) => {
    // Applied first, so that a month is compared with the one pasted above it. A refusal rolls it back.
    const undo = applyPriceEdits(store, edits);
    const jumps = jumpsConfirmed ? [] : jumpsIn(readPriceBook(store), edits);
    if (jumps.length > 0) return recordRefusal.priceJumps(jumps);
    const clashes = began && clashingPrices(began, edits, undo);
    return clashes && Object.values(clashes).flat().length > 0 ? clashRefusal.prices(clashes) : ok(undo);
  },
};
