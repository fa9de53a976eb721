import { addDays, plainDate, type IsoDate } from './dates';
import { nationalHolidays } from './national-holidays';

/** The holiday library ends here; later deadlines carry a warning. */
export const LAST_YEAR_OF_KNOWN_HOLIDAYS = 2050;

const YEAR_END_BREAK = ['12-31', '01-01', '01-02', '01-03'];
const SATURDAY = 6;

/** `extraHolidays` are the office's own: a date, or MM-DD for every year. */
function isHoliday(date: IsoDate, extraHolidays: readonly string[]): boolean {
  const monthAndDay = date.slice(5);
  return (
    plainDate(date).dayOfWeek >= SATURDAY ||
    nationalHolidays().includes(date) ||
    YEAR_END_BREAK.includes(monthAndDay) ||
    extraHolidays.includes(date) ||
    extraHolidays.includes(monthAndDay)
  );
}

export function workingDayOnOrAfter(date: IsoDate, extraHolidays: readonly string[]): IsoDate {
  let day = date;
  while (isHoliday(day, extraHolidays)) day = addDays(day, 1);
  return day;
}
