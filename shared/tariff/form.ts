import { CONSENTS, DWELLINGS } from './conditions-schema';
import { TARIFF_FORMAT } from './schema';

// Every key of the format, as a person meets it. The editor, the readable sheet and the list of differences are all
// drawn from this one description; `text/messages/tariff-keys.ts` has the words.

export type Unit = 'yen' | 'yenPerM3' | 'yenPerTonne' | 'm3' | 'm3PerHour' | 'kW' | 'percent' | 'days' | 'months';

/** `initial` fills a new block; `fallback` is what the key means when it is left out. */
export type Leaf = { initial?: unknown; fallback?: string | boolean } & (
  | { kind: 'fixed' | 'text' | 'date' | 'flag' | 'months' | 'tariff' | 'equipment' | 'equipmentList' }
  | { kind: 'number'; unit?: Unit }
  | { kind: 'choice' | 'choices'; options: readonly string[] }
  /** Keys of the tariff's own choosing. */
  | { kind: 'quantities' | 'labels' | 'english' }
);

export interface Block {
  kind: 'block';
  /** A `switched` block is a rule that is on or off. A `filled` one is there when anything in it is. */
  presence: 'always' | 'switched' | 'filled';
  /** Besides `clause` and `assumed`, which every block has. */
  fields: Record<string, Part>;
}

export interface List {
  kind: 'list';
  /** `rates` are laid out as one table. */
  look?: 'rates';
  /** By the value of each item's `kind`, where the items are of several kinds. */
  item: Block | { kind: 'variants'; variants: Record<string, Block> };
}

/** `unless` names a key of the same block that takes this one's place when it is set. */
export type Part = (Leaf | Block | List) & { unless?: string };

const always = (fields: Block['fields']): Block => ({ kind: 'block', presence: 'always', fields });
const switched = (fields: Block['fields'] = {}): Block => ({ kind: 'block', presence: 'switched', fields });
const filled = (fields: Block['fields'] = {}): Block => ({ kind: 'block', presence: 'filled', fields });
const number = (unit?: Unit): Leaf => ({ kind: 'number', unit });
const choice = (...options: string[]): Leaf => ({ kind: 'choice', options });
const choiceOr = (fallback: string, ...others: string[]): Leaf => ({ ...choice(fallback, ...others), fallback });
const text: Leaf = { kind: 'text' };
const date: Leaf = { kind: 'date' };
const flag: Leaf = { kind: 'flag' };
const tariff: Leaf = { kind: 'tariff' };
const dwellings: Leaf = { kind: 'choices', options: DWELLINGS };

const table = always({
  name: text,
  upTo: number('m3'),
  basic: number('yen'),
  unit: number('yenPerM3'),
  perQuantity: { kind: 'quantities' },
});

const deemedHeating = switched({
  name: text,
  above: number('m3'),
  max: number('m3'),
  unit: number('yenPerM3'),
  prorated: filled(),
});

const season = always({
  name: text,
  method: { ...choiceOr('whole', 'blocks'), unless: 'useTariff' },
  useTariff: tariff,
  months: { kind: 'months' },
  tables: { kind: 'list', look: 'rates', item: table, unless: 'useTariff' },
  deemedHeating: { ...deemedHeating, unless: 'useTariff' },
});

const adjustment = switched({
  basePrice: number('yenPerTonne'),
  per100Yen: number('yenPerM3'),
  cap: number('yenPerTonne'),
  decimals: { kind: 'number', fallback: '2' },
  weights: always({ lng: number(), lpg: number(), propane: number(), butane: number() }),
  window: filled({ itemPerMonth: flag, assumedIn: { kind: 'months' } }),
  average: filled(),
  capped: filled(),
  change: filled(),
});

const discounts = switched({
  cap: number('yen'),
  rounding: choice('up', 'down'),
  options: {
    kind: 'list',
    item: always({ name: text, percent: number('percent'), requires: { kind: 'equipmentList', initial: [] } }),
  },
});

const bounds = filled({ atMost: number('days'), atLeast: number('days') });

const payment = filled({
  early: switched({
    days: number('days'),
    countFrom: choiceOr('nextDay', 'sameDay'),
    latePercent: number('percent'),
    lateRounding: filled(),
  }),
  due: switched({ days: number('days') }),
  interest: switched({ dailyPercent: number('percent'), graceDays: number('days') }),
  obligation: filled(),
  holidays: filled(),
});

const conditions = {
  dwelling: always({ oneOf: dwellings }),
  equipment: always({ requires: { kind: 'equipment' } }),
  waterHeaterOutput: always({ atLeast: number('kW') }),
  absorptionCapacity: always({ atLeast: number('kW') }),
  meterCapacity: always({ atMost: number('m3PerHour'), onlyFor: dwellings, sumMeters: flag }),
  consent: always({ to: choice(...CONSENTS) }),
};

const settlement = switched({ against: choice('early', 'late') });

const contract = filled({
  start: switched(),
  term: switched({
    months: number('months'),
    endsOn: choice('readingDay', 'anniversary'),
    renews: { kind: 'flag', initial: false },
    fromReadingBefore: flag,
  }),
  minimumPeriod: switched({ months: number('months') }),
  mayRefuse: filled({
    reapplying: switched({ withinMonths: number('months'), onlyAfterEarlyExit: flag, fromChangeDay: flag }),
    earlySwitch: switched({ withinMonths: number('months') }),
    arrears: switched({ includesGroup: flag }),
  }),
  meterExchange: switched(),
  missedReading: switched(),
  cancellation: switched({ readAtNextRegularReading: flag }),
  suspension: switched(),
  succession: switched(),
  discountChange: switched(),
  unreportedRemoval: switched(),
  inspection: switched(),
  removal: switched({ generalFrom: choice('sameDay', 'nextDay') }),
  interestCarried: switched(),
  settlement: filled({ conditionsUnmet: settlement, discountUnmet: settlement }),
  mainsCost: switched({ withinMonths: number('months') }),
});

export const TARIFF_FORM: Block = always({
  format: { kind: 'fixed', initial: TARIFF_FORMAT },
  company: text,
  name: text,
  effectiveFrom: date,
  id: text,
  usageStep: choiceOr('1', '0.1'),
  basicPer: choiceOr('meter', 'contract'),
  generalTariff: tariff,
  subsidyEligible: { kind: 'flag', fallback: true },
  tax: always({ percent: number('percent'), included: choice('true', 'false') }),
  seasons: { kind: 'list', item: season },
  adjustment,
  discounts,
  proration: switched({
    fullBasicWhenCustomerEnds: flag,
    regular: bounds,
    start: bounds,
    end: bounds,
    fullBasic: filled(),
  }),
  payment,
  charge: filled(),
  curtailment: switched(),
  transition: switched({
    earlierVersionWhen: choice('periodEnds', 'firstObligation', 'startedBefore'),
    until: date,
    blendAfter: switched(),
  }),
  eligibility: { kind: 'list', item: { kind: 'variants', variants: conditions } },
  contract,
  labels: { kind: 'labels' },
  english: { kind: 'english' },
});

/** The top-level keys that make up the first section, 基本事項. Each of the others is a section of its own. */
export const BASIC_KEYS: string[] = Object.keys(TARIFF_FORM.fields).slice(
  0,
  Object.keys(TARIFF_FORM.fields).indexOf('seasons'),
);
