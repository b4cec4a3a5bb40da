import { countYear, DAY, medianStep, YEAR } from "@riskbudget/core";

/** The returns of one calendar year, from the position `first` up to `end`. */
export interface CalendarYear {
  readonly year: number;
  readonly first: number;
  readonly end: number;
  readonly rowsPerYear: number;
  /** Set if they cover only a part of the year. */
  readonly partial: boolean;
  /** Set if that part is too small to give a Sharpe ratio. */
  readonly tooShort: boolean;
}

/** A part of a year needs both, since annualising a few rows' luck gives ratios in the hundreds. */
const LEAST_ROWS = 6;
/** From a Monday to the next week's Friday. */
const LEAST_SPAN = 11 * DAY;
/** A series that begins or ends this near the turn of the year has only missed the holidays. */
const HOLIDAYS = 14 * DAY;
const MONTH = 31 * DAY;
/** Holidays never move a year's count by this share. A seven-day asset that joins weekday ones does. */
const OTHER_CALENDAR = 0.1;

const yearAt = (time: number): number => new Date(time).getUTCFullYear();
const startOf = (year: number): number => new Date(0).setUTCFullYear(year);

/** A part of a year may lack the holidays of the rest, so it counts only if its dates show more than that. */
function ownCount(times: Float64Array, partial: boolean, nominal: number): number | undefined {
  const count = countYear(times);
  return partial && count?.rowsPerYear === nominal ? undefined : count?.rowsPerYear;
}

/**
 * Splits the times of returns by year. Given the `nominal` count of the whole, a year on a calendar unlike the rest has
 * its own count.
 */
export function calendarYears(times: Float64Array, rowsPerYear: number, nominal?: number): CalendarYear[] {
  const usualStep = times.length > 1 ? medianStep(times) : 0;
  const years: CalendarYear[] = [];
  for (let first = 0, end = 0; first < times.length; first = end) {
    const year = yearAt(times[first]);
    const next = startOf(year + 1);
    while (end < times.length && times[end] < next) end++;
    const own = times.subarray(first, end);
    const step = own.length >= LEAST_ROWS ? medianStep(own) : usualStep;
    // Monthly rows may be dated on any day, so only their number tells.
    const partial =
      step > HOLIDAYS
        ? own.length < Math.round(YEAR / step)
        : own[0] - startOf(year) > (first === 0 ? HOLIDAYS : MONTH) ||
          next - own[own.length - 1] > (end === times.length ? HOLIDAYS : MONTH) ||
          own.some((time, i) => i > 0 && time - own[i - 1] > MONTH);
    const counted = (nominal && ownCount(own, partial, nominal)) || rowsPerYear;
    years.push({
      year,
      first,
      end,
      rowsPerYear: Math.abs(counted / rowsPerYear - 1) > OTHER_CALENDAR ? counted : rowsPerYear,
      partial,
      tooShort: partial && (own.length < LEAST_ROWS || own[own.length - 1] - own[0] < LEAST_SPAN),
    });
  }
  return years;
}
