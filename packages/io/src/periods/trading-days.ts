import { DAY, floorToDay } from "../cells/calendar.ts";

/** A day of the year, which may move from year to year. */
type Holiday = (year: number) => number;

const weekdayOf = (time: number): number => (((Math.floor(time / DAY) + 4) % 7) + 7) % 7;

export const isWeekend = (time: number): boolean => weekdayOf(time) % 6 === 0;

const fixed =
  (month: number, day: number): Holiday =>
  (year) =>
    Date.UTC(year, month - 1, day);

/** The first such weekday from a fixed day on. Sunday is 0. */
const firstFrom =
  (weekday: number, month: number, day: number): Holiday =>
  (year) => {
    const from = Date.UTC(year, month - 1, day);
    return from + ((weekday - weekdayOf(from) + 7) % 7) * DAY;
  };

/** Easter Sunday in the Gregorian calendar: the Sunday after the Paschal full moon. */
function easter(year: number): number {
  const century = Math.floor(year / 100);
  const shift = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const moon = (shift + 19 * (year % 19) + 15) % 30;
  const early = moon === 29 || (moon === 28 && year % 19 > 10) ? 1 : 0;
  return firstFrom(0, 3, 22 + moon - early)(year);
}

const NEW_YEAR = fixed(1, 1);

/** The days at the edge of a week or a month on which large markets close. */
const HOLIDAYS: readonly Holiday[] = [
  NEW_YEAR,
  firstFrom(1, 1, 15),
  firstFrom(1, 2, 15),
  (year) => easter(year) - 2 * DAY,
  (year) => easter(year) + DAY,
  fixed(5, 1),
  firstFrom(1, 5, 1),
  firstFrom(1, 5, 25),
  fixed(7, 4),
  firstFrom(1, 8, 25),
  firstFrom(1, 9, 1),
  fixed(12, 24),
  fixed(12, 25),
  fixed(12, 26),
  fixed(12, 31),
];

const YEARS_COMPARED = 8;

/** Tells on which days a daily series would have had a value, from its habits and the usual holidays. */
export class TradingDays {
  readonly #days: Set<number>;
  readonly #weekdays: boolean[];
  readonly #first: number;
  readonly #last: number;

  constructor(times: Float64Array) {
    this.#days = new Set(times.map(floorToDay));
    const counts = new Array<number>(7).fill(0);
    for (const day of this.#days) counts[weekdayOf(day)]++;
    const { size } = this.#days;
    this.#weekdays = counts.map((count, day) => count > size / 20 || (size < 10 && day >= 1 && day <= 5));
    this.#first = floorToDay(times[0]);
    this.#last = floorToDay(times[times.length - 1]);
  }

  /** Whether the market is closed on every day from `start` up to but not including `end`. */
  isClosed(start: number, end: number): boolean {
    for (let day = start; day < end; day += DAY)
      if (this.#weekdays[weekdayOf(day)] && !this.#isHoliday(day)) return false;
    return true;
  }

  /** A usual holiday counts unless the series trades on it in other years, and any date on which it never does. */
  #isHoliday(day: number): boolean {
    const date = new Date(day);
    const year = date.getUTCFullYear();
    const isKept = (holiday: Holiday, leastYears: number): boolean => {
      const others = Array.from({ length: 2 * YEARS_COMPARED + 1 }, (_, k) =>
        holiday(year - YEARS_COMPARED + k),
      )
        .filter((other) => other !== day && other >= this.#first && other <= this.#last)
        .filter((other) => this.#weekdays[weekdayOf(other)]);
      const traded = others.filter((other) => this.#days.has(other)).length;
      return others.length >= leastYears && traded <= others.length / 4;
    };
    // A New Year's Day on a weekend is made up for on the Monday.
    if (date.getUTCMonth() === 0 && date.getUTCDate() <= 3 && weekdayOf(day) === 1 && isKept(NEW_YEAR, 0))
      return true;
    return (
      HOLIDAYS.some((holiday) => holiday(year) === day && isKept(holiday, 0)) ||
      isKept(fixed(date.getUTCMonth() + 1, date.getUTCDate()), 2)
    );
  }
}
