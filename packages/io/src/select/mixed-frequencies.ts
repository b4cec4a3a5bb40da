import {
  type Diagnostic,
  listNames,
  mention,
  type Phrase,
  phrase,
  phraseOf,
  quote,
  warning,
} from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { type Dating, EDGE_DAYS } from "../periods/dating.ts";
import { PERIODS, type Period } from "../periods/period.ts";
import type { Series } from "../table/series.ts";
import { plural } from "../words.ts";
import { type Joined, type Track, valueAt } from "./join.ts";
import { gapsIn, isComplete, rowLabel } from "./missing.ts";

/** So many values in a row, each after two or more of the others' rows, are a coarser series and no holidays. */
const SPARSE_VALUES = 8;
/** Fewer will do if they keep the pace of a month or longer. */
const STEADY_VALUES = 4;

function isCoarser(chain: readonly number[], times: Float64Array): boolean {
  if (chain.length > SPARSE_VALUES) return true;
  if (chain.length < STEADY_VALUES) return false;
  const days = chain.slice(1).map((row, k) => (times[row] - times[chain[k]]) / DAY);
  return [PERIODS.monthly, PERIODS.quarterly, PERIODS.yearly].some(({ steps }) =>
    days.every((step) => step >= steps[0] - EDGE_DAYS && step <= steps[1] + EDGE_DAYS),
  );
}

function remedy(days: number, options: ReadOptions): Phrase {
  const period = Object.values(PERIODS).find(({ steps }) => days <= steps[1]);
  const choose = phrase`choose assets of one frequency with ${mention("assets")}`;
  if (!period || options.input === "losses" || options.probabilities !== undefined)
    return phrase`Bring them to one frequency, or ${choose}.`;
  const effect = holdsPrices(options)
    ? `take every price at the ${period.noun}'s end`
    : "compound the finer ones";
  return phrase`${mention("frequency", period.name, "Give")} to ${effect}, or ${choose}.`;
}

/** Says so if some series have values far more often than others. */
export function mixedFrequencies(
  series: readonly Series[],
  datings: readonly Dating[],
  options: ReadOptions,
): Diagnostic | undefined {
  const known = datings.flatMap(({ step, frequency, position, unit }, k) =>
    step === undefined
      ? []
      : { name: series[k].name, days: step >= 1 && step <= EDGE_DAYS ? 1 : step, frequency, position, unit },
  );
  known.sort((a, b) => a.days - b.days);
  const [finest, coarsest] = [known[0], known[known.length - 1]];
  const assets = known.filter(({ days }) => days > 1.7 * finest.days).map(({ name }) => name);
  if (assets.length === 0) return undefined;
  const alike = known.filter(({ frequency }) => frequency === coarsest.frequency).map(({ name }) => name);
  const effect = !holdsPrices(options)
    ? "so one row would hold periods of different lengths"
    : coarsest.position === "start"
      ? "and a price that is dated by the start of its period may be that of its end"
      : "so their prices meet on few dates";
  return warning(
    "mixed-frequencies",
    phrase`The values of ${listNames(alike, 3)} are ${coarsest.frequency} and those of ${quote(finest.name)} ${finest.frequency}, ${effect}. ${remedy(coarsest.days, options)}`,
    { assets },
  );
}

/** The same for returns that are coarser on only some of the rows that are used, as where a fund began monthly. */
export function coarserStretch(
  joined: Joined,
  tracks: readonly Track[],
  rows: Int32Array,
  options: ReadOptions,
): Diagnostic | undefined {
  const { times, unit, count } = joined;
  if (!times || unit === "time") return undefined;
  const gappy = tracks.filter((track) => !isComplete(track, count));
  const isShared = (row: number): boolean =>
    gappy.length < tracks.length || gappy.some((track) => !Number.isNaN(valueAt(track, row)));
  for (const track of gappy) {
    let chain: number[] = [];
    let skipped = 0;
    for (let row = rows[0]; row <= rows[rows.length - 1]; row++) {
      if (Number.isNaN(valueAt(track, row))) {
        if (skipped < 2 && isShared(row)) skipped++;
        continue;
      }
      if (skipped < 2 && isCoarser(chain, times)) break;
      if (skipped < 2) chain = [];
      chain.push(row);
      skipped = 0;
    }
    if (!isCoarser(chain, times)) continue;
    const [from, to] = [chain[0], chain[chain.length - 1]];
    const days = Math.round((times[to] - times[from]) / DAY / (chain.length - 1));
    const { name } = track.series;
    return warning(
      "mixed-frequencies",
      phrase`${quote(name)} has a value only about every ${days} days from ${rowLabel(joined, from)} to ${rowLabel(joined, to)}, so one row would hold periods of different lengths. Leave those dates out with ${mention("from")} or ${mention("to")}, or give ${options.input === "losses" ? "losses of one frequency" : "prices"}.`,
      { assets: [name], rows: [rowLabel(joined, from), rowLabel(joined, to)] },
    );
  }
  return undefined;
}

/** Where the gaps that a coarser series leaves are already warned of, that warning also gives their cause. */
export function withCause(
  costs: readonly Diagnostic[],
  mixed: Diagnostic | undefined,
): readonly Diagnostic[] {
  if (!mixed) return costs;
  const at = costs.findIndex(({ code }) => code === "many-gaps");
  if (at < 0) return [...costs, mixed];
  const { assets = [] } = costs[at];
  return costs.with(at, warning("many-gaps", phrase`${gapsIn(assets)} ${phraseOf(mixed)}`, { assets }));
}

/** Warns where prices lack a whole month or more, which makes one return span several periods. */
export function skippedPeriods(joined: Joined, rows: Int32Array, period: Period): Diagnostic[] {
  const { times } = joined;
  // Some markets close for a week.
  if (!times || period.name === "weekly") return [];
  const late = rows.filter(
    (row, i) => i > 0 && period.numberOf(times[row]) - period.numberOf(times[rows[i - 1]]) > 1,
  );
  if (late.length === 0) return [];
  const dates = Array.from(late, (row) => rowLabel(joined, row));
  return [
    warning(
      "skipped-periods",
      `A price is missing for some ${period.noun}s, which leaves ${plural(late.length, "return")} over more than one ${period.noun}. The first ends on ${dates[0]}.`,
      { rows: dates },
    ),
  ];
}
