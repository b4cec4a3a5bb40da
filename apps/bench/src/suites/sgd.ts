import type { RiskOracle, Sampler, Solution } from "@riskbudget/core";
import { type PaperParameters, paperParameters } from "@riskbudget/models";
import { Random, semidefiniteFactor } from "@riskbudget/numerics";
import {
  expectedShortfall,
  gaussianExpectedShortfall,
  riskBudget,
  studentTExpectedShortfall,
} from "@riskbudget/portfolios";
import { stochasticGradient } from "@riskbudget/sgd";
import type { Finding } from "../finding.ts";
import { median, milliseconds } from "../timing.ts";

const ASSETS = 10;
const DRAWS = 1e6;
const LEVEL = 0.95;
const SEEDS = 10;

/** A Gaussian or, with degrees of freedom, a Student-t whose dispersion is the covariance. */
function ellipticalSampler({ mean, covariance }: PaperParameters, freedom?: number): Sampler {
  const { factor } = semidefiniteFactor(covariance, ASSETS) as { factor: Float64Array };
  const shocks = new Float64Array(ASSETS);
  return (returns, random) => {
    const stretch = freedom ? Math.sqrt(freedom / (2 * random.gamma(freedom / 2))) : 1;
    for (let i = 0; i < ASSETS; i++) shocks[i] = stretch * random.normal();
    for (let i = 0; i < ASSETS; i++) {
      let total = mean[i];
      for (let k = 0; k < ASSETS; k++) total += factor[i * ASSETS + k] * shocks[k];
      returns[i] = total;
    }
  };
}

function weightsOf(solution: Solution): number[] {
  if ("weights" in solution) return solution.weights;
  throw new Error(solution.message);
}

function* against(oracle: RiskOracle, sampler: Sampler, label: string): Iterable<Finding> {
  const exact = weightsOf(riskBudget({ oracle }));
  const problem = { sampler, assets: oracle.assets, measure: expectedShortfall(LEVEL), draws: DRAWS };
  const returns = new Float64Array(ASSETS);
  for (const variant of ["projected", "lagrangian"] as const) {
    const runs = Array.from({ length: SEEDS }, (_, seed) => {
      let weights: number[] = [];
      const time = milliseconds(() => {
        weights = weightsOf(stochasticGradient({ ...problem, variant, seed }));
      });
      const random = new Random(seed);
      const drawing = milliseconds(() => {
        for (let k = 0; k < DRAWS; k++) sampler(returns, random);
      });
      const error = weights.reduce((total, weight, i) => total + Math.abs(weight - exact[i]), 0);
      return { time, ratio: time / drawing, error };
    });
    const errors = runs.map((run) => run.error);
    yield {
      name: `${label}, ${variant}: worst of ${SEEDS} seeds`,
      value: Math.max(...errors),
      unit: "L1",
      atMost: 0.01,
      detail: `median ${median(errors).toFixed(4)}`,
    };
    yield {
      name: `${label}, ${variant}: time`,
      value: median(runs.map((run) => run.time)),
      unit: "ms",
      atMost: 1000,
      detail: `${median(runs.map((run) => run.ratio)).toFixed(1)} × the sampler alone`,
    };
  }
}

/** Stochastic gradient against the closed forms: ES 0.95, 10⁶ draws, 10 assets of the paper's generator. */
export function* sgdSuite(): Iterable<Finding> {
  const parameters = paperParameters(ASSETS, 1);
  const { assets, mean, covariance: dispersion } = parameters;
  yield* against(gaussianExpectedShortfall(parameters, LEVEL), ellipticalSampler(parameters), "Gaussian");
  const student = studentTExpectedShortfall({ assets, mean, dispersion, degreesOfFreedom: 5 }, LEVEL);
  yield* against(student, ellipticalSampler(parameters, 5), "Student-t(5)");
}
