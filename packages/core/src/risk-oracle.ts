import { addScaled, dot, sum } from "@riskbudget/numerics";
import type { Diagnostic } from "./contracts/diagnostic.ts";
import { diagnosed } from "./messages/diagnostics.ts";
import { checkIsMeasure, measureDiagnostics, type RiskMeasure } from "./risk-measure.ts";
import type { Scenarios } from "./scenarios.ts";
import type { StandIns } from "./stand-ins/stand-in.ts";
import { standInsFor } from "./stand-ins/stand-ins.ts";
import { repaysScreening, TailScreen } from "./tail-screen.ts";

/** Risk as a function of exposures: a measure over scenarios, or a closed form. All that cutting planes see. */
export interface RiskOracle {
  /** The measure's name, such as "es:0.95". */
  readonly name: string;
  /** The names, in the order of exposures. */
  readonly assets: readonly string[];
  /** Each asset's standard deviation. Solvers take their scale from it, so that units do not matter. */
  readonly spreads: Float64Array;
  /** Each asset's expected loss, where it is known. */
  readonly meanLosses?: Float64Array;
  /** Set if it has a gradient at most portfolios. */
  readonly smooth?: boolean;
  /** Doubts about the measure on these data, which solutions pass on. */
  readonly warnings?: readonly string[];
  /** The same as data. An oracle may give either or both. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Returns the risk ρ, and fills `subgradient` with a g such that ρ(exposures) = g·exposures and g·u ≤ ρ(u). */
  evaluate(exposures: Float64Array, subgradient: Float64Array): number;
  /** The scenario weights q behind that subgradient, g = Xᵀq. They are valid until the next call. */
  scenarioWeights?(exposures: Float64Array): Float64Array;
  /** The loss at which the measure's tail begins, if it has one. */
  valueAtRisk?(exposures: Float64Array): number;
  /** `evaluate` with every asset's mean removed. It tells whether the mean is why a problem has no solution. */
  evaluateDemeaned?(exposures: Float64Array, subgradient: Float64Array): number;
  /** Present where an evaluation is costly enough that a solver should search cheaper likenesses in between. */
  readonly standIns?: StandIns;
}

/** A measure over scenarios, as an oracle. */
export function scenarioOracle(scenarios: Scenarios, measure: RiskMeasure): RiskOracle {
  checkIsMeasure(measure);
  const riskOf = measure.prepare(scenarios);
  const valueAtRisk = measure.valueAtRisk?.bind(measure);
  const losses = new Float64Array(scenarios.count);
  const weights = new Float64Array(scenarios.count);
  const { decomposition } = measure;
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
    standIns: standInsFor(scenarios, measure, latest),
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
