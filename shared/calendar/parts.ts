// What can be read off a date's text. It stands apart so that launch need not load Temporal for it.

/** YYYY-MM-DD */
export type IsoDate = string;
/** YYYY-MM */
export type IsoMonth = string;

export function monthOf(date: IsoDate): IsoMonth {
  return date.slice(0, 7);
}

export function yearOf(dateOrMonth: IsoDate | IsoMonth): number {
  return Number(dateOrMonth.slice(0, 4));
}

/** 1 to 12 */
export function monthNumber(dateOrMonth: IsoDate | IsoMonth): number {
  return Number(dateOrMonth.slice(5, 7));
}

export function dayOfMonth(date: IsoDate): number {
  return Number(date.slice(8));
}
