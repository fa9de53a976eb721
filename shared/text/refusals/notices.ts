import type { Refused } from '../../result';
import { en, ja } from '../formats';
import { invalidRequest, NOT_POSITIVE } from './input';

export const noticeRefusal = {
  zeroStep: (): Refused => invalidRequest(NOT_POSITIVE, 'step'),
  endsBelowStart: (): Refused =>
    invalidRequest({ ja: '最小の使用量以上にしてください。', en: 'It cannot be below the least use.' }, 'to'),
  tooManyRows: (most: number): Refused =>
    invalidRequest(
      {
        ja: `早見表は${ja.number(most)}行までです。範囲を狭めるか、刻みを大きくしてください。`,
        en: `A reckoner holds up to ${en.number(most)} rows. Narrow the range or widen the step.`,
      },
      'to',
    ),
};
