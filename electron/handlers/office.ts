import { listChanges } from '../../db/change-log';
import { readPriceBook } from '../../db/price-book';
import { readSettings, saveSettings } from '../../db/settings';
import type { officeCalls } from '../../shared/calls/office';
import { ok } from '../../shared/result';
import type { Handlers } from './handler';

export const officeHandlers: Handlers<typeof officeCalls> = {
  'office.state': (_, { store }) =>
    ok({ today: store.today(), settings: readSettings(store), book: readPriceBook(store) }),
  'settings.save': (changes, { store }) => ok(saveSettings(store, changes)),
  'changes.list': (query, { store }) => ok(listChanges(store, query)),
};
