import type { Scenarios } from "@riskbudget/core";
import { describeMeasure } from "@riskbudget/measures";
import type { CovarianceEstimate } from "@riskbudget/models";
import { select, selectByWeight } from "@riskbudget/numerics";
import { normalDensity, normalQuantile } from "@riskbudget/numerics/distributions";
import { checkStrategy } from "@riskbudget/strategies";
import { type Definition, simulationOf, strategyOf } from "../strategies/definition.ts";
import type { ForecastCheck } from "./types.ts";

const USUAL_LEVEL = 0.95;

/** What a strategy forecasts, and from what. */
export type ForecastTerms = Pick<ForecastCheck, "level" | "horizon" | "source">;

/** Of a portfolio's loss. */
export interface Forecast {
  readonly valueAtRisk: number;
  readonly expectedShortfall: number;
  readonly volatility: number;
}

export function forecastTerms(definition: Definition): ForecastTerms {
  const strategy = strategyOf(definition);
  const { measure, model, covariance } = strategy ? checkStrategy(strategy) : {};
  const own = measure && describeMeasure(measure.name).shortfallLevel;
  return {
    level: own !== undefined && own > 0 && own < 1 ? own : USUAL_LEVEL,
    horizon: simulationOf(definition)?.horizon ?? 1,
    source: covariance ? "covariance" : model ? "model" : "window",
  };
}

/** `weights` are in the order of the scenarios' assets. */
export function scenarioForecast(scenarios: Scenarios, weights: Float64Array, level: number): Forecast {
  const { count, probabilities } = scenarios;
  const losses = scenarios.multiply(weights);
  const tail = 1 - level;
  // The margin keeps a tail of a whole number of scenarios from rounding down.
  const valueAtRisk = probabilities
    ? selectByWeight(losses.slice(), probabilities.slice(), tail + 1e-12)
    : select(losses, Math.max(0, count - 1 - Math.floor(count * tail + 1e-9)));
  let excess = 0;
  let mean = 0;
  let squares = 0;
  for (let k = 0; k < count; k++) {
    const probability = probabilities ? probabilities[k] : 1 / count;
    const beyond = losses[k] - valueAtRisk;
    if (beyond > 0) excess += probability * beyond;
    mean += probability * beyond;
    squares += probability * beyond * beyond;
  }
  const volatility = Math.sqrt(Math.max(0, squares - mean ** 2));
  return { valueAtRisk, expectedShortfall: valueAtRisk + excess / tail, volatility };
}

/** Under a normal distribution. `weights` are in the order of the estimate's assets. */
export function normalForecast(
  { moments }: CovarianceEstimate,
  weights: Float64Array,
  level: number,
): Forecast {
  let meanLoss = 0;
  let variance = 0;
  for (const [i, row] of moments.covariance.entries()) {
    meanLoss -= weights[i] * (moments.mean?.[i] ?? 0);
    for (let j = 0; j < weights.length; j++) variance += weights[i] * row[j] * weights[j];
  }
  const volatility = Math.sqrt(Math.max(0, variance));
  const quantile = normalQuantile(level);
  return {
    valueAtRisk: meanLoss + quantile * volatility,
    expectedShortfall: meanLoss + (normalDensity(quantile) / (1 - level)) * volatility,
    volatility,
  };
}
