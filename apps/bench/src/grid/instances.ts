import type { Scenarios } from "@riskbudget/core";
import { hedgedScenarios, paperParameters, paperScenarios } from "@riskbudget/models";
import type { Law } from "../judge/closed-form.ts";
import { meansOf } from "../judge/measures.ts";
import type { DrawnCell } from "./plan.ts";
import { measureNamed, type Problem, rowCount } from "./problem.ts";

const PAPER_FREEDOM = 5;

export interface Instance {
  readonly problem: Problem;
  readonly seed?: number;
  /** Known for the paper's generator. */
  readonly law?: Law;
}

function sampleCovariance(problem: Problem): Float64Array {
  const { matrix, dimension } = centred(problem);
  const count = rowCount(problem);
  const covariance = new Float64Array(dimension * dimension);
  for (let i = 0; i < dimension; i++) {
    for (let row = 0; row < count; row++) {
      const loss = matrix[row * dimension + i] / count;
      for (let j = 0; j <= i; j++) covariance[i * dimension + j] += loss * matrix[row * dimension + j];
    }
    for (let j = 0; j < i; j++) covariance[j * dimension + i] = covariance[i * dimension + j];
  }
  return covariance;
}

function centred(problem: Problem): Problem {
  const means = meansOf(problem);
  return { ...problem, matrix: problem.matrix.map((loss, entry) => loss - means[entry % problem.dimension]) };
}

export function problemOn(scenarios: Scenarios, measureName: string): Problem {
  const measure = measureNamed(measureName);
  const dimension = scenarios.assets.length;
  const returns = scenarios.readReturns(0, new Float64Array(scenarios.count * dimension));
  const problem = { measure, dimension, matrix: returns.map((value) => -value) };
  return measure.kind === "volatility" ? { ...problem, matrix: sampleCovariance(problem) } : problem;
}

export function drawInstance(cell: DrawnCell, seed: number): Instance {
  const size = { assets: cell.dimension, scenarios: cell.scenarios, seed };
  const degreesOfFreedom = cell.data === "student-t" ? PAPER_FREEDOM : undefined;
  const scenarios =
    cell.data === "hedged" ? hedgedScenarios(size) : paperScenarios({ ...size, degreesOfFreedom });
  const problem = problemOn(scenarios, cell.measure);
  scenarios.dispose();
  if (cell.data === "hedged") return { problem, seed };
  const { mean, covariance } = paperParameters(cell.dimension, seed);
  return {
    problem,
    seed,
    law: { meanLosses: mean.map((value) => -value), dispersion: covariance, degreesOfFreedom },
  };
}

/** The same draws less their mean, and their law shifted with them. */
export function withoutMean({ problem, seed, law }: Instance): Instance {
  const means = meansOf(problem);
  return {
    problem: centred(problem),
    seed,
    law: law && { ...law, meanLosses: law.meanLosses.map((mean, i) => mean - means[i]) },
  };
}
