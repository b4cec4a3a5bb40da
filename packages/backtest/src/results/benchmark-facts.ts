import { type Fact, printable, roundedPercent } from "@riskbudget/core";
import { fixedWeights, sectionOf } from "@riskbudget/strategies";
import { strategyOf } from "../strategies/definition.ts";
import type { BacktestResult } from "./result.ts";

/** What the benchmark is, for the terminal and the reports. @internal */
export function benchmarkFacts({ strategies, benchmark }: BacktestResult): Fact[] {
  const chosen = strategies.find(({ name }) => name === benchmark);
  if (!chosen) return [];
  const { name, weights } = sectionOf(strategyOf(chosen.definition) ?? {}, "objective");
  if (name !== "fixed") return [["Benchmark", printable(chosen.name)]];
  const parts = Array.from(
    fixedWeights(weights),
    ([asset, weight]) => `${asset} ${roundedPercent(weight, 4)}`,
  );
  return [["Benchmark", printable(`${parts.join(", ")}, traded as the strategies are`)]];
}
