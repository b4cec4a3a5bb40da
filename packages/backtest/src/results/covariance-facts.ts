import { type Fact, joinWords, printable } from "@riskbudget/core";
import { describeCovariance } from "@riskbudget/models";
import { sectionOf } from "@riskbudget/strategies";
import { simulationOf, strategyOf } from "../strategies/definition.ts";
import type { BacktestResult } from "./result.ts";

/** Each estimator of the covariance that was asked for, with the strategies that rest on it. @internal */
export function covarianceFacts({ strategies }: Pick<BacktestResult, "strategies">): Fact[] {
  const users = new Map<string, string[]>();
  for (const { name, definition } of strategies) {
    const own = sectionOf(strategyOf(definition) ?? {}, "covariance");
    const model = simulationOf(definition)?.model;
    const estimator = (own.name as string | undefined) ?? model?.covariance;
    if (estimator === undefined) continue;
    const text = describeCovariance({ estimator, halfLife: (own.halfLife as number) ?? model?.halfLife });
    users.set(text, [...(users.get(text) ?? []), printable(name)]);
  }
  return Array.from(users, ([text, names], i) => [
    i === 0 ? "Covariance" : "",
    `${text}, estimated on each date, for ${joinWords(names)}`,
  ]);
}
