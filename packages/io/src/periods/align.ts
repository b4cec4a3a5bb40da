import { type Diagnostic, inputError, listNames, mention, phrase, quote, warning } from "@riskbudget/core";
import { holdsPrices, type ReadOptions, type Resampling } from "../options.ts";
import type { Series } from "../table/series.ts";
import { type Dating, EDGE_DAYS, ownPeriods, type TimeRange } from "./dating.ts";
import { PERIODS, type Period } from "./period.ts";
import { resample } from "./resample.ts";

/** How rows were made into periods. */
export interface PeriodSummary {
  /** There is a row for each such period. */
  readonly frequency: Resampling;
  /** The assets that had finer rows. The others were only joined by period. */
  readonly resampled: readonly string[];
  /** The last date in each incomplete period that was left out at either end. */
  readonly incomplete: readonly string[];
}

export interface Aligned {
  readonly series: readonly Series[];
  readonly periods: PeriodSummary;
  readonly warnings: readonly Diagnostic[];
}

/** The frequency that all the series have, if they date one of its periods differently. */
function sharedPeriod(datings: readonly Dating[]): Period | undefined {
  const [{ period, unit }] = datings;
  if (!period || datings.some((dating) => dating.period !== period)) return undefined;
  if (datings.some((dating) => dating.unit !== unit)) return period;
  const dates = new Map<number, number>();
  for (const dating of new Set(datings)) {
    const numbers = ownPeriods(dating, period);
    for (const [i, time] of dating.times.entries()) {
      if (numbers[i + 1] === numbers[i]) continue;
      if ((dates.get(numbers[i]) ?? time) !== time) return period;
      dates.set(numbers[i], time);
    }
  }
  return undefined;
}

function checkFineEnough(series: readonly Series[], datings: readonly Dating[], period: Period): void {
  const steps = datings.map(({ step = 0 }) => step);
  const most = steps.reduce((a, b) => Math.max(a, b));
  if (most <= period.steps[1]) return;
  const k = steps.indexOf(most);
  const fitting = Object.values(PERIODS).find(({ steps }) => most <= steps[1]);
  const advice = fitting ? phrase`${mention("frequency", fitting.name, "Give")}, or leave` : "Leave";
  throw inputError(
    "frequency-too-fine",
    phrase`${quote(series[k].name)} has ${datings[k].frequency} values, which cannot be made ${period.name}. ${advice} it out with ${mention("assets")}.`,
    {
      option: "frequency",
      assets: series.filter((_, i) => steps[i] > period.steps[1]).map(({ name }) => name),
    },
  );
}

/** Says what is assumed where dates leave it open whether the values of a period cover the same days. */
export function assumptions(
  series: readonly Series[],
  datings: readonly Dating[],
  period: Period,
  options: ReadOptions,
): Diagnostic[] {
  const { noun } = period;
  const namesOf = (test: (dating: Dating) => boolean): string[] =>
    series.filter((_, k) => test(datings[k])).map(({ name }) => name);
  const apart = (test: (dating: Dating) => boolean, text: string): Diagnostic[] => {
    const assets = namesOf(test);
    if (assets.length === 0 || assets.length === series.length) return [];
    return [warning("dated-apart", `The values of ${listNames(assets, 3)} ${text}`, { assets })];
  };
  const uneven = namesOf(
    ({ period: own, step = 1 }) => own !== period && step > EDGE_DAYS && (!own || own.name === "weekly"),
  );
  const least = datings.reduce(
    (lag, dating) => Math.min(lag, Math.max(0, dating.lag)),
    Number.POSITIVE_INFINITY,
  );
  const byDay = datings.some(({ position }) => position !== "start");
  return [
    apart(
      ({ position, unit }) => byDay && position === "start" && unit === "day",
      holdsPrices(options)
        ? "are dated at the start of their periods, and are taken as the closing prices of those periods, as Yahoo's are. If they are the prices of that very day, or averages, they do not line up with the others."
        : `are dated at the start of their periods, and are taken for the ${noun} that begins there. If they are those of the ${noun} that has just ended, they are joined one ${noun} late: date them by its last day.`,
    ),
    apart(
      ({ period: own, lag }) => own?.name === "weekly" && lag === -2,
      "are dated on Sundays, and are taken for the week that ends there. If they stand for the week that follows, as Investing.com's do, date them five days later.",
    ),
    apart(
      ({ period: own, lag }) => lag - least > (own?.name === "weekly" ? 1 : 7),
      `are dated earlier in the ${noun} than the others. They are joined by ${noun}, so the returns overlap only in part, which understates their correlation.`,
    ),
    uneven.length === 0
      ? []
      : warning(
          "uneven-periods",
          `The values of ${listNames(uneven, 3)} span days that do not add up to ${noun}s. Each counts for the ${noun} in which it ends, so a ${noun} may close some days early.`,
          { assets: uneven },
        ),
  ].flat();
}

/**
 * Gives the series a row per period, if `frequency` asks for that, or if they all have one frequency but differ in their
 * dates. Otherwise they join on their dates as they are, and this returns undefined.
 */
export function alignPeriods(
  series: readonly Series[],
  datings: readonly Dating[] | undefined,
  range: TimeRange,
  options: ReadOptions,
): Aligned | undefined {
  const { frequency } = options;
  if (!datings && frequency) {
    const { file } = series.find(({ timeline }) => !timeline) ?? series[0];
    throw inputError(
      "no-dates",
      phrase`${mention("frequency")} needs dates, but ${quote(file.name)} has none. Add a date column, or leave the option out.`,
    );
  }
  const period = datings && (frequency ? PERIODS[frequency] : sharedPeriod(datings));
  if (!period) return undefined;
  checkFineEnough(series, datings, period);
  const { series: aligned, incomplete } = resample(series, datings, period, range, options);
  const resampled = series.filter((_, k) => datings[k].period !== period).map(({ name }) => name);
  return {
    series: aligned,
    periods: { frequency: period.name, resampled, incomplete },
    warnings: assumptions(series, datings, period, options),
  };
}
