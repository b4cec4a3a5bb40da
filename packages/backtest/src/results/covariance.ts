import { type Fact, joinWords, printable, rounded } from "@riskbudget/core";
import { describeCovariance } from "@riskbudget/models";
import { sum } from "@riskbudget/numerics";
import { sectionOf } from "@riskbudget/strategies";
import { simulationOf, strategyOf } from "../strategies/definition.ts";
import type { StrategyDecisions } from "../tasks/executor.ts";
import type { BacktestResult, StrategyResult } from "./result.ts";

export function meanShrinkage(parts: readonly StrategyDecisions[]): Pick<StrategyResult, "meanShrinkage"> {
  const all = parts.flatMap((part) => part.shrinkages ?? []);
  return all.length === 0 ? {} : { meanShrinkage: sum(all) / all.length };
}

/** Each estimator of the covariance that was asked for, with the strategies that rest on it. @internal */
export function covarianceFacts({ strategies }: Pick<BacktestResult, "strategies">): Fact[] {
  const users = new Map<string, string[]>();
  for (const { name, definition, meanShrinkage: mean } of strategies) {
    const own = sectionOf(strategyOf(definition) ?? {}, "covariance");
    const model = simulationOf(definition)?.model;
    const estimator = (own.name as string | undefined) ?? model?.covariance;
    if (estimator === undefined) continue;
    const shrunk = mean === undefined ? "" : `, mean shrinkage ${rounded(mean, 3)}`;
    const text =
      describeCovariance({ estimator, halfLife: (own.halfLife as number) ?? model?.halfLife }) + shrunk;
    users.set(text, [...(users.get(text) ?? []), printable(name)]);
  }
  return Array.from(users, ([text, names], i) => [
    i === 0 ? "Covariance" : "",
    `${text}, estimated on each date, for ${joinWords(names)}`,
  ]);
}
