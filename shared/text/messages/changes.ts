import { isDate, isMonth } from '../../calendar/dates';
import { nameOf } from '../../pricing/bill';
import type { Change, Entity } from '../../records/change';
import type { Tariff } from '../../tariff/schema';
import { japanese } from '../catalog';
import type { Formats } from '../formats';
import { commonText } from './common';
import { customerText } from './customers';
import { settingsText } from './settings';
import { itemName, vocabulary } from './vocabulary';

/** The change log. */
export const changeText = japanese(() => ({
  when: '日時',
  who: '担当者',
  subject: '対象',
  what: '変更前 → 変更後',
  all: 'すべて',
  none: '変更はまだありません。',
  entities: {
    customer: 'お客さま',
    contract: '契約',
    reading: '検針',
    price: '原料価格',
    statistic: '貿易統計',
    subsidy: '国の支援',
    tariff: '料金表',
    confirmation: '前提の確認',
    settings: '設定',
    estimate: '見積',
    import: '取り込み',
    pack: '価格パック',
  } satisfies Record<Entity, string>,
  actions: { added: '追加', changed: '変更', removed: '削除' },
  differences: (count: number) => `${count}項目`,
  blank: '（なし）',
  fields: {
    tariffId: '料金プラン',
    startsOn: '開始日',
    endsOn: '終了日',
    meters: 'メーター数',
    equipment: '機器',
    quantities: '契約量',
    consents: '承諾',
    price: '価格（円/t）',
    tonnes: '数量（t）',
    thousandYen: '価額（千円）',
    yenPerM3: '値引き単価（円/m³）',
    confirmed: '確認',
  },
})).english(() => ({
  when: 'When',
  who: 'Who',
  subject: 'Record',
  what: 'Before → after',
  all: 'All',
  none: 'Nothing has been changed yet.',
  entities: {
    customer: 'Customer',
    contract: 'Contract',
    reading: 'Reading',
    price: 'Fuel price',
    statistic: 'Trade statistic',
    subsidy: 'Subsidy',
    tariff: 'Tariff',
    confirmation: 'Confirmation',
    settings: 'Settings',
    estimate: 'Estimate',
    import: 'Import',
    pack: 'Price pack',
  },
  actions: { added: 'added', changed: 'changed', removed: 'removed' },
  differences: (count) => `${count} fields`,
  blank: '(none)',
  fields: {
    tariffId: 'Tariff',
    startsOn: 'Starts on',
    endsOn: 'Ends on',
    meters: 'Meters',
    equipment: 'Equipment',
    quantities: 'Quantities',
    consents: 'Consent',
    price: 'Price (¥/t)',
    tonnes: 'Tonnes',
    thousandYen: 'Value (¥1,000)',
    yenPerM3: 'Subsidy (¥/m³)',
    confirmed: 'Confirmed',
  },
}));

/** Bookkeeping that means nothing to a clerk. */
const UNSHOWN = new Set(['id', 'revision', 'customerId', 'contractId', 'isSample']);

/** Each value under its dotted path. A list of plain values is one value. */
function flatten(value: unknown, path: string[] = []): [string, unknown][] {
  const isBlock = (each: unknown): each is object => typeof each === 'object' && each !== null;
  if (!isBlock(value) || (Array.isArray(value) && !value.some(isBlock))) return [[path.join('.'), value]];
  return Object.entries(value).flatMap(([key, child]) => (UNSHOWN.has(key) ? [] : flatten(child, [...path, key])));
}

/** What an entry is about, and one line for each field that differs. */
export function describeChange(
  change: Change,
  tariffs: readonly Tariff[],
  f: Formats,
): { subject: string; differences: string[] } {
  const t = changeText(f);
  const v = vocabulary(f);
  const customer = customerText(f);
  const settings = settingsText(f);
  const { yes, no } = commonText(f);
  const fieldNames = new Map<string, unknown>(
    Object.entries({ ...settings.fields, ...customer, ...v.consent, ...t.fields }),
  );
  const valueNames = new Map(Object.entries({ ...v.fuel, ...v.dwelling, ...customer.kinds, ...settings.yearStyles }));

  const label = (path: string): string =>
    path
      .split('.')
      .filter((key) => key !== 'premises')
      .map((key) => (typeof fieldNames.get(key) === 'string' ? fieldNames.get(key) : itemName(key, tariffs, f)))
      .join(' ');
  const word = (value: unknown): string => {
    if (Array.isArray(value)) return f.list(value.map(word));
    if (typeof value === 'boolean') return value ? yes : no;
    const text = String(value ?? '');
    if (isDate(text)) return f.date(text);
    if (isMonth(text)) return f.month(text);
    const tariff = tariffs.find(({ id }) => id === text);
    return tariff ? f.say(nameOf(tariff).name) : (valueNames.get(text) ?? itemName(text, tariffs, f));
  };

  const action = change.before === null ? 'added' : change.after === null ? 'removed' : 'changed';
  const [before, after] = [new Map(flatten(change.before ?? {})), new Map(flatten(change.after ?? {}))];
  const differences = [...new Set([...after.keys(), ...before.keys()])].flatMap((path) => {
    const [was, is] = [word(before.get(path)), word(after.get(path))];
    if (was === is) return [];
    return `${label(path)}: ${action === 'changed' ? `${was || t.blank} → ${is || t.blank}` : was || is}`;
  });

  const name =
    after.get('name') ??
    before.get('name') ??
    (/^\d+$/.test(change.key) ? '' : change.key.split(/[ @#]/).map(word).join(' '));
  return { subject: `${t.entities[change.entity]} ${name} (${t.actions[action]})`, differences };
}
