import type { IsoMonth } from '../../calendar/dates';
import type { Refused } from '../../result';
import { en, ja } from '../formats';
import { invalidRequest } from './input';

export const repriceRefusal = {
  endsBeforeStart: (from: IsoMonth): Refused =>
    invalidRequest(
      {
        ja: `最後の検針月は、最初の検針月（${ja.month(from)}）以降にしてください。`,
        en: `The last month cannot be before the first (${en.month(from)}).`,
      },
      'to',
    ),
};
