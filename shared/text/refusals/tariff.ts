import { refuse, type Language, type Refused, type Wording } from '../../result';
import type { Fault } from './input';

const MOST_FAULTS_SHOWN = 10;

export const tariffFault = {
  notYaml: (): Wording => ({
    ja: 'YAMLとして読めません。字下げ、コロン、かっこを確かめてください。',
    en: 'This is not valid YAML. Check the indentation, colons and brackets.',
  }),
  repeatedKey: (): Wording => ({ ja: '同じ項目が2回書かれています。', en: 'A key is repeated.' }),
  badAliases: (): Wording => ({
    ja: '別名（*）の参照先がないか、参照が多すぎます。',
    en: 'An alias (*) has no anchor, or there are too many aliases.',
  }),
  monthTwice: (month: number): Wording => ({
    ja: `${month}月が重複しています。どの月もひとつの季節だけに入れてください。`,
    en: `Month ${month} appears twice. Each month belongs to one season.`,
  }),
  monthsInNoSeason: (months: number[]): Wording => ({
    ja: `${months.join('、')}月がどの季節にも入っていません。`,
    en: `No season has month ${months.join(', ')}.`,
  }),
  tablesOrUseTariff: (): Wording => ({
    ja: '料金表（tables）か、代わりに適用する料金プラン（useTariff）の、どちらか一方を指定してください。',
    en: 'A season needs either tables or useTariff, and not both.',
  }),
  unusedRule: (): Wording => ({
    ja: 'ほかの料金プランを適用する季節には指定できません。',
    en: 'A season that another tariff prices cannot have this rule.',
  }),
  boundOnLastTable: (): Wording => ({
    ja: '最後の料金表には使用量の上限を付けられません。',
    en: 'The last table cannot have an upper bound.',
  }),
  boundMissing: (): Wording => ({
    ja: '最後以外の料金表には使用量の上限が必要です。',
    en: 'Every table but the last needs an upper bound.',
  }),
  boundsOutOfOrder: (bound: string, before: string): Wording => ({
    ja: `${bound} は、ひとつ前の区切り ${before} より大きくしてください。`,
    en: `Bounds are out of order: ${bound} must be above ${before}.`,
  }),
  basicMissing: (): Wording => ({
    ja: '基本料金を入力してください。ない場合は 0 とします。',
    en: 'The basic charge is required; write 0 for none.',
  }),
  circle: (ids: string[]): Wording => ({
    ja: `料金プランの参照が循環しています（${ids.join(' → ')}）。`,
    en: `useTariff runs in a circle: ${ids.join(' → ')}.`,
  }),
  noFuel: (): Wording => ({
    ja: '少なくともひとつの原料に係数を入力してください。',
    en: 'At least one fuel needs a weight.',
  }),
  interestWithoutDue: (): Wording => ({
    ja: '延滞利息には支払期限（payment.due）が必要です。',
    en: 'Interest needs a due date (payment.due).',
  }),
  transitionBeforeVersion: (): Wording => ({
    ja: '切替措置の期限は実施日以降にしてください。',
    en: 'The transition cannot end before the version takes effect.',
  }),
};

/** One fault a line, each with its line number and key where it has them. */
export function invalidTariff(faults: Fault[]): Refused {
  const inWords = (language: Language): string =>
    faults
      .slice(0, MOST_FAULTS_SHOWN)
      .map(({ line, path, message }) => {
        const place = [line && (language === 'ja' ? `${line}行目` : `line ${line}`), path.join('.')]
          .filter(Boolean)
          .join(' ');
        return place ? `${place}: ${message[language]}` : message[language];
      })
      .join('\n');
  return refuse('invalid-tariff', { ja: inWords('ja'), en: inWords('en') }, { field: 'tariff' });
}
