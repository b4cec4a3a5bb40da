import {
  type BacktestResult,
  benchmarkFacts,
  covarianceFacts,
  financingFacts,
  ownSeed,
  reweightingFacts,
  ruleOf,
  simulationOf,
  strategyOf,
  tradingFacts,
} from "@riskbudget/backtest";
import { type Fact, joinWords } from "@riskbudget/core";
import { describeDraws } from "@riskbudget/strategies";
import { countOf, shortPercent, significant } from "../format.ts";
import { settingWords } from "../strategy-facts.ts";

function describeRule(rule: ReturnType<typeof ruleOf>): string {
  if (typeof rule === "string") return rule === "daily" ? "on every row" : rule;
  if ("every" in rule) return `every ${countOf(rule.every, "row")}`;
  return `once a share of the risk has drifted by ${shortPercent(rule.drift)}`;
}

/** How the portfolios were traded, in one line. */
export function describeTrading({ settings }: BacktestResult): string {
  const { cost, assetCosts, band } = settings;
  const flat = cost > 0 ? `a cost of ${significant(1e4 * cost)} bp` : "no cost";
  const outside = band === undefined ? "" : ` if outside a band of ${shortPercent(band)}`;
  return `${describeRule(ruleOf(settings))}${outside}, at ${assetCosts ? "costs by asset" : flat}`;
}

/** Each distinct way in which scenarios were made, with the strategies that share it. */
function scenarioFacts({ strategies }: BacktestResult): Fact[] {
  const users = new Map<string, string[]>();
  for (const { name, definition } of strategies) {
    const simulation = simulationOf(definition);
    if (!simulation) continue;
    const { model, scenarios, horizon } = simulation;
    const { name: modelName, ...own } = model;
    const aside = Object.keys(own).length === 0 ? "" : ` (${settingWords(own)})`;
    const source =
      scenarios === undefined
        ? "all in the window"
        : `${significant(scenarios, 15)} from ${modelName}${aside} on each date${describeDraws(simulation)}`;
    const seed = ownSeed(strategyOf(definition) ?? {});
    const text = `${source}, ${countOf(horizon, "row")} ahead${seed === undefined ? "" : `, from its own seed ${seed}`}`;
    users.set(text, [...(users.get(text) ?? []), name]);
  }
  return Array.from(users, ([text, names], i) => [
    i === 0 ? "Scenarios" : "",
    `${text}, for ${joinWords(names)}`,
  ]);
}

export function settingFacts(result: BacktestResult): Fact[] {
  const { window, expanding, maxGap, seed } = result.settings;
  return [
    ["Period", `${countOf(result.dates.length, "return")}, after the first purchase on ${result.startDate}`],
    ["Window", `${expanding ? "expanding from" : "rolling, of"} ${countOf(window, "return")}`],
    ["Rebalancing", describeTrading(result)],
    ...tradingFacts(result.settings, result.assets.length),
    [
      "Universe",
      maxGap === undefined ? "fixed" : `changing, with holidays of up to ${countOf(maxGap, "row")}`,
    ],
    ...financingFacts(result),
    ...benchmarkFacts(result),
    ...scenarioFacts(result),
    ...covarianceFacts(result),
    ...reweightingFacts(result.strategies),
    ["Seed", String(seed)],
  ];
}
