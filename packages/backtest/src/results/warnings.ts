import { joinWords, listNames, printable, quote } from "@riskbudget/core";
import { timeOf } from "../study/history.ts";
import type { Plan } from "../study/plan.ts";
import type { StrategyResult } from "./result.ts";

const YEAR = 365.25 * 86_400_000;
/** Exchanges differ from 252 days a year by less than this share. */
const USUAL_MISCOUNT = 0.05;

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
  return [
    ...stories,
    ...warnings.map(({ message, count, firstDate }) => `${onDates(count, firstDate)}. ${printable(message)}`),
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

/** Who joined, who left, who was never there, and how often a holiday stood in the way. */
export function universeWarnings({ market, rows, study }: Plan): string[] {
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
    joined.length > 0 && `Joined the universe: ${joinWords(joined)}.`,
    left.length > 0 &&
      `Left the universe after ${(study.settings.maxGap ?? 0) + 1} or more rows without a value, and sold at the last price: ${joinWords(left)}.`,
    never.length > 0 && `Never in the universe, for want of a full window: ${listNames(never)}.`,
    closed.length > 0 && `Nothing could be traded ${onDates(closed.length, closed[0])}, for want of a price.`,
  ].filter((warning) => warning !== false);
}
