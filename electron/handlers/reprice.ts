import { countAccounts, scanAccounts } from '../../db/accounts';
import { getCustomer } from '../../db/customers';
import { readPriceBook } from '../../db/price-book';
import { readSettings } from '../../db/settings';
import type { Store } from '../../db/store';
import type { repriceCalls, Repriced } from '../../shared/calls/reprice';
import type { Account } from '../../shared/contract/account';
import { Repricing, type MonthRange } from '../../shared/contract/repricing';
import { ok, type Result } from '../../shared/result';
import { formatsFor, type Formats } from '../../shared/text/formats';
import { repriceText } from '../../shared/text/messages/reprice';
import { repriceRefusal } from '../../shared/text/refusals/reprice';
import { systemRefusal } from '../../shared/text/refusals/system';
import { figure, shelveTable, type Cell } from '../files/write-table';
import type { Handlers, Office } from './handler';

export const repriceHandlers: Handlers<typeof repriceCalls> = {
  'reprice.run': (months, office) => {
    const repricing = repricingOf(months, office.store);
    if (!repricing.ok) return repricing;
    for (const account of accountsUntilCancelled(office)) repricing.value.add(account);
    return outcomeOf(repricing.value, office);
  },

  'reprice.export': ({ format, ...months }, office) => {
    const repricing = repricingOf(months, office.store);
    if (!repricing.ok) return repricing;
    const { language, years } = readSettings(office.store);
    const formats = formatsFor(language, years);
    const { fileName, headings } = repriceText(formats);
    const rows = rowsOf(repricing.value, office, formats);
    const file = shelveTable(office, fileName(months.from, months.to), format, { headings, rows });
    if (!file.ok) return file;

    const outcome = outcomeOf(repricing.value, office);
    if (!outcome.ok) office.files.discard(file.value);
    return outcome.ok ? ok({ ...outcome.value, file: file.value }) : outcome;
  },
};

function repricingOf(months: MonthRange, store: Store): Result<Repricing> {
  if (months.to < months.from) return repriceRefusal.endsBeforeStart(months.from);
  return ok(new Repricing(readPriceBook(store), months));
}

function* accountsUntilCancelled({ store, progress }: Office): Generator<Account> {
  const total = countAccounts(store);
  let done = 0;
  for (const account of scanAccounts(store)) {
    if (progress.isCancelled()) return;
    yield account;
    progress.report((done += 1), total);
  }
}

function outcomeOf(repricing: Repricing, { store, progress }: Office): Result<Repriced> {
  if (progress.isCancelled()) return systemRefusal.cancelled();
  const summary = repricing.summary();
  return ok({ ...summary, reasons: summary.reasons.map((each) => ({ ...each, ...nameOf(store, each.customerId) })) });
}

function nameOf(store: Store, customerId: number): { number: string; name: string } {
  const { number = '', name = '' } = getCustomer(store, customerId) ?? {};
  return { number, name };
}

function* rowsOf(repricing: Repricing, office: Office, formats: Formats): Generator<Cell[]> {
  for (const account of accountsUntilCancelled(office)) {
    const { number, name } = nameOf(office.store, account.customerId);
    for (const { period, figures } of repricing.add(account)) {
      const { measure, contract, request } = period;
      const dates = request.ok ? [request.value.periodStart, request.value.periodEnd] : [null, null];
      const outcome = figures.ok
        ? [figure(figures.value.total), figure(figures.value.tax), null]
        : [null, null, formats.say(figures.refusal.message)];
      yield [number, name, measure.reading.readOn, contract?.tariffId, ...dates, figure(measure.usage), ...outcome];
    }
  }
}
