import { type Fact, returnStatistics, rounded, roundedPercent } from "@riskbudget/core";
import type { LeverageSettings } from "@riskbudget/strategies";
import { strategyOf } from "../strategies/definition.ts";
import type { BacktestResult } from "./result.ts";

function sizingWords({
  targetVolatility,
  targetRisk,
  leverage,
  maxLeverage,
}: LeverageSettings = {}): string[] {
  const words = [
    targetVolatility && `a volatility of ${roundedPercent(targetVolatility, 4)} a year`,
    targetRisk && `a risk of ${roundedPercent(targetRisk, 4)}`,
    leverage && `${rounded(leverage)} times the weights`,
    maxLeverage && `a gross of at most ${rounded(maxLeverage)}`,
  ];
  return words.flatMap((part) => part || []);
}

/** Each levered strategy's aim and what it held, and the rates on cash, in words. @internal */
export function financingFacts({ strategies, settings, riskFreeReturns }: BacktestResult): Fact[] {
  const lines = strategies.flatMap(({ name, definition, exposure }) => {
    if (!exposure) return [];
    const aim = sizingWords(strategyOf(definition)?.sizing).join(" and ") || "its own sizes";
    const { meanGross, maxGross, meanCash } = exposure;
    return `${name}: ${aim}; gross ${meanGross.toFixed(2)} on average and ${maxGross.toFixed(2)} at most, cash ${meanCash.toFixed(2)}`;
  });
  const facts = lines.map((line, i): Fact => [i === 0 ? "Leverage" : "", line]);
  const { riskFree, borrowSpread, shortFee, rowsPerYear } = settings;
  if (riskFreeReturns) {
    const rate =
      typeof riskFree === "number" ? riskFree : returnStatistics(riskFreeReturns, rowsPerYear).annualReturn;
    const source = typeof riskFree === "number" ? "" : " on average, by date";
    facts.push([
      "Risk-free rate",
      `${roundedPercent(rate, 3)} a year${source}; Sharpe and Sortino ratios are above it`,
    ]);
  } else if (lines.length > 0 && !borrowSpread) facts.push(["Risk-free rate", "none, so borrowing is free"]);
  if (borrowSpread) facts.push(["Borrowing spread", `${rounded(1e4 * borrowSpread)} bp a year`]);
  if (shortFee) facts.push(["Short fee", `${rounded(1e4 * shortFee)} bp a year`]);
  return facts;
}
