import type { RiskMeasure } from "../../contracts/risk-measure.ts";
import type { Surrogates } from "../../contracts/surrogate.ts";
import type { Scenarios } from "../../scenarios/scenarios.ts";
import { band } from "./band.ts";
import { type Evaluation, evenSample, weightedSample } from "./subsample.ts";

/** With fewer scenarios than this, or fewer for each asset, no sample is both small and representative. */
const LEAST_SCENARIOS = 40_000;
const LEAST_PER_ASSET = 400;
/** No surrogate holds more numbers than this (128 MiB), however large the problem. */
const MOST_CELLS = 2 ** 24;

/** The surrogates for a measure over many scenarios, or undefined where they would not pay. */
export function surrogatesFor(
  scenarios: Scenarios,
  measure: RiskMeasure,
  latest: Evaluation,
): Surrogates | undefined {
  const { count, probabilities } = scenarios;
  const assets = scenarios.assets.length;
  if (count < Math.max(LEAST_SCENARIOS, LEAST_PER_ASSET * assets) || measure.pathDependent) return undefined;
  const rows = (wanted: number, least: number): number =>
    Math.ceil(Math.min(Math.max(wanted, least), count / 6, MOST_CELLS / assets));
  const parts = measure.decomposition?.kind === "shortfall" ? measure.decomposition.parts : [];
  const tail = parts.length === 1 && !probabilities ? Math.round((1 - parts[0].level) * count) : 0;
  return {
    overall: () => evenSample(scenarios, measure, rows(count / 50, 50 * assets)),
    nearLatest(breadth) {
      const side = rows(breadth * 0.6 * tail, breadth * 20 * assets) >> 1;
      if (tail > 0 && tail < count) return band(scenarios, measure, tail, side, latest);
      return weightedSample(scenarios, measure, rows(count / 30, 50 * assets), latest);
    },
  };
}
