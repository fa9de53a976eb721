import { getCustomer } from '../../db/customers';
import { takeEstimateNumber } from '../../db/estimate-numbers';
import { getEstimate, insertEstimate } from '../../db/estimates';
import { readPriceBook } from '../../db/price-book';
import { readSettings } from '../../db/settings';
import type { Store } from '../../db/store';
import { yearOf } from '../../shared/calendar/dates';
import type { estimateCalls } from '../../shared/calls/estimates';
import { Pricer } from '../../shared/pricing/pricer';
import type { Cover, IssuedEstimate } from '../../shared/records/estimate';
import { issuerOf } from '../../shared/records/settings';
import { ok, type Result } from '../../shared/result';
import { versionKey } from '../../shared/tariff/versions';
import { recordRefusal } from '../../shared/text/refusals/records';
import { found, type Handlers } from './handler';

export const estimateHandlers: Handlers<typeof estimateCalls> = {
  'estimates.issueMonth': ({ cover, request, shownTotal }, { store }) => {
    const book = readPriceBook(store);
    const priced = new Pricer(book).bill(request);
    if (!priced.ok) return priced;
    const bill = priced.value;
    if (bill.total !== shownTotal) return recordRefusal.figuresChanged(bill.total);
    const tariffs = book.tariffs.filter((tariff) => bill.versions.includes(versionKey(tariff)));
    return issue(store, cover, { total: bill.total, content: { kind: 'month', request, bill }, tariffs });
  },

  'estimates.get': ({ id }, { store }) => found(getEstimate(store, id)),
};

/** Numbers an estimate and freezes it with today's issuer. */
function issue(
  store: Store,
  cover: Cover,
  figures: Pick<IssuedEstimate, 'total' | 'content' | 'tariffs'>,
): Result<IssuedEstimate> {
  const issuedOn = store.today();
  if (cover.validUntil < issuedOn) return recordRefusal.validUntilPast(issuedOn);
  if (cover.customerId !== null && !getCustomer(store, cover.customerId)) return recordRefusal.notFound();
  const settings = readSettings(store);
  const { language, years } = settings;
  const number = takeEstimateNumber(store, settings.branchCode, yearOf(issuedOn));
  return ok(
    insertEstimate(store, { ...cover, ...figures, number, issuedOn, issuer: issuerOf(settings), language, years }),
  );
}
