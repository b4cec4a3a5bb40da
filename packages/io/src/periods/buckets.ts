import { DAY, floorToDay } from "../cells/calendar.ts";
import { type Dating, EDGE_DAYS, ownPeriods } from "./dating.ts";
import { closeOf, daysToClose, type Period } from "./period.ts";
import { TradingDays } from "./trading-days.ts";

/** The values of a series that fall in one period: those from `first` up to but not including `end`. */
export interface Bucket {
  readonly number: number;
  readonly first: number;
  readonly end: number;
  /** Whether the last value is that of the period's end, which is all that a price needs. */
  readonly closed: boolean;
  /** Whether the values also begin with the period and have no hole, as returns must. */
  readonly whole: boolean;
}

/** How a series of some frequency fills the periods. Values go by their index. */
interface Coverage {
  numberOf(i: number): number;
  /** Whether values are lacking between one and the next. */
  isHoleAfter(i: number): boolean;
  /** Whether no value is due in its period before this one. */
  opens(i: number): boolean;
  /** Whether none is due after it. */
  closes(i: number): boolean;
}

/** No market's holiday is longer. */
const HOLIDAY = 21 * DAY;
const HOUR = DAY / 24;

function dailyCoverage({ times, unit }: Dating, period: Period): Coverage {
  let known: TradingDays | undefined;
  const isClosed = (start: number, end: number): boolean => {
    known ??= new TradingDays(times);
    return known.isClosed(start, end);
  };
  const numberOf = (i: number): number => period.numberOf(times[i]);
  const clock = (time = Number.NaN): number => time - floorToDay(time);
  // A day of bars is cut short if it ends well before the day before did, or starts well after the next.
  const endsEarly = (i: number): boolean =>
    unit === "time" && clock(times[i]) + HOUR < clock(times.findLast((time) => time < floorToDay(times[i])));
  const startsLate = (i: number): boolean =>
    unit === "time" &&
    clock(times[i]) - HOUR > clock(times.find((time) => time >= floorToDay(times[i]) + DAY));
  return {
    numberOf,
    isHoleAfter: (i) => times[i + 1] - times[i] > HOLIDAY,
    opens: (i) => isClosed(period.startOf(numberOf(i)), floorToDay(times[i])) && !startsLate(i),
    closes: (i) => isClosed(floorToDay(times[i]) + DAY, period.startOf(numberOf(i) + 1)) && !endsEarly(i),
  };
}

/** Weeks, and steps that are no period, do not add up to months. Each goes to the period in which it ends. */
function steppedCoverage({ times, position }: Dating, period: Period, days: number): Coverage {
  const step = days * DAY;
  const endOf = (i: number): number => times[i] + (position === "start" ? 4 * DAY : 0);
  const numberOf = (i: number): number => period.numberOf(endOf(i));
  return {
    numberOf,
    isHoleAfter: (i) => times[i + 1] - times[i] > 1.6 * step,
    opens: (i) => period.numberOf(endOf(i) - step) < numberOf(i),
    closes: (i) => period.numberOf(endOf(i) + step) > numberOf(i),
  };
}

/** For a series whose own periods are those wanted, or add up to them. */
function nestedCoverage(dating: Dating, own: Period, period: Period): Coverage {
  const { times, position, unit, lag } = dating;
  const numbers = ownPeriods(dating, own);
  const outer = (number: number): number => period.numberOf(own.startOf(number));
  const isAtClose = (time: number): boolean => {
    const day = floorToDay(time);
    const after = closeOf(own, own.numberOf(day)) + DAY;
    return new TradingDays(Float64Array.of(day)).isClosed(day + DAY, after);
  };
  /** Whether a value is dated before the series' habit, as the latest quote of a period under way is. */
  const isEarly = (i: number): boolean => {
    if (unit === "month" || unit === "year" || own.numberOf(times[i]) !== numbers[i]) return false;
    if (position === "start") return numbers[i - 1] === numbers[i] && !isAtClose(times[i]);
    if (position === "end" && times.subarray(Math.max(0, i - 6), i).every(isAtClose))
      return !isAtClose(times[i]);
    return daysToClose(own, times[i]) - Math.max(0, lag) > (own.name === "weekly" ? 1 : EDGE_DAYS);
  };
  return {
    numberOf: (i) => outer(numbers[i]),
    isHoleAfter: (i) => numbers[i + 1] - numbers[i] > 1,
    opens: (i) => outer(numbers[i] - 1) < outer(numbers[i]),
    closes: (i) => outer(numbers[i] + 1) > outer(numbers[i]) && !(i === times.length - 1 && isEarly(i)),
  };
}

function coverageOf(dating: Dating, period: Period): Coverage {
  const { period: own, step = 1 } = dating;
  if (own && (own === period || own.name !== "weekly")) return nestedCoverage(dating, own, period);
  return step > EDGE_DAYS ? steppedCoverage(dating, period, own ? 7 : step) : dailyCoverage(dating, period);
}

/** Sorts a series' values into periods, and tells which of those it covers. */
export function bucketsOf(dating: Dating, period: Period): Bucket[] {
  const { length } = dating.times;
  const coverage = coverageOf(dating, period);
  const buckets: Bucket[] = [];
  for (let first = 0, end = 1; first < length; first = end++) {
    const number = coverage.numberOf(first);
    let unbroken = (first > 0 && !coverage.isHoleAfter(first - 1)) || coverage.opens(first);
    for (; end < length && coverage.numberOf(end) === number; end++)
      unbroken &&= !coverage.isHoleAfter(end - 1);
    const closed = (end < length && !coverage.isHoleAfter(end - 1)) || coverage.closes(end - 1);
    buckets.push({ number, first, end, closed, whole: closed && unbroken });
  }
  return buckets;
}
