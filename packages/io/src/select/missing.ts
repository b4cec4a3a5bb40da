import {
  type Diagnostic,
  type InputError,
  inputError,
  listNames,
  mention,
  type Phrase,
  phrase,
  quote,
  type Subject,
  warning,
} from "@riskbudget/core";
import { formatDate } from "../cells/calendar.ts";
import { plural } from "../words.ts";
import { type Joined, ownRow, type Track, valueAt } from "./join.ts";

export interface RowSpan {
  readonly first: number;
  readonly end: number;
}

/** An asset is named when it costs more than this share of the rows. */
const COSTLY = 1 / 5;

export const rowLabel = ({ times, unit }: Joined, row: number): string =>
  times ? formatDate(times[row], unit) : `row ${row + 1}`;

export const isComplete = ({ series, rows }: Track, count: number): boolean =>
  series.numbers.count === count && (rows?.length ?? count) === count;

/** For each row of the span, how many tracks have no value. */
export function countMissing(
  { count }: Joined,
  tracks: readonly Track[],
  { first, end }: RowSpan,
): Int32Array {
  const missing = new Int32Array(end - first);
  for (const track of tracks) {
    if (isComplete(track, count)) continue;
    for (let row = first; row < end; row++) if (Number.isNaN(valueAt(track, row))) missing[row - first]++;
  }
  return missing;
}

/** The track with each gap filled by the last value before it. */
export function carryForward(track: Track, count: number): Track {
  if (isComplete(track, count)) return track;
  const rows = new Int32Array(count);
  for (let row = 0, last = -1; row < count; row++) {
    if (!Number.isNaN(valueAt(track, row))) last = ownRow(track, row);
    rows[row] = last;
  }
  return { series: track.series, rows };
}

export function missingError(
  joined: Joined,
  { track, row }: { track: Track; row: number },
  advice: string | Phrase,
  subject: Subject,
): InputError {
  const { series } = track;
  const own = ownRow(track, row);
  const when = joined.times ? ` on ${rowLabel(joined, row)}` : "";
  return inputError(
    "missing-value",
    phrase`${series.place(own < 0 ? undefined : own)}: ${quote(series.name)} has no value${when}. ${advice}`,
    { ...subject, rows: [rowLabel(joined, row)] },
  );
}

export const gapsIn = (assets: readonly string[]): string =>
  `More than a fifth of the dates have no value for ${listNames(assets)}.`;

/** Names the assets that are young, delisted or full of gaps. */
export function costlyAssets(
  joined: Joined,
  tracks: readonly Track[],
  { first, end }: RowSpan,
  carried: boolean,
): Diagnostic[] {
  if (tracks.every((track) => isComplete(track, joined.count))) return [];
  const missing = countMissing(joined, tracks, { first, end });
  const history = missing.reduce((rows, count) => rows + (count < tracks.length ? 1 : 0), 0);
  const warnings: Diagnostic[] = [];
  const gappy: string[] = [];
  for (const track of tracks) {
    if (isComplete(track, joined.count)) continue;
    let [own, start, last] = [0, -1, -1];
    for (let row = first; row < end; row++) {
      if (Number.isNaN(valueAt(track, row))) continue;
      if (own++ === 0) start = row;
      last = row;
    }
    if (history - own <= COSTLY * history) continue;
    const { name } = track.series;
    if (own > 0 && end - first - (last + 1 - start) <= COSTLY * history) gappy.push(name);
    else {
      const span =
        own === 0
          ? "no values on these rows"
          : `values only from ${rowLabel(joined, start)} to ${rowLabel(joined, last)}`;
      const effect = carried && start === first ? "so its last price is repeated on" : "which costs";
      warnings.push(
        warning(
          "short-history",
          phrase`${quote(name)} has ${span}, ${effect} ${plural(history - own, "row")} of ${history}. Leave it out with ${mention("assets")} to avoid that.`,
          { assets: [name] },
        ),
      );
    }
  }
  if (gappy.length > 0) {
    warnings.push(
      warning("many-gaps", `${gapsIn(gappy)} The assets may differ in calendar or frequency.`, {
        assets: gappy,
      }),
    );
  }
  return warnings;
}
