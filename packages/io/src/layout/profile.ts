import { DAY } from "../cells/calendar.ts";
import { type Cell, textOf } from "../cells/cell.ts";
import {
  COMPACT_DAY,
  COMPACT_MONTH,
  COMPACT_TIME,
  DATE_FORMATS,
  type DateFormat,
  formatsFor,
  PIVOT_YEAR,
  SERIAL,
  SIX_DIGITS,
  UNIX_TIME,
  YEARS,
} from "../cells/date.ts";
import { hasFraction, roughNumber } from "../cells/number.ts";
import { unitBySize, unitBySteps } from "../cells/unix-time.ts";
import type { DateOrder } from "../options.ts";
import { isDateHeading, isIndexHeading } from "./vocabulary.ts";

/** A column's sample: what stands above it, and its cells that are not missing. */
export interface Profile {
  readonly headings: readonly string[];
  readonly cells: readonly Cell[];
}

/** The steps, in days, of trading days, weeks, months, quarters and years. */
const CALENDAR_STEPS = [
  [1, 4],
  [6, 8],
  [27, 34],
  [88, 94],
  [362, 368],
];

const stepsOf = (values: readonly number[]): number[] => values.slice(1).map((value, i) => value - values[i]);
const timesOf = (format: DateFormat, cells: readonly Cell[]): number[] =>
  cells.map((cell) => format.parse(textOf(cell)));

/** A wrong date among many is to be reported as that, and not to turn the column into an asset. */
function parsesAs(format: DateFormat, cells: readonly Cell[]): boolean {
  const fitting = (some: readonly Cell[]): number => timesOf(format, some).filter(Number.isFinite).length;
  return fitting(cells.slice(0, 2)) > 0 && fitting(cells) >= 0.8 * cells.length;
}

/** Whether numbers step through a calendar in one direction, as no price does. */
function stepsLikeCalendar(format: DateFormat, cells: readonly Cell[], leastSteps: number): boolean {
  if (!parsesAs(format, cells)) return false;
  const days = stepsOf(timesOf(format, cells))
    .map((step) => step / DAY)
    .filter((step) => step !== 0);
  const mostly = (least: number, most: number): boolean =>
    days.filter((step) => Number.isInteger(step) && step >= least && step <= most).length >=
    0.9 * days.length;
  return (
    days.length >= leastSteps &&
    CALENDAR_STEPS.some(([least, most]) => mostly(least, most) || mostly(-most, -least))
  );
}

/** Serials from 1954 to 2064. */
const areRecentSerials = (cells: readonly Cell[]): boolean =>
  cells.every((cell) => roughNumber(cell) > 20_000 && roughNumber(cell) < 60_000);

function isOrdered(cells: readonly Cell[]): boolean {
  const steps = stepsOf(cells.map(roughNumber));
  return steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
}

/** The milliseconds in the unit of a date column's numbers, if they are Unix times. */
export function unixUnitOf({ cells }: Profile): number | undefined {
  const counts = cells.map(roughNumber).filter(Number.isFinite);
  if (counts.length === 0 || counts.length < 0.8 * cells.length) return undefined;
  if (DATE_FORMATS.some((format) => format !== UNIX_TIME && parsesAs(format, cells))) return undefined;
  return unitBySteps(counts, 2) ?? (parsesAs(UNIX_TIME, cells) ? unitBySize(counts[0]) : undefined);
}

/** Whether numbers step from day to day as YYMMDD or the like. A count from 100101 would step by one throughout. */
export function looksLikeSixDigitDates({ cells }: Profile): boolean {
  return (
    stepsOf(cells.map(roughNumber)).some((step) => Math.abs(step) > 1) &&
    cells.some((cell) => textOf(cell).length === 6) &&
    SIX_DIGITS.some((format) => stepsLikeCalendar(format, cells, 10))
  );
}

/** Whether a column of numbers holds dates. `leading` says that it stands where dates usually do. */
export function holdsNumericDates(
  { headings, cells }: Profile,
  leading: boolean,
  order: DateOrder | undefined,
): boolean {
  const fitsAny = (formats: readonly DateFormat[]): boolean =>
    formats.some((format) => parsesAs(format, cells));
  const named = headings.filter(isDateHeading);
  if (named.length > 0) {
    // DAY and DT are also tickers, with prices that could be serials or years.
    const sure = named.some((heading) => /dat|fecha|stamp/i.test(heading)) || (leading && isOrdered(cells));
    const formats = sure
      ? [...new Set([...DATE_FORMATS, ...formatsFor(order)])].filter(({ numeric }) => numeric)
      : [COMPACT_TIME, COMPACT_DAY, COMPACT_MONTH, UNIX_TIME];
    return fitsAny(formats) || unitBySteps(cells.map(roughNumber), sure ? 2 : 5) !== undefined;
  }
  if (!leading) return [COMPACT_DAY, COMPACT_MONTH].some((format) => stepsLikeCalendar(format, cells, 5));
  // Row numbers could start at 1900, but would run on into the future.
  const past = cells.every((cell) => roughNumber(cell) < 2000 + PIVOT_YEAR);
  const counter = isIndexHeading(headings.at(-1) ?? "") && /\p{L}/u.test(headings.at(-1) ?? "");
  if (past && !counter && stepsLikeCalendar(YEARS, cells, 4)) return true;
  if (fitsAny([COMPACT_TIME])) return true;
  if (isOrdered(cells) && unitBySteps(cells.map(roughNumber), 5) !== undefined) return true;
  if (order && looksLikeSixDigitDates({ headings, cells })) return true;
  if (headings.length > 0 && isIndexHeading(headings[headings.length - 1])) {
    return fitsAny([COMPACT_DAY, COMPACT_MONTH, UNIX_TIME]) || areRecentSerials(cells);
  }
  return (
    fitsAny([COMPACT_DAY]) ||
    [COMPACT_MONTH, UNIX_TIME].some((format) => stepsLikeCalendar(format, cells, 2)) ||
    (areRecentSerials(cells) && stepsLikeCalendar(SERIAL, cells, 5))
  );
}

/** Whether a column headed as dates or as an index holds years such as 1991.496, as R writes the time of a series. */
function holdsDecimalYears({ headings, cells }: Profile): boolean {
  const heading = headings.at(-1);
  if (heading === undefined || cells.length < 10 || !cells.some(hasFraction)) return false;
  const years = cells.map(roughNumber);
  if (!years.every((year) => year > 1600 && year < 2100) || !isOrdered(cells)) return false;
  const steps = stepsOf(years).map(Math.abs);
  if (isDateHeading(heading)) return steps.every((step) => step > 0 && step <= 1);
  // "Index" may head prices too, so there the steps must be those of days, weeks, months or quarters.
  const stepsBy = (perYear: number): boolean => steps.every((step) => Math.abs(step - 1 / perYear) < 0.0015);
  return isIndexHeading(heading) && [260, 52, 12, 4].some(stepsBy);
}

/** Whether numbers that are neither dates nor an index were surely meant as dates, and so must not become an asset. */
export function failsAsDates(profile: Profile, leading: boolean): boolean {
  const heading = profile.headings.at(-1) ?? "";
  if (!leading) return false;
  // Those that rise are an index. These fall, so the rows run backwards in time.
  if (holdsDecimalYears(profile)) return true;
  if (!isDateHeading(heading)) return looksLikeSixDigitDates(profile);
  return /^(date|datum|fecha|timestamp)$/i.test(heading) || !profile.cells.some(hasFraction);
}

/** Whether a column that is passed over as an index may hold dates after all. A count from 0 or 1 does not. */
export function mayHoldDates(profile: Profile): boolean {
  const heading = profile.headings.at(-1) ?? "";
  if (/^date$/i.test(heading) || looksLikeSixDigitDates(profile)) return true;
  const values = profile.cells.map(roughNumber);
  const large = values.some((value) => Math.abs(value) >= 10_000) || values[0] < 0;
  if (!isDateHeading(heading)) return holdsDecimalYears(profile);
  // Decimal years under such a heading only place the rows, which the facts of a result say.
  return large || (values[0] > 1 && values.every(Number.isInteger));
}

/** Whether a column holds one whole number throughout, as an id does. */
export function isConstantCode(cells: readonly Cell[]): boolean {
  const first = textOf(cells[0]);
  return cells.length >= 3 && /^\d+$/.test(first) && cells.every((cell) => textOf(cell) === first);
}

/**
 * Whether a column of numbers only numbers the rows. One that its heading does not give away must count for a while,
 * and stand `besideFractions`: a small table of whole losses may well have a column 1, 2, 3.
 */
export function isIndex({ headings, cells }: Profile, leading: boolean, besideFractions: boolean): boolean {
  const heading = headings.at(-1);
  const values = cells.map(roughNumber);
  const steps = stepsOf(values);
  const rises = steps.every((step) => step > 0);
  const counts = (values[0] === 0 || values[0] === 1) && steps.every((step) => step === 1);
  if (heading !== undefined && isDateHeading(heading)) return rises && (leading || counts);
  if (leading && rises && holdsDecimalYears({ headings, cells })) return true;
  const convincing = besideFractions && cells.length >= 10;
  if (heading === undefined || !isIndexHeading(heading)) return leading && counts && convincing;
  // X, T and ID are also tickers, and the names of small examples.
  if (/^[a-z]{1,2}$/i.test(heading) && !convincing) return false;
  if (counts) return true;
  if (!values.every(Number.isInteger)) return false;
  return /^unnamed/i.test(heading) || (leading && (!/\p{L}/u.test(heading) || (rises && cells.length >= 20)));
}
