import { type Diagnostic, joinWords, mention, phrase, quote, warning } from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import { plural } from "../words.ts";
import { type Joined, type Track, valueAt } from "./join.ts";
import { rowLabel } from "./missing.ts";

/** No market's holiday is longer: three weeks, or 15 rows where there are no dates. */
const HOLIDAY = { milliseconds: 21 * DAY, rows: 15 };

const hasValue = (track: Track, row: number): boolean => !Number.isNaN(valueAt(track, row));

/** A price after a dropped row makes up for it, but a dropped row of returns is lost to whoever compounds them. */
export function lostReturns(joined: Joined, tracks: readonly Track[], rows: Int32Array): Diagnostic[] {
  const lost: number[] = [];
  for (let k = 1; k < rows.length; k++)
    for (let row = rows[k - 1] + 1; row < rows[k]; row++)
      if (tracks.some((track) => hasValue(track, row))) lost.push(row);
  if (lost.length === 0) return [];
  return [
    warning(
      "lost-returns",
      phrase`What the other assets earned is lost on ${plural(lost.length, "row")} left out for a missing value, the first ${rowLabel(joined, lost[0])}, so compounded returns are wrong. Give prices, or keep the gaps with ${mention("universe", "changing")}.`,
      { rows: [rowLabel(joined, lost[0])] },
    ),
  ];
}

/** A price that is carried past a delisting or through a suspension makes the asset look safe. */
export function stalePrices(
  joined: Joined,
  given: readonly Track[],
  rows: Int32Array,
  isHistory: boolean,
): Diagnostic[] {
  const { times } = joined;
  const isLong = (from: number, to: number): boolean =>
    times ? times[to] - times[from] > HOLIDAY.milliseconds : to - from > HOLIDAY.rows;
  const stale = given.flatMap((track) => {
    let since = -1;
    for (const row of rows) {
      if (hasValue(track, row)) since = -1;
      else if (since < 0) since = row;
      else if (isLong(since, row)) return [{ name: track.series.name, from: rowLabel(joined, since) }];
    }
    return [];
  });
  if (stale.length === 0) return [];
  const listed = joinWords(stale.map(({ name, from }) => `${quote(name)} from ${from}`));
  const advice = isHistory
    ? phrase`To let assets leave, ${mention("universe", "changing", "use")} instead.`
    : phrase`To leave those rows out, ${mention("missing", "drop", "use")} instead.`;
  return [
    warning(
      "stale-prices",
      phrase`A price is carried for over three weeks, which makes the asset look safer than it was: ${listed}. ${advice}`,
      { assets: stale.map(({ name }) => name), rows: [...new Set(stale.map(({ from }) => from))] },
    ),
  ];
}
