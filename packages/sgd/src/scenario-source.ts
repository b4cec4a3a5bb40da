import { diagnosticsOf, type RiskMeasure, rowFinder, type Scenarios, scenarioOracle } from "@riskbudget/core";
import type { Random } from "@riskbudget/numerics";
import { type Source, scalesOf } from "./source.ts";

const GOLDEN_RATIO = 0.6180339887498949;

/**
 * Draws rows by their probabilities. From a random start it goes round the unit interval in steps of the golden ratio,
 * which meets each row almost exactly as often as it should, and so leaves far less noise than independent draws.
 */
export function scenarioSource(scenarios: Scenarios, measure: RiskMeasure, random: Random): Source {
  const { assets, meanLosses, spreads } = scenarios;
  const oracle = scenarioOracle(scenarios, measure);
  const rowAt = rowFinder(scenarios);
  const returns = new Float64Array(assets.length);
  let position = random.uniform();
  return {
    assets,
    meanLosses,
    spreads,
    scales: scalesOf(scenarios),
    diagnostics: diagnosticsOf(oracle),
    draw() {
      position += GOLDEN_RATIO;
      if (position >= 1) position -= 1;
      return scenarios.readReturns(rowAt(position), returns);
    },
    estimate(weights) {
      const marginals = new Float64Array(assets.length);
      const risk = oracle.evaluate(weights, marginals);
      return { risk, atMost: risk, marginals, valueAtRisk: oracle.valueAtRisk?.(weights), diagnostics: [] };
    },
  };
}
