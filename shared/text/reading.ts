import { isDate, isMonth, lastDayOf, type IsoDate, type IsoMonth } from '../calendar/dates';
import type { DecimalText } from '../decimal';
import { ok, type Result } from '../result';
import { isDecimalText } from '../scalars';
import { inputRefusal } from './refusals/input';

// Reads numbers and dates as people type them: full-width, with commas and units, in era years.

const ERAS = [
  { names: ['令和', '令', 'R'], from: '2019-05-01', until: '2999-12-31' },
  { names: ['平成', '平', 'H'], from: '1989-01-08', until: '2019-04-30' },
  { names: ['昭和', '昭', 'S'], from: '1926-12-25', until: '1989-01-07' },
];

const UNIT = /(円(\/(t|トン|m3))?|yen|m3(\/h)?|立方メートル|立米|t|トン|千円|kw|%|時間|h|個|日|号)$/i;

/** Folds widths, and the many dashes that an IME offers for a minus. */
function narrow(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[−‐‑‒–—―ー]/g, '-')
    .replace(/。/g, '.')
    .replace(/、/g, ',')
    .trim();
}

export function readNumber(typed: string): Result<DecimalText> {
  const text = narrow(typed.normalize('NFKC').trim().replace(UNIT, ''))
    .replace(/^[▲△]/, '-')
    .replace(/^\+/, '')
    .replace(/^(-?)[¥\\]\s*/, '$1');
  // Commas must group thousands: 1,5 could mean one and a half.
  const match = /^(-?)(\d{1,3}(?:,\d{3})+|\d*)(?:\.(\d*))?$/.exec(text);
  if (!match || !/\d/.test(text)) return inputRefusal.notNumber(typed);
  const [, sign = '', whole = '', decimals] = match;
  const digits = (whole.replaceAll(',', '').replace(/^0+/, '') || '0') + (decimals ? `.${decimals}` : '');
  const number = /[1-9]/.test(digits) ? sign + digits : digits;
  return isDecimalText(number) ? ok(number) : inputRefusal.tooManyDigits(typed);
}

export function readDate(typed: string): Result<IsoDate> {
  const text = narrow(typed)
    .replace(/\s*\(.{1,3}\)$/, '')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1/$2/$3');
  const parts = /^(\D*?)\s*(\d{1,4}|元)\s*[年/.・-]\s*(\d{1,2})\s*[月/.・-]\s*(\d{1,2})\s*日?$/.exec(text);
  const [, era = '', year = '', month = '', day = ''] = parts ?? [];
  const western = westernYear(era, year);
  if (!western) return inputRefusal.notDate(typed);
  const date = `${western}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (!isDate(date)) return inputRefusal.noSuchDay(typed);
  return overlapsEra(era, date, date) ? ok(date) : inputRefusal.outsideEra(typed);
}

export function readMonth(typed: string): Result<IsoMonth> {
  const text = narrow(typed).replace(/^(\d{4})(\d\d)$/, '$1/$2');
  const parts = /^(\D*?)\s*(\d{1,4}|元)\s*[年/.・-]\s*(\d{1,2})\s*(月(検針)?分?)?$/.exec(text);
  const [, era = '', year = '', number = ''] = parts ?? [];
  const month = `${westernYear(era, year)}-${number.padStart(2, '0')}`;
  if (!isMonth(month)) return inputRefusal.notMonth(typed);
  return overlapsEra(era, `${month}-01`, lastDayOf(month)) ? ok(month) : inputRefusal.outsideEra(typed);
}

const eraNamed = (name: string): (typeof ERAS)[number] | undefined =>
  ERAS.find(({ names }) => names.includes(name.replace(/\.$/, '').toUpperCase()));

/** A short year with no era is never guessed at: 8 may be 令和8年 or 2008. */
function westernYear(eraName: string, year: string): number | undefined {
  if (eraName === '') return year.length === 4 ? Number(year) : undefined;
  const era = eraNamed(eraName);
  return era && year.length <= 2 ? Number(era.from.slice(0, 4)) + (year === '元' ? 1 : Number(year)) - 1 : undefined;
}

function overlapsEra(eraName: string, first: IsoDate, last: IsoDate): boolean {
  const era = eraNamed(eraName);
  return !era || (last >= era.from && first <= era.until);
}

/** Cells copied from a spreadsheet: rows of tab-separated text. */
export function readPastedCells(clipboard: string): string[][] {
  return clipboard
    .replace(/(\r?\n)+$/, '')
    .split(/\r\n|\r|\n/)
    .map((row) => row.split('\t'));
}
