import { isDeepStrictEqual } from 'node:util';
import { readAccount } from '../../db/accounts';
import { getCustomer } from '../../db/customers';
import { getReading, replaceReading } from '../../db/readings';
import { listTariffs } from '../../db/tariffs';
import type { readingCalls } from '../../shared/calls/readings';
import { billingPeriods, monthlyUsage } from '../../shared/contract/periods';
import { checkReading } from '../../shared/contract/reading-checks';
import { ok } from '../../shared/result';
import { recordRefusal } from '../../shared/text/refusals/records';
import { found, type Handlers } from './handler';

export const readingHandlers: Handlers<typeof readingCalls> = {
  'readings.account': ({ customerId }, { store }) => ok(readAccount(store, customerId)),

  // Part months at the opening or closing of supply would understate a year that is scaled from them.
  'readings.monthlyUsage': ({ customerId }, { store }) => {
    const periods = billingPeriods(readAccount(store, customerId), listTariffs(store));
    return ok(
      monthlyUsage(
        periods.filter(({ request }) => !request.ok || (request.value.periodKind ?? 'regular') === 'regular'),
      ),
    );
  },

  'readings.save': ({ customerId, ...edit }, { store }) => {
    const { reading, replaces } = edit;
    if (!getCustomer(store, customerId)) return recordRefusal.notFound();
    if (replaces && !isDeepStrictEqual(replaces, getReading(store, customerId, replaces.readOn))) {
      return recordRefusal.changedMeanwhile();
    }
    const refused = checkReading(readAccount(store, customerId), edit, listTariffs(store));
    if (refused) return refused;
    replaceReading(store, customerId, replaces, reading);
    return found(getReading(store, customerId, reading.readOn));
  },

  'readings.delete': ({ customerId, readOn }, { store }) => {
    const reading = getReading(store, customerId, readOn);
    if (reading) replaceReading(store, customerId, reading);
    return found(reading);
  },
};
