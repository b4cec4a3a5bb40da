import { countOf, entriesByName, type Fact, printable, rounded, roundedPercent } from "@riskbudget/core";
import type { BacktestSettings } from "../study/study.ts";

const inPoints = (cost: number): string => `${rounded(1e4 * cost)} bp`;

/** More costs than this are given as a range. */
const MOST_LISTED = 8;

/** The costs by asset and the rules for trades that were asked for, for the terminal and the reports. @internal */
export function tradingFacts(
  { band, maxTurnover, delay, assetCosts, cost }: BacktestSettings,
  assets: number,
): Fact[] {
  const facts: Fact[] = [];
  if (assetCosts) {
    const named = entriesByName(assetCosts, "the costs");
    const costs = named.map(([, own]) => own).sort((a, b) => a - b);
    const own =
      named.length > MOST_LISTED
        ? `${inPoints(costs[0])} to ${inPoints(costs[costs.length - 1])} for ${named.length} assets`
        : named.map(([asset, one]) => `${printable(asset)} ${inPoints(one)}`).join(", ");
    facts.push(["Costs", named.length < assets ? `${own}, and ${inPoints(cost)} for the others` : own]);
  }
  if (band !== undefined)
    facts.push(["Band", `no trade while every weight is within ${roundedPercent(band, 4)} of its target`]);
  if (maxTurnover !== undefined) {
    const limit = roundedPercent(maxTurnover, 4);
    facts.push(["Turnover", `at most ${limit} a trade after the first; a larger one goes part of the way`]);
  }
  if (delay)
    facts.push(["Delay", `${countOf(delay, "row")} from a decision to its trade, in cash until the first`]);
  return facts;
}
