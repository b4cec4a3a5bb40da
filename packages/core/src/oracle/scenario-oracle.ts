import { addScaled, dot, sum } from "@riskbudget/numerics";
import type { RiskMeasure } from "../contracts/risk-measure.ts";
import type { RiskOracle } from "../contracts/risk-oracle.ts";
import { diagnosed } from "../messages/diagnostics.ts";
import type { Scenarios } from "../scenarios/scenarios.ts";
import { repaysScreening } from "../scenarios/screening.ts";
import { checkIsMeasure, measureDiagnostics } from "./measure.ts";
import { surrogatesFor } from "./surrogates/surrogates.ts";
import { TailScreen } from "./tail-screen.ts";

/** A measure over scenarios, as an oracle. */
export function scenarioOracle(scenarios: Scenarios, measure: RiskMeasure): RiskOracle {
  checkIsMeasure(measure);
  const riskOf = measure.prepare(scenarios);
  const valueAtRisk = measure.valueAtRisk?.bind(measure);
  const losses = new Float64Array(scenarios.count);
  const weights = new Float64Array(scenarios.count);
  const { decomposition, curvature } = measure;
  const screen =
    decomposition?.kind === "shortfall" && repaysScreening(scenarios)
      ? new TailScreen(scenarios, Math.min(...decomposition.parts.map((part) => part.level)))
      : undefined;
  // The answer is usually the last point evaluated, so its VaR needs no further pass over the matrix.
  const last = new Float64Array(scenarios.assets.length).fill(Number.NaN);
  const lossesAt = (exposures: Float64Array): Float64Array => {
    if (last.some((value, i) => value !== exposures[i])) {
      (screen ?? scenarios).multiply(exposures, losses);
      last.set(exposures);
    }
    return losses;
  };
  const latest = { exposures: last, losses, weights, subgradient: new Float64Array(last.length) };
  return {
    name: measure.name,
    assets: scenarios.assets,
    spreads: scenarios.spreads,
    meanLosses: scenarios.meanLosses,
    smooth: measure.smooth,
    ...diagnosed(measureDiagnostics(measure, scenarios)),
    evaluate(exposures, subgradient) {
      const risk = riskOf(lossesAt(exposures), weights);
      latest.subgradient.set(scenarios.multiplyTransposed(weights, subgradient));
      return risk;
    },
    standIns: surrogatesFor(scenarios, measure, latest),
    ...(curvature && { curvature: (thorough: boolean) => curvature({ scenarios, latest }, thorough) }),
    scenarioWeights(exposures) {
      riskOf(lossesAt(exposures), weights);
      return weights;
    },
    evaluateDemeaned(exposures, subgradient) {
      const mean = dot(scenarios.meanLosses, exposures);
      const centred = scenarios.multiply(exposures).map((loss) => loss - mean);
      const risk = riskOf(centred, weights);
      scenarios.multiplyTransposed(weights, subgradient);
      addScaled(subgradient, -sum(weights), scenarios.meanLosses);
      return risk;
    },
    valueAtRisk: valueAtRisk && ((exposures) => valueAtRisk(lossesAt(exposures), scenarios)),
  };
}
