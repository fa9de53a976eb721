import { z } from 'zod';
import type { IsoDate } from '../calendar/dates';
import type { PriceBook } from '../prices/price-book';
import { ENTITIES, type Change } from '../records/change';
import { settingsSchema, type Settings } from '../records/settings';
import { call, noInput, pageNumber, type Page } from './call';

/** What every screen needs, in one round trip. */
export interface OfficeState {
  today: IsoDate;
  settings: Settings;
  book: PriceBook;
}

export const officeCalls = {
  'office.state': call('read', noInput).returns<OfficeState>(),
  'settings.save': call('write', settingsSchema.partial()).returns<Settings>(),
  'changes.list': call(
    'read',
    z.strictObject({ entity: z.enum(ENTITIES).optional(), oldestFirst: z.boolean().optional(), page: pageNumber }),
  ).returns<Page<Change>>(),
};
