import {
  type RiskMeasure,
  type RiskOracle,
  type Sampler,
  type Scenarios,
  scenarioOracle,
  show,
} from "@riskbudget/core";
import { optionError } from "./option-error.ts";

/** Where risk comes from: a measure over scenarios, or a closed form. */
export type RiskSource =
  | { readonly scenarios: Scenarios; readonly measure: RiskMeasure; readonly oracle?: undefined }
  | { readonly oracle: RiskOracle; readonly scenarios?: undefined; readonly measure?: undefined };

/** For the algorithm `sgd()`: a measure over draws that are never stored. */
export interface SampledSource {
  /** Draws one scenario, as a fit's `sampler()` does. */
  readonly sampler: Sampler;
  /** The names, in the order of each draw's returns. */
  readonly assets: readonly string[];
  /** Expected Shortfall, a mixture of them, or Entropic VaR. */
  readonly measure: RiskMeasure;
  readonly scenarios?: undefined;
}

export function oracleOf({ scenarios, measure, oracle }: RiskSource): RiskOracle {
  if (oracle !== undefined) {
    if (scenarios !== undefined || measure !== undefined) {
      throw optionError("oracle", "Give an oracle, or scenarios with a measure, but not both.");
    }
    if (typeof oracle?.evaluate === "function") return oracle;
    throw optionError(
      "oracle",
      `Give an oracle, such as covarianceVolatility({ covariance }), not ${show(oracle)}.`,
      { code: "invalid-oracle" },
    );
  }
  if (typeof scenarios?.multiply !== "function") {
    throw optionError(
      "scenarios",
      `Give scenarios made by Scenarios.fromReturns(rows, { assets }), not ${show(scenarios)}.`,
      { code: "invalid-scenarios" },
    );
  }
  return scenarioOracle(scenarios, measure);
}

export function isSampled(source: RiskSource | SampledSource): source is SampledSource {
  return (source as Partial<SampledSource>).sampler !== undefined;
}
