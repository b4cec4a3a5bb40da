import { type Diagnostic, inputError, listNames, mention, phrase, quote, warning } from "@riskbudget/core";
import { holdsPrices, type ReadOptions } from "../options.ts";
import type { Dating } from "../periods/dating.ts";
import { type Track, valueAt } from "../select/join.ts";
import { rowLabel } from "../select/missing.ts";
import type { Selection } from "../select/select.ts";
import { withValues } from "../table/series.ts";
import { RateLog } from "./rate-log.ts";
import type { Rates } from "./rates.ts";
import type { RateFile } from "./read-rates.ts";
import type { CurrencyUnit } from "./units.ts";
import { ValueTimes } from "./value-times.ts";

/** All that converting the chosen assets needs. Lists are parallel to the selection's tracks. */
export interface Conversion {
  readonly base: CurrencyUnit;
  readonly rates: Rates;
  readonly files: readonly RateFile[];
  readonly units: readonly (CurrencyUnit | undefined)[];
  readonly datings: readonly Dating[] | undefined;
}

/**
 * The selection in the base currency. Each value is converted at the date on which it stood in its file, so the result
 * is that of converting before resampling. It comes last all the same: only the rows in use then need a rate, and a
 * frozen price or a split is looked for before a moving rate can hide it.
 */
export function converted(selection: Selection, conversion: Conversion, options: ReadOptions): Selection {
  const { base, rates, files, units } = conversion;
  const names = selection.tracks.map(({ series }) => series.name);
  const times = units.map((unit, k) =>
    unit && unit.currency !== base.currency
      ? timesOf(selection, k, conversion.datings?.[k], options)
      : undefined,
  );
  const { warnings: cuts, ...used } = withKnownStarts(selection, times, options);
  const logs = new Map<string, RateLog>();
  const tracks = selection.tracks.map((track, k): Track => {
    const [unit, own] = [units[k], times[k]];
    if (!unit || unit.code === base.code) return track;
    const log = logs.get(unit.code) ?? new RateLog(unit.code);
    logs.set(unit.code, log);
    log.assets.push(names[k]);
    // Pence become pounds at any time, so a file of them needs no dates.
    const rateAt = (time = 0): number => log.use(time, rates.at(unit, time, names[k]));
    const values = new Float64Array(selection.joined.count).fill(Number.NaN);
    for (const row of used.rows) {
      const value = valueAt(track, row);
      if (Number.isNaN(value)) continue;
      if (holdsPrices(options)) {
        // A price that is carried over a holiday still moves with its currency.
        const isCarried = Number.isNaN(valueAt(selection.joined.tracks[k], row));
        values[row] = value * rateAt(isCarried ? own?.ofRow(row) : own?.end(row));
      } else {
        const before = rateAt(own?.start(row));
        values[row] = withGrowth(value, rateAt(own?.end(row)) / before, track, options);
      }
    }
    return { series: withValues(track.series, values), rows: undefined };
  });

  const assumed = names.filter((_, k) => !units[k]);
  const byStart = selection.periods?.resampled.length ? [] : names.filter((_, k) => times[k]?.isDatedByStart);
  return {
    ...selection,
    ...used,
    tracks,
    currency: {
      base: base.code,
      converted: Array.from(logs, ([currency, log]) => ({
        currency,
        assets: log.assets,
        rates: log.names(),
      })),
      assumed,
      files: files.map(({ name }) => name),
    },
    warnings: [
      ...selection.warnings,
      ...files.flatMap(({ warnings }) => warnings),
      ...doubts(base, assumed, byStart),
      ...cuts,
      ...[...logs.values()].flatMap((log) => log.warnings()),
    ],
  };
}

function timesOf(
  selection: Selection,
  k: number,
  dating: Dating | undefined,
  options: ReadOptions,
): ValueTimes {
  const { name, file, timeline } = selection.tracks[k].series;
  const subject = { option: "baseCurrency", assets: [name] };
  if (!dating || !selection.joined.times) {
    const text = phrase`${mention("baseCurrency")} needs dates to convert ${quote(name)}, but ${quote(file.name)} has none. Add a date column.`;
    throw inputError("no-dates", text, subject);
  }
  if (timeline?.doubt) throw timeline.doubt;
  const times = new ValueTimes(name, dating, selection.joined.times, selection);
  if (holdsPrices(options) || !times.isDatedByStart) return times;
  throw inputError(
    "unconvertible-input",
    phrase`The returns of ${quote(name)} are dated at the start of their periods, so ${mention("baseCurrency")} cannot tell which rates they span. Date them by their last day, or give prices.`,
    subject,
  );
}

/** A return needs the rate at its start, and no date says when the first of a file starts. */
function withKnownStarts(
  { joined, tracks, rows, times }: Selection,
  own: readonly (ValueTimes | undefined)[],
  options: ReadOptions,
): Pick<Selection, "rows" | "times" | "warnings"> {
  const isOpen = (track: Track, k: number): boolean =>
    own[k] !== undefined && !Number.isNaN(valueAt(track, 0)) && own[k].start(0) === undefined;
  if (holdsPrices(options) || rows[0] > 0 || !tracks.some(isOpen)) return { rows, times, warnings: [] };
  const about = { option: "baseCurrency", rows: [rowLabel(joined, 0)] };
  const finding = `No date says when the first return, that of ${about.rows[0]}, starts, so it cannot be converted`;
  if (rows.length === 1) throw inputError("no-rows", `${finding}. Give more rows, or prices.`, about);
  if (options.window !== undefined) {
    const text = phrase`${finding}. ${mention("window", rows.length - 1, "Give")} or less.`;
    throw inputError("window-too-long", text, about);
  }
  const warnings = [warning("first-return-left-out", `${finding}, and is left out.`, about)];
  return { rows: rows.subarray(1), times: times?.subarray(1), warnings };
}

/** A return, in the unit in which it is written, compounded with its currency's growth. */
function withGrowth(value: number, growth: number, { series }: Track, { input }: ReadOptions): number {
  const scale = series.numbers.percent || input === "percent-returns" ? 100 : 1;
  return input === "log-returns" ? value + scale * Math.log(growth) : value + (scale + value) * (growth - 1);
}

function doubts(
  { code }: CurrencyUnit,
  assumed: readonly string[],
  byStart: readonly string[],
): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (assumed.length > 0) {
    const text = phrase`No currency is stated for ${listNames(assumed)}, so ${assumed.length > 1 ? "they are" : "it is"} taken to be in ${code} already. To confirm that, add ${code} by itself to ${mention("currency")}.`;
    warnings.push(warning("currency-assumed", text, { option: "currency", assets: assumed }));
  }
  if (byStart.length > 0) {
    const text = `The prices of ${listNames(byStart)} are dated at the start of their periods, and take the rates of those dates. If they are the periods' closing prices, as Yahoo's are, the rates must be dated likewise.`;
    warnings.push(warning("rates-at-period-start", text, { option: "fx", assets: byStart }));
  }
  return warnings;
}
