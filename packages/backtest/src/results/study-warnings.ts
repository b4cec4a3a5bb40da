import { type Diagnostic, joinWords, listNames, quote, type Subject, warning } from "@riskbudget/core";
import { timeOf } from "../study/history.ts";
import type { Plan } from "../study/plan.ts";
import { startTimeOf } from "../study/study.ts";
import { onDates } from "./strategy-warnings.ts";

/** A holiday at the close before the start puts off the first purchase. */
function lateStart({ market, rows, study }: Plan): Diagnostic | false {
  const { start } = study.settings;
  return (
    start !== undefined &&
    timeOf(market.label(rows[0])) >= startTimeOf(start) &&
    warning(
      "late-start",
      `Nothing could be bought at the close before the start ${start}, for want of a price, so the first return is that of ${market.label(rows[0] + 1)}.`,
      { option: "start", rows: [market.label(rows[0] + 1)] },
    )
  );
}

/** Who joined, who left, who was never there, and how often a holiday stood in the way. */
export function universeWarnings(plan: Plan): Diagnostic[] {
  const { market, rows, study } = plan;
  const [joined, left]: [asset: string, date: string][][] = [[], []];
  const seen = new Set(market.members(rows[0]));
  const closed: string[] = [];
  for (let row = rows[0] + 1; row < market.rows - 1; row++) {
    if (!market.isOpen(row)) closed.push(market.label(row));
    const [before, now] = [market.members(row - 1), market.members(row)];
    if (before === now) continue;
    const event = (asset: number): [string, string] => [market.assets[asset], market.label(row)];
    const [were, are] = [new Set(before), new Set(now)];
    joined.push(...now.filter((asset) => !were.has(asset)).map(event));
    left.push(...before.filter((asset) => !are.has(asset)).map(event));
    for (const asset of now) seen.add(asset);
  }
  const never = market.assets.filter((_, asset) => !seen.has(asset));
  const listed = (events: typeof joined): string =>
    joinWords(events.map(([asset, date]) => `${quote(asset)} on ${date}`));
  const about = (events: typeof joined): Subject => ({
    assets: events.map(([asset]) => asset),
    rows: events.map(([, date]) => date),
  });
  return [
    lateStart(plan),
    joined.length > 0 && warning("assets-joined", `Joined the universe: ${listed(joined)}.`, about(joined)),
    left.length > 0 &&
      warning(
        "assets-left",
        `Left the universe after ${(study.settings.maxGap ?? 0) + 1} or more rows without a value, and sold at the last price: ${listed(left)}.`,
        about(left),
      ),
    never.length > 0 &&
      warning("never-in-universe", `Never in the universe, for want of a full window: ${listNames(never)}.`, {
        assets: never,
      }),
    closed.length > 0 &&
      warning(
        "market-closed",
        `Nothing could be traded ${onDates(closed.length, closed[0])}, for want of a price.`,
        { rows: closed.slice(0, 1) },
      ),
  ].filter((found) => found !== false);
}
