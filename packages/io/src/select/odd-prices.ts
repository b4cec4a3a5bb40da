import {
  type Diagnostic,
  listNames,
  medianStep,
  mention,
  phrase,
  quote,
  rounded,
  warning,
} from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import type { InputKind } from "../options.ts";
import { plural } from "../words.ts";
import { type Joined, type Track, valueAt } from "./join.ts";
import { rowLabel } from "./missing.ts";

const MOST_JUMPS = 5;
const LEAST_JUMP = 1.45;

/** The split, such as "2-for-1", that would divide a price by about this factor. */
function splitName(factor: number): string | undefined {
  if (isHundredfold(factor)) return undefined;
  const size = Math.max(factor, 1 / factor);
  const [more, fewer, tolerance] =
    size < 1.75 ? [3, 2, 0.025] : Math.abs(size - 2.5) < 0.1 ? [5, 2, 0.04] : [Math.round(size), 1, 0.09];
  // Reverse splits come in whole numbers.
  if (Math.abs((size * fewer) / more - 1) > tolerance || (factor < 1 && fewer > 1)) return undefined;
  return factor > 1 ? `${more}-for-${fewer}` : `${fewer}-for-${more}`;
}

/** Whether a price changes about a hundredfold, as where its unit slips. The day's own move comes on top. */
const isHundredfold = (factor: number): boolean =>
  Math.abs(Math.abs(Math.log(factor)) - Math.log(100)) < 0.22;

/** One warning for an asset, however often its unit slips to and fro. `move` says what happens on the first row. */
function unitSlip(name: string, move: string, dates: readonly string[]): Diagnostic {
  const again = dates.length > 1 ? `, and likewise on ${plural(dates.length - 1, "later row")}` : "";
  return warning(
    "possible-unit-slip",
    `${quote(name)} ${move} on ${dates[0]}${again}. A hundredfold jump looks like a slip between pence and pounds, or cents and a whole unit. Put its prices in one unit.`,
    { assets: [name], rows: dates },
  );
}

/** Warns of prices that jump a hundredfold, or of returns that came from such prices. */
export function unitSlips(
  joined: Joined,
  tracks: readonly Track[],
  rows: Int32Array,
  kind: InputKind,
): Diagnostic[] {
  // A scenario may well lose 99%, so returns are suspect only where they are a history.
  if (kind === "losses" || (kind !== "prices" && !joined.times)) return [];
  return tracks.flatMap((track) => {
    const scale = kind === "percent-returns" || track.series.numbers.percent ? 0.01 : 1;
    const dates: string[] = [];
    let [move, before, count, calm] = ["", Number.NaN, 0, 0];
    for (let i = 0; i < rows.length; i++) {
      const value = valueAt(track, rows[i]);
      if (Number.isNaN(value)) continue;
      const factor =
        kind === "prices"
          ? value / before
          : kind === "log-returns"
            ? Math.exp(scale * value)
            : 1 + scale * value;
      count++;
      if (factor > 0.8 && factor < 1.25) calm++;
      else if (isHundredfold(factor)) {
        move ||=
          kind === "prices"
            ? `moves from ${rounded(before, 6)} to ${rounded(value, 6)}`
            : `has a return of ${rounded(value, 6)}`;
        dates.push(rowLabel(joined, rows[i]));
      }
      before = value;
    }
    // Among numbers that are wild throughout, such as percent taken for fractions, none stands out.
    return dates.length > 0 && calm >= 0.9 * (count - dates.length - 1)
      ? unitSlip(track.series.name, move, dates)
      : [];
  });
}

/** Whether a price ever moves by nearly a half. Few do, and the others need no search for splits or slips. */
export function hasJumps(track: Track, rows: Int32Array): boolean {
  let before = Number.NaN;
  for (let i = 0; i < rows.length; i++) {
    const price = valueAt(track, rows[i]);
    if (price > LEAST_JUMP * before || before > LEAST_JUMP * price) return true;
    if (!Number.isNaN(price)) before = price;
  }
  return false;
}

type Jump = [row: number, before: number, after: number];

/** An asset's moves by nearly a half or more, and the mean size of its other moves. */
function findJumps(track: Track, rows: Int32Array): { jumps: Jump[]; usualMove: number } {
  const jumps: Jump[] = [];
  let before = Number.NaN;
  let moved = 0;
  let calm = 0;
  for (let i = 0; i < rows.length; i++) {
    const price = valueAt(track, rows[i]);
    if (Number.isNaN(price)) continue;
    if (price > LEAST_JUMP * before || before > LEAST_JUMP * price) jumps.push([rows[i], before, price]);
    else if (before > 0) {
      moved += Math.abs(price / before - 1);
      calm++;
    }
    before = price;
  }
  // Where jumps are common, as among random draws, none of them stands out.
  return { jumps: jumps.length > 2 + calm / 10 ? [] : jumps, usualMove: moved / Math.max(calm, 1) };
}

/** Warns of price jumps that are far larger than an asset's usual moves and close to a ratio of shares. */
export function splitJumps(joined: Joined, tracks: readonly Track[], rows: Int32Array): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const unlisted: string[] = [];
  for (const track of tracks) {
    const { jumps, usualMove } = findJumps(track, rows);
    for (const [row, from, to] of jumps) {
      const split = splitName(from / to);
      // A volatile share does lose a third in a day now and then.
      const least = (split === "3-for-2" ? 20 : 6) * usualMove;
      if (!split || Math.abs(Math.log(from / to)) < least) continue;
      const { name } = track.series;
      if (warnings.length === MOST_JUMPS) {
        unlisted.push(name);
        continue;
      }
      warnings.push(
        warning(
          "possible-split",
          `${quote(name)} moves from ${rounded(from, 6)} to ${rounded(to, 6)} on ${rowLabel(joined, row)}, which looks like an unadjusted ${split} split. Check that the prices are adjusted.`,
          { assets: [name], rows: [rowLabel(joined, row)] },
        ),
      );
    }
  }
  if (unlisted.length === 0) return warnings;
  const more = `The prices hold ${plural(unlisted.length, "more jump")} of that kind.`;
  return [...warnings, warning("more-possible-splits", more, { assets: [...new Set(unlisted)] })];
}

/** Warns of a return that spans far more time than the others. */
export function longStep(joined: Joined, rows: Int32Array, times: Float64Array): Diagnostic[] {
  let longest = 1;
  for (let i = 2; i < times.length; i++)
    if (times[i] - times[i - 1] > times[longest] - times[longest - 1]) longest = i;
  const step = times[longest] - times[longest - 1];
  if (!(step > 30 * DAY && step > 5 * medianStep(times))) return [];
  const [from, to] = [rowLabel(joined, rows[longest - 1]), rowLabel(joined, rows[longest])];
  return [
    warning(
      "long-period",
      `There are no rows between ${from} and ${to}, so one return spans ${plural(Math.round(step / DAY), "day")}.`,
      { rows: [from, to] },
    ),
  ];
}

/**
 * Warns where four neighbouring assets behave like one asset's open, high, low and close: on every row two of them
 * lie within the narrow band of the other two, and they take turns to be the higher.
 */
export function disguisedFields(tracks: readonly Track[], rows: Int32Array): Diagnostic[] {
  const sample = Array.from(rows.subarray(-60));
  for (let first = 0; sample.length >= 20 && first < 3 && first + 4 <= tracks.length; first++) {
    const four = tracks.slice(first, first + 4);
    const never = (one: Track, other: Track): boolean =>
      sample.every((row) => valueAt(one, row) <= valueAt(other, row));
    const high = four.find((track) => four.every((other) => never(other, track)));
    const low = four.find((track) => four.every((other) => never(track, other)));
    if (!high || !low || high === low) continue;
    const [one, other] = four.filter((track) => track !== high && track !== low);
    const narrow =
      sample.filter((row) => valueAt(high, row) < 1.1 * valueAt(low, row)).length > sample.length / 2;
    if (!narrow || never(one, other) || never(other, one)) continue;
    const assets = four.map(({ series }) => series.name);
    return [
      warning(
        "fields-as-assets",
        phrase`${listNames(assets)} are taken as assets, but look like one asset's open, high, low and close. If they are, choose one with ${mention("column")}.`,
        { assets },
      ),
    ];
  }
  return [];
}
