import { type Diagnostic, inputError, listNames, mention, phrase, quote, warning } from "@riskbudget/core";
import { DAY, floorToDay, formatDate } from "../cells/calendar.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { plural } from "../words.ts";
import { type Dating, EDGE_DAYS, lastUpTo } from "./dating.ts";
import type { Period } from "./period.ts";
import { isWeekend } from "./trading-days.ts";

/** A series before it was resampled, and the periods in which its resampled value is used. */
export interface ResampledAsset {
  readonly name: string;
  readonly dating: Dating;
  readonly used: ReadonlySet<number>;
}

/** Of prices, only a pause counts that leaves a period's close older than a long weekend would. */
function daysPassedOver(
  { dating: { times }, used }: ResampledAsset,
  days: Float64Array,
  period: Period,
  prices: boolean,
): number[] {
  const found: number[] = [];
  for (const day of days) {
    const before = lastUpTo(times, day + DAY - 1);
    if (times[before] >= day) continue;
    const number = period.numberOf(day);
    if (!used.has(number)) continue;
    const closes = before + 1 === times.length || period.numberOf(times[before + 1]) > number;
    if (!prices || (closes && day - floorToDay(times[before]) > EDGE_DAYS * DAY)) found.push(day);
  }
  return found;
}

/**
 * Resampling takes a pause of up to three weeks for a holiday, since nothing tells the two apart. This names the
 * weekdays on which an asset lacks a value that others have, and refuses them where gaps are errors.
 */
export function pausesPassedOver(
  assets: readonly ResampledAsset[],
  period: Period,
  options: ReadOptions,
): Diagnostic[] {
  const daily = assets.filter(({ dating: { step } }) => step !== undefined && step <= EDGE_DAYS);
  const datings = new Set(daily.map(({ dating }) => dating));
  if (datings.size < 2) return [];
  const traded = new Set<number>();
  for (const { times } of datings) for (const time of times) traded.add(floorToDay(time));
  const days = Float64Array.from(traded)
    .filter((day) => !isWeekend(day))
    .sort();
  const prices = holdsPrices(options);
  const paused = daily
    .map((asset) => ({ ...asset, days: daysPassedOver(asset, days, period, prices) }))
    .filter((asset) => asset.days.length > 0)
    .sort((a, b) => b.days.length - a.days.length);
  if (paused.length === 0) return [];

  const [{ name, dating, days: lacking }] = paused;
  const names = paused.map((asset) => asset.name);
  const first = formatDate(lacking[0], "day");
  const closes = new Set(lacking.map((day) => dating.times[lastUpTo(dating.times, day)]));
  const finding = prices
    ? `${quote(name)} has no price in the last days of ${plural(closes.size, period.noun)}, though others have; the first such close is that of ${formatDate([...closes][0], "day")}.`
    : `${quote(name)} has no return on ${plural(lacking.length, "weekday")} on which others have one, the first ${first}.`;
  const others = names.length > 1 ? ` There are such days in ${listNames(names.slice(1), 3)} too.` : "";
  const subject = { assets: names, rows: [first] };
  if (options.missing === "error") {
    throw inputError(
      "missing-value",
      phrase`${finding}${others} Fill them in, or ${mention("missing", "drop", "use")} to take them as holidays.`,
      subject,
    );
  }
  const effect = `They are taken as holidays. If values were lost instead, those ${period.noun}s are wrong.`;
  return [warning("taken-as-holidays", `${finding}${others} ${effect}`, subject)];
}
