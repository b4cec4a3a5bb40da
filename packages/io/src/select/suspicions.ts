import { listNames, quote, rounded } from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import type { InputKind } from "../options.ts";
import { plural } from "../words.ts";
import { frequencyOf, medianStep } from "./frequency.ts";
import { type Joined, type Track, valueAt } from "./join.ts";
import { rowLabel } from "./missing.ts";

const SAMPLE_ROWS = 500;
const MOST_JUMPS = 5;

/** What a stretch of a series looks like, as written. */
interface Looks {
  readonly name: string;
  readonly percent: boolean;
  readonly count: number;
  readonly least: number;
  readonly mean: number;
  readonly spread: number;
  /** The mean squared step over twice the variance: near 0 for prices, and near 1 for independent draws. */
  readonly roughness: number;
}

function looksOf(track: Track, rows: Int32Array): Looks {
  const values = Float64Array.from(rows.subarray(-SAMPLE_ROWS), (row) => valueAt(track, row)).filter(
    (value) => !Number.isNaN(value),
  );
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  let [squares, steps] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    squares += (values[i] - mean) ** 2;
    if (i > 0) steps += (values[i] - values[i - 1]) ** 2;
  }
  const { name, numbers } = track.series;
  const spread = Math.sqrt(squares / values.length);
  return {
    name,
    percent: numbers.percent,
    count: values.length,
    least: Math.min(...values),
    mean,
    spread,
    roughness: steps / (2 * squares),
  };
}

/** Warns where the numbers look like another kind than was given. */
export function otherKind(
  kind: InputKind,
  tracks: readonly Track[],
  rows: Int32Array,
  times: Float64Array | undefined,
): string[] {
  const all = tracks.map((track) => looksOf(track, rows));
  const most = (test: (looks: Looks) => boolean): boolean => 2 * all.filter(test).length > all.length;
  if (kind === "prices") {
    const rough = most(({ count, roughness, percent }) => percent || (count >= 30 && roughness > 0.7));
    return rough
      ? [
          "The numbers look like returns or losses rather than prices. If they are, say so with --input; gross returns need 1 taken off first.",
        ]
      : [];
  }
  const level = kind === "percent-returns" ? 2 : 0.5;
  const prices = all.filter(
    ({ least, mean, count, roughness, percent }) =>
      !percent && least > 0 && mean > level && (count < 30 ? kind !== "losses" : roughness < 0.4),
  );
  if (prices.length > 0) {
    return [
      `The numbers of ${listNames(
        prices.map(({ name }) => name),
        3,
      )} look like prices rather than ${kind}. If they are, give --input prices.`,
    ];
  }
  if (kind === "losses") return [];
  const perYear = times && frequencyOf(times)?.perYear;
  if (kind === "percent-returns") {
    const small = all.every(
      ({ spread, percent }) => !percent && (perYear ? spread * Math.sqrt(perYear) < 1 : spread < 0.06),
    );
    return small
      ? ["The numbers look like fractions rather than percent. If 0.01 means 1%, give --input returns."]
      : [];
  }
  const large = most(
    ({ spread, percent }) => !percent && (perYear ? spread * Math.sqrt(perYear) > 3 : spread > 0.4),
  );
  const ruinous = kind === "returns" && all.some(({ least, percent }) => least < (percent ? -100 : -1));
  return large || ruinous
    ? [
        `The numbers look like percent rather than fractions${ruinous ? ": some are below -1" : ""}. If 1 means 1%, give --input percent-returns.`,
      ]
    : [];
}

/** The split, such as "2-for-1", that would divide a price by about this factor. */
function splitName(factor: number): string | undefined {
  const size = Math.max(factor, 1 / factor);
  const [more, fewer, tolerance] =
    size < 1.75 ? [3, 2, 0.025] : Math.abs(size - 2.5) < 0.1 ? [5, 2, 0.04] : [Math.round(size), 1, 0.09];
  // Reverse splits come in whole numbers.
  if (Math.abs((size * fewer) / more - 1) > tolerance || (factor < 1 && fewer > 1)) return undefined;
  return factor > 1 ? `${more}-for-${fewer}` : `${fewer}-for-${more}`;
}

/** Warns of price jumps that are far outside an asset's habit and close to a ratio of shares. */
export function splitJumps(joined: Joined, tracks: readonly Track[], rows: Int32Array): string[] {
  const warnings: string[] = [];
  let found = 0;
  for (const track of tracks) {
    const jumps: [row: number, before: number, after: number][] = [];
    let [before, moved, calm] = [Number.NaN, 0, 0];
    for (let i = 0; i < rows.length; i++) {
      const price = valueAt(track, rows[i]);
      if (Number.isNaN(price)) continue;
      if (price > 1.45 * before || before > 1.45 * price) jumps.push([rows[i], before, price]);
      else if (before > 0) {
        moved += Math.abs(price / before - 1);
        calm++;
      }
      before = price;
    }
    // Where jumps are the habit, as among random draws, none of them stands out.
    if (jumps.length > 1 + calm / 10) continue;
    for (const [row, from, to] of jumps) {
      const split = splitName(from / to);
      // A volatile share does lose a third in a day now and then.
      const least = ((split === "3-for-2" ? 20 : 6) * moved) / calm;
      if (!split || Math.abs(Math.log(from / to)) < least || ++found > MOST_JUMPS) continue;
      warnings.push(
        `${quote(track.series.name)} moves from ${rounded(from, 6)} to ${rounded(to, 6)} on ${rowLabel(joined, row)}, which looks like an unadjusted ${split} split. Check that the prices are adjusted.`,
      );
    }
  }
  return found > MOST_JUMPS
    ? [...warnings, `The prices hold ${plural(found - MOST_JUMPS, "more jump")} of that kind.`]
    : warnings;
}

/** Warns of a return that spans far more time than the others. */
export function longStep(joined: Joined, rows: Int32Array, times: Float64Array): string[] {
  let longest = 1;
  for (let i = 2; i < times.length; i++)
    if (times[i] - times[i - 1] > times[longest] - times[longest - 1]) longest = i;
  const step = times[longest] - times[longest - 1];
  if (!(step > 30 * DAY && step > 5 * medianStep(times))) return [];
  const [from, to] = [rowLabel(joined, rows[longest - 1]), rowLabel(joined, rows[longest])];
  return [
    `There are no rows between ${from} and ${to}, so one return spans ${plural(Math.round(step / DAY), "day")}.`,
  ];
}
