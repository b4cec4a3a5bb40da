import {
  checkOptions,
  inputError,
  type OptionTable,
  type RiskMeasure,
  type RiskOracle,
  type Scenarios,
  scenarioOracle,
} from "@riskbudget/core";
import type { Objective } from "../problem/objective.ts";
import type { Cut } from "../proof/certificate.ts";
import { type CuttingPlaneProblem, SOLVE_OPTION_TABLE } from "./options.ts";
import { type CertifiedSolution, solve } from "./solve.ts";

/** What `shortfallCuttingPlane` takes: scenarios and a measure in place of an oracle. */
export interface ShortfallProblem extends Omit<CuttingPlaneProblem, "oracle"> {
  /** The losses that the measure is taken over. */
  readonly scenarios: Scenarios;
  /** An Expected Shortfall. */
  readonly measure: RiskMeasure;
}

/**
 * The paper's Algorithm 1: cutting planes for Expected Shortfall, with the VaR t as a variable of the master.
 * It cuts t + E[(loss − t)₊]/(1 − level), whose minimum over t is the ES, and gives the same proof as `cuttingPlane`.
 */
export function shortfallCuttingPlane(problem: ShortfallProblem): CertifiedSolution {
  const table: OptionTable<ShortfallProblem> = {
    ...SOLVE_OPTION_TABLE,
    scenarios: true,
    measure: true,
    budgets: true,
    start: true,
    constraints: true,
  };
  checkOptions(problem, table, "shortfallCuttingPlane");
  const { scenarios, measure, ...options } = problem;
  const oracle = scenarioOracle(scenarios, measure);
  const parts = measure.decomposition?.kind === "shortfall" ? measure.decomposition.parts : [];
  if (parts.length !== 1 || parts[0].weight !== 1) {
    throw inputError(
      "unsupported-measure",
      `The Rockafellar–Uryasev algorithm solves only a plain Expected Shortfall, not ${measure.name}. Use the cutting-plane algorithm.`,
      { option: "measure" },
    );
  }
  return solve({ ...options, oracle }, shortfallObjective(scenarios, parts[0].level, oracle));
}

/** A cut reads g·v + (1 − π)·t, where π is the probability of a loss above t over 1 − level. */
function shortfallObjective(scenarios: Scenarios, level: number, oracle: RiskOracle): Objective {
  const { count, probabilities } = scenarios;
  const assets = scenarios.assets.length;
  const losses = new Float64Array(count);
  const weights = new Float64Array(count);

  /** Fills the weights from the losses, and returns the objective and π. */
  const weigh = (threshold: number): { value: number; mass: number } => {
    const equal = 1 / (count * (1 - level));
    let value = threshold;
    let above = 0;
    weights.fill(0);
    for (let j = 0; j < count; j++) {
      if (!(losses[j] > threshold)) continue;
      weights[j] = probabilities ? probabilities[j] / (1 - level) : equal;
      value += weights[j] * (losses[j] - threshold);
      above += probabilities ? weights[j] : 1;
    }
    return { value, mass: probabilities ? above : above * equal };
  };
  const cutAt = (threshold: number, slope: Float64Array): number => {
    const { value, mass } = weigh(threshold);
    scenarios.multiplyTransposed(weights, slope.subarray(0, assets));
    // A tail that is exactly full must give a cut free of t, whatever the rounding in 1 − level.
    slope[assets] = Math.abs(1 - mass) < 1e-13 ? 0 : 1 - mass;
    return value;
  };

  return {
    evaluate(point, slope) {
      scenarios.multiply(point.subarray(0, assets), losses);
      return cutAt(point[assets], slope);
    },
    scenarioWeights(point) {
      scenarios.multiply(point.subarray(0, assets), losses);
      weigh(point[assets]);
      return weights;
    },
    freeVariable(exposures) {
      // With no scenario in the tail, the cut is the paper's z ≥ 0. With all of them, it stops t from falling for ever.
      const cuts = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY].map((threshold): Cut => {
        const slope = new Float64Array(assets + 1);
        cutAt(threshold, slope);
        return { point: Float64Array.of(...exposures, threshold), slope };
      });
      return { start: oracle.valueAtRisk?.(exposures) ?? 0, cuts };
    },
  };
}
