import { setsLeverage } from "@riskbudget/strategies";
import { type Definition, strategyOf } from "../strategies/definition.ts";
import type { StrategyResult } from "./result.ts";

/** How much a strategy that chooses its size held, over rows of `width` weights. */
export function exposureOf(
  definition: Definition,
  weights: Float64Array,
  width: number,
): Pick<StrategyResult, "exposure"> {
  if (!definition.signed && !setsLeverage(strategyOf(definition)?.sizing)) return {};
  let [total, net, maxGross] = [0, 0, 0];
  for (let at = 0; at < weights.length; at += width) {
    let gross = 0;
    for (let i = at; i < at + width; i++) {
      gross += Math.abs(weights[i]);
      net += weights[i];
    }
    total += gross;
    maxGross = Math.max(maxGross, gross);
  }
  const periods = weights.length / width;
  return { exposure: { meanGross: total / periods, maxGross, meanCash: 1 - net / periods } };
}
