import { InputError, type Scenarios, type Solution } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import type { StrategySolution } from "@riskbudget/strategies";
import { readMeasure } from "../measure-name.ts";
import { type LossDistribution, lossDistribution } from "./loss-distribution.ts";

/** All that a page needs of the scenarios, as plain data that a worker can send. */
export interface PortfolioLosses extends LossDistribution {
  /** The number of scenarios. */
  readonly count: number;
  /** Whether a model made them. */
  readonly simulated: boolean;
  /** Whether they have probabilities of their own. */
  readonly weighted: boolean;
}

export interface Holding {
  readonly assets: readonly string[];
  readonly weights: readonly number[];
  readonly measure?: string;
  readonly risk?: number;
}

/** The level of the VaR and the tail under a measure that has none. */
const USUAL_LEVEL = 0.95;

/** The distribution of the losses of a solution's weights, or of its witness. An infeasible one has neither. */
export function solutionLosses(
  solution: Solution | StrategySolution,
  scenarios: Scenarios,
): PortfolioLosses | undefined {
  if (solution.status === "infeasible") return undefined;
  const weights = solution.status === "no-solution" ? solution.witness : solution.weights;
  return holdingLosses({ ...solution, weights }, scenarios);
}

export function holdingLosses(holding: Holding, scenarios: Scenarios): PortfolioLosses {
  const { count, simulated, probabilities } = scenarios;
  const { shortfallLevel: level = USUAL_LEVEL, demeaned } = readMeasure(holding.measure ?? "");
  const distribution = lossDistribution(lossesOf(holding, scenarios, demeaned), { level, probabilities });
  return { ...distribution, count, simulated, weighted: probabilities !== undefined };
}

function lossesOf({ assets, weights }: Holding, scenarios: Scenarios, demeaned: boolean): Float64Array {
  if (assets.length !== scenarios.assets.length || assets.some((asset, i) => asset !== scenarios.assets[i])) {
    throw new InputError(
      "invalid-scenarios",
      "The scenarios have other assets than the result, or another order. Give those that it was computed from.",
    );
  }
  const exposures = Float64Array.from(weights);
  const losses = scenarios.multiply(exposures);
  const mean = dot(scenarios.meanLosses, exposures);
  return demeaned ? losses.map((loss) => loss - mean) : losses;
}
