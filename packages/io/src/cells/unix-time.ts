import { DAY } from "./calendar.ts";
import { type DateFormat, UNIX_TIME } from "./date.ts";

/** The milliseconds in each unit of Unix time: seconds, milliseconds, microseconds and nanoseconds. */
const UNITS = [1000, 1, 1e-3, 1e-6];
/** Times lie within so many milliseconds of 1970: from 1811 to 2128. */
const FARTHEST = 5e12;
/** Within four months of 1970, a count could as well be a slip, or the seconds since some start. */
const NEAR_ZERO = 1e10;
const MINUTE = 60_000;
const LONGEST_STEP = 370 * DAY;

/** The unit in which counts of a modern size are Unix times. */
export function unitBySize(count: number): number | undefined {
  return UNITS.find((unit) => count * unit >= 1e11 && count * unit < FARTHEST);
}

/** The unit in which counts lie whole minutes apart, as bars do. Near 1970, their size does not tell it. */
export function unitBySteps(counts: readonly number[], leastSteps: number): number | undefined {
  const sorted = [...new Set(counts)].sort((a, b) => a - b);
  if (sorted.length <= leastSteps || !sorted.every(Number.isInteger)) return undefined;
  const steps = sorted.slice(1).map((count, i) => count - sorted[i]);
  const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  const largest = Math.max(-sorted[0], sorted[sorted.length - 1]);
  return UNITS.find(
    (unit) =>
      largest * unit < FARTHEST &&
      usual * unit >= (largest * unit < NEAR_ZERO ? DAY / 2 : MINUTE) &&
      usual * unit <= LONGEST_STEP &&
      steps.filter((step) => Math.round(step * unit) % MINUTE === 0).length >= 0.9 * steps.length,
  );
}

/**
 * Unix time for one column whose first rows are in a known unit, so that it may run through 1970 and before. Some
 * exchanges changed their unit midway, so where a count's size suggests another, the time nearer to the last one wins.
 */
export function unixTimeIn(unit: number): DateFormat {
  let last: number | undefined;
  const parse = (text: string): number => {
    if (!/^-?\d+([.,]\d+)?$/.test(text)) return Number.NaN;
    const count = Number(text.replace(",", "."));
    const own = Math.round((count * unit) / 1000) * 1000;
    const gap = (time: number): number => Math.abs(time - (last ?? own));
    const plausible = Math.abs(own) < FARTHEST && (Math.abs(own) >= NEAR_ZERO || gap(own) <= LONGEST_STEP);
    const other = unitBySize(count) ?? unit;
    const bySize = other === unit ? Number.NaN : Math.round((count * other) / 1000) * 1000;
    const time = !plausible || gap(bySize) < gap(own) ? bySize : own;
    if (!Number.isNaN(time)) last = time;
    return time;
  };
  return { ...UNIX_TIME, parse };
}
