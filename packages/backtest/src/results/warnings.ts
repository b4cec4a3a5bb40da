import { joinWords, listNames, printable, quote } from "@riskbudget/core";
import { timeOf } from "../study/history.ts";
import type { Plan } from "../study/plan.ts";
import { startTimeOf } from "../study/study.ts";
import type { RepeatedWarning, StrategyResult } from "./result.ts";

const YEAR = 365.25 * 86_400_000;
/** Exchanges differ from 252 days a year by less than this share. */
const USUAL_MISCOUNT = 0.07;
/** More warnings of one kind than this are summed up in one. */
const MOST_ALIKE = 3;

const onDates = (count: number, first: string): string =>
  count === 1 ? `on ${first}` : `on ${count} dates, the first ${first}`;

/** What befell the strategies, in brief. Those with the same story share a sentence. */
export function strategyWarnings(strategies: readonly StrategyResult[]): string[] {
  const names = new Map<string, string[]>();
  for (const strategy of strategies)
    for (const story of storiesOf(strategy))
      names.set(story, [...(names.get(story) ?? []), printable(strategy.name)]);
  return Array.from(names, ([story, sharers]) => `${joinWords(sharers)}: ${story}`);
}

function storiesOf({ failures, unconverged, warnings, statistics, turnover }: StrategyResult): string[] {
  const stories: string[] = [];
  if (failures.length > 0) {
    const { date, reason, message } = failures[0];
    const outcome = turnover[0] > 0 ? "kept the holdings" : "stayed in cash until the first success";
    stories.push(
      `failed ${onDates(failures.length, date)}, and ${statistics.rebalances > 0 ? outcome : "never left cash"} (${reason}). ${printable(message)}`,
    );
  }
  if (unconverged.length > 0)
    stories.push(
      `the model's fit did not converge ${onDates(unconverged.length, unconverged[0])}. The best found was used.`,
    );
  return [...stories, ...byKind(warnings).flatMap(inBrief)];
}

/** Warnings are of a kind if they open with the same words, names and numbers apart. */
function byKind(warnings: readonly RepeatedWarning[]): RepeatedWarning[][] {
  const kinds = new Map<string, RepeatedWarning[]>();
  for (const warning of warnings) {
    const words = warning.message.replace(/"[^"]*"|\[[^\]]*\]/g, "").match(/[a-z]+/gi) ?? [];
    const kind = words.slice(0, 5).join(" ");
    const alike = kinds.get(kind) ?? [];
    alike.push(warning);
    kinds.set(kind, alike);
  }
  return [...kinds.values()];
}

/** Which constraints bind changes from date to date, and a line for each set would bury the other warnings. */
function inBrief(alike: readonly RepeatedWarning[]): string[] {
  const tell = ({ message, count, firstDate }: RepeatedWarning): string =>
    `${onDates(count, firstDate)}. ${printable(message)}`;
  if (alike.length <= MOST_ALIKE) return alike.map(tell);
  const commonest = alike.reduce((best, one) => (one.count > best.count ? one : best));
  const others = alike.reduce((total, { count }) => total + count, 0) - commonest.count;
  return [
    `${tell(commonest)} Warnings like it came ${others} more times; the JSON lists them under the strategy.`,
  ];
}

/** Doubts about the rows in a year. Leaving out every market's holidays can cost a fifth of them. */
export function yearWarnings({ market, rows, study }: Plan): string[] {
  if (!study.history.dates)
    return [
      "The rows have no dates, so a year is taken to have 252 of them. If it has not, set the rows per year.",
    ];
  const { rowsPerYear } = study.settings;
  const years = (timeOf(market.label(market.rows - 1)) - timeOf(market.label(rows[0]))) / YEAR;
  const observed = (market.rows - 1 - rows[0]) / years;
  if (years < 1 || Math.abs(observed / rowsPerYear - 1) <= USUAL_MISCOUNT) return [];
  return [
    `Annual figures count ${Math.round(rowsPerYear)} rows as a year, but a calendar year here has about ${Math.round(observed)}. For figures per calendar year, set the rows per year to that.`,
  ];
}

/** A holiday at the close before the start puts off the first purchase. */
function lateStart({ market, rows, study }: Plan): string | false {
  const { start } = study.settings;
  return (
    start !== undefined &&
    timeOf(market.label(rows[0])) >= startTimeOf(start) &&
    `Nothing could be bought at the close before the start ${start}, for want of a price, so the first return is that of ${market.label(rows[0] + 1)}.`
  );
}

/** Who joined, who left, who was never there, and how often a holiday stood in the way. */
export function universeWarnings(plan: Plan): string[] {
  const { market, rows, study } = plan;
  const [joined, left]: string[][] = [[], []];
  const seen = new Set(market.members(rows[0]));
  const closed: string[] = [];
  for (let row = rows[0] + 1; row < market.rows - 1; row++) {
    if (!market.isOpen(row)) closed.push(market.label(row));
    const [before, now] = [market.members(row - 1), market.members(row)];
    if (before === now) continue;
    const event = (asset: number): string => `${quote(market.assets[asset])} on ${market.label(row)}`;
    joined.push(...now.filter((asset) => !before.includes(asset)).map(event));
    left.push(...before.filter((asset) => !now.includes(asset)).map(event));
    for (const asset of now) seen.add(asset);
  }
  const never = market.assets.filter((_, asset) => !seen.has(asset));
  return [
    lateStart(plan),
    joined.length > 0 && `Joined the universe: ${joinWords(joined)}.`,
    left.length > 0 &&
      `Left the universe after ${(study.settings.maxGap ?? 0) + 1} or more rows without a value, and sold at the last price: ${joinWords(left)}.`,
    never.length > 0 && `Never in the universe, for want of a full window: ${listNames(never)}.`,
    closed.length > 0 && `Nothing could be traded ${onDates(closed.length, closed[0])}, for want of a price.`,
  ].filter((warning) => warning !== false);
}
