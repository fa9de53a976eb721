import type { IsoDate } from '../../calendar/dates';
import type { DecimalText } from '../../decimal';
import type { PriceJump } from '../../prices/edits';
import { refuse, type Refused } from '../../result';
import { en, ja } from '../formats';
import { vocabulary } from '../messages/vocabulary';
import { invalidRequest } from './input';

export const recordRefusal = {
  notFound: (): Refused =>
    refuse('not-found', {
      ja: 'このデータは見つかりません。削除された可能性があります。',
      en: 'This record cannot be found. It may have been deleted.',
    }),
  changedMeanwhile: (): Refused =>
    refuse('changed-meanwhile', {
      ja: '編集している間に、このデータがほかの操作で変更されました。入力は残っています。最新の内容を確かめてから保存してください。',
      en: 'This record was changed elsewhere while you were editing. Your input is kept; check the latest version before saving.',
    }),
  numberTaken: (number: string, name: string): Refused =>
    refuse(
      'number-taken',
      {
        ja: `お客さま番号 ${number} は「${name}」で登録済みです。別の番号にしてください。`,
        en: `Customer number ${number} already belongs to “${name}”. Use another.`,
      },
      { field: 'number' },
    ),
  numberTakenSinceDeletion: (number: string, name: string): Refused =>
    refuse(
      'number-taken',
      {
        ja: `お客さま番号 ${number} は現在「${name}」が使用しています。そちらの番号を変更するか削除してから、もう一度お試しください。`,
        en: `Customer number ${number} is in use again. Change the number of “${name}”, or delete that customer, and try again.`,
      },
      { field: 'number' },
    ),
  validUntilPast: (today: IsoDate): Refused =>
    invalidRequest(
      {
        ja: `有効期限は発行日（${ja.date(today)}）以降にしてください。`,
        en: `It must be valid until the day of issue (${en.date(today)}) or later.`,
      },
      'validUntil',
    ),
  figuresChanged: (total: DecimalText): Refused =>
    refuse('figures-changed', {
      ja: `原料価格か料金表が更新されたため、金額が${ja.yen(total)}に変わりました。内容を確かめて、もう一度発行してください。`,
      en: `Prices or the tariff changed, and the total is now ${en.yen(total)}. Check it and issue again.`,
    }),
  priceJumps: (jumps: PriceJump[]): Refused =>
    refuse('price-jump', {
      ja: jumps
        .map(
          ({ month, fuel, price, monthBefore }) =>
            `${ja.month(month)}の${vocabulary(ja).fuel[fuel]} ${ja.yen(price)}/t は、直前の価格（${ja.yen(monthBefore)}/t）と50%を超える差があります。`,
        )
        .join('\n'),
      en: jumps
        .map(
          ({ month, fuel, price, monthBefore }) =>
            `${vocabulary(en).fuel[fuel]} at ${en.yen(price)}/t for ${en.month(month)} is over 50% away from the price before it (${en.yen(monthBefore)}/t).`,
        )
        .join('\n'),
    }),
};
