import { readPriceBook } from '../../db/price-book';
import { applyPriceEdits } from '../../db/prices';
import type { priceCalls } from '../../shared/calls/prices';
import { jumpsIn } from '../../shared/prices/edits';
import { ok } from '../../shared/result';
import { recordRefusal } from '../../shared/text/refusals/records';
import type { Handlers } from './handler';

export const priceHandlers: Handlers<typeof priceCalls> = {
  'prices.save': ({ edits, jumpsConfirmed }, { store }) => {
    // Applied first, so that a month is compared with the one pasted above it. A refusal rolls it back.
    const undo = applyPriceEdits(store, edits);
    const jumps = jumpsConfirmed ? [] : jumpsIn(readPriceBook(store), edits);
    return jumps.length > 0 ? recordRefusal.priceJumps(jumps) : ok(undo);
  },
};
