import { rounded } from "../messages/text.ts";
import { barsPerDay, DAY, type Frequency, frequencyOf, medianStep, YEAR } from "./frequency.ts";

/** A true count within this share of the nominal one is left at the nominal, which other programs use too. */
const TOLERANCE = 0.02;
/** Less than a year of dates may hold all of a year's holidays or none, so this many days prove nothing. */
const HOLIDAYS = 10;
/** A calendar year's first and last trading days are at least this far apart. */
const WHOLE_YEAR = 360 * DAY;
/** No exchange's holidays last longer. */
const LONGEST_HOLIDAY = 25 * DAY;

/** How many rows make a year. @internal */
export interface YearCount {
  /** What figures are annualised by. It differs from `nominal` only where the dates show that to be wrong. */
  readonly rowsPerYear: number;
  /** The usual count for such rows, as 252 is for trading days. */
  readonly nominal: number;
}

/**
 * The rows in a year, as ordered times show them from the position `first` on. Where those span less than a year, the
 * earlier ones make it up, but must show more than holidays could. Undefined for fewer than two times.
 * With `spansGaps`, the row after a gap earns the return of all of it, as a price does, so the gap's time counts.
 * @internal
 */
export function countYear(all: Float64Array, first = 0, spansGaps = false): YearCount | undefined {
  let from = first;
  while (from > 0 && all[all.length - 1] - all[from] < YEAR) from--;
  const times = all.subarray(from);
  const frequency = frequencyOf(times);
  if (!frequency) return undefined;
  const { name, perYear } = frequency;
  // A few weeks can have every day, and yet too few weekends for the frequency to tell.
  const unbroken = times.length >= 7 && times[times.length - 1] - times[0] === (times.length - 1) * DAY;
  const nominal = name === "daily" && unbroken ? 365 : perYear;
  if (name === "irregular") return { rowsPerYear: nominal, nominal };
  const { steps, span } = spansGaps
    ? { steps: times.length - 1, span: times[times.length - 1] - times[0] }
    : withoutGaps(times);
  const expected = (nominal * span) / YEAR;
  const isWhole = span >= WHOLE_YEAR && all[all.length - 1] - all[first] >= WHOLE_YEAR;
  const holidays = isWhole ? 0 : HOLIDAYS * (name === "intraday" ? barsPerDay(times) : 1);
  const isOff = Math.abs(steps - expected) > Math.max(TOLERANCE * expected, holidays);
  return { rowsPerYear: isOff ? (steps * YEAR) / span : nominal, nominal };
}

/** How often ordered times come, with the rows a year of `countYear`. @internal */
export function countedFrequency(times: Float64Array, spansGaps: boolean): Frequency | undefined {
  const [frequency, count] = [frequencyOf(times), countYear(times, 0, spansGaps)];
  return frequency && count && { name: frequency.name, perYear: count.rowsPerYear };
}

/** No return covers a suspension or a hole in the file, so its step is left out. */
function withoutGaps(times: Float64Array): { steps: number; span: number } {
  const longest = Math.max(LONGEST_HOLIDAY, 2.5 * medianStep(times));
  let [steps, span] = [0, 0];
  for (let i = 1; i < times.length; i++) {
    const step = times[i] - times[i - 1];
    if (step > longest) continue;
    steps++;
    span += step;
  }
  return { steps, span };
}

/** A count of rows for reading: whole if it is large, and otherwise to four digits. @internal */
export function roundedRows(rows: number): string {
  return rows >= 1000 ? String(Math.round(rows)) : rounded(rows);
}

/** Whether annual figures from so many returns rest on less than a year, holidays apart. @internal */
export function isExtrapolated(returns: number, rowsPerYear: number): boolean {
  return returns > 0 && returns < 0.95 * rowsPerYear;
}
