// The measures again, written from their definitions with no thought of speed and no code from the packages.
import { type Measure, type Problem, rowCount } from "../grid/problem.ts";

/** How far rounding may carry scenario weights outside a measure's envelope. */
const ROUNDING = 1e-11;

type Numbers = ArrayLike<number>;

export function total(count: number, term: (index: number) => number): number {
  let sum = 0;
  for (let index = 0; index < count; index++) sum += term(index);
  return sum;
}

/** The matrix times a vector with an entry per asset. */
export function product({ matrix, dimension }: Omit<Problem, "measure">, vector: Numbers): Float64Array {
  const out = new Float64Array(matrix.length / dimension);
  for (let row = 0; row < out.length; row++)
    for (let i = 0; i < dimension; i++) out[row] += matrix[row * dimension + i] * vector[i];
  return out;
}

/** The most weight that the worst scenarios, of this total probability, may carry. */
function distorted(measure: Measure, probability: number): number {
  if (measure.kind === "power") return probability ** measure.exponent;
  if (measure.kind === "es") return Math.min(1, probability / (1 - measure.level));
  throw new Error(`${measure.kind} is no distortion measure.`);
}

/** The weight of each loss under ES or a distortion, from the worst down. */
export function rankWeights(measure: Measure, count: number): Float64Array {
  return Float64Array.from(
    { length: count },
    (_, rank) => distorted(measure, (rank + 1) / count) - distorted(measure, rank / count),
  );
}

/** min over t > 0 of t·log(E[exp(loss/t)] / (1 − level)), by a golden-section search on log t. */
function entropicValueAtRisk(losses: Float64Array, level: number): number {
  const worst = losses.reduce((a, b) => Math.max(a, b));
  const range = worst - losses.reduce((a, b) => Math.min(a, b));
  if (range === 0) return worst;
  const valueAt = (logScale: number): number => {
    const scale = range * Math.exp(logScale);
    const moment = total(losses.length, (row) => Math.exp((losses[row] - worst) / scale)) / losses.length;
    return worst + scale * (Math.log(moment) - Math.log1p(-level));
  };
  const golden = (3 - Math.sqrt(5)) / 2;
  let [near, far] = [-40, 15];
  let best = near + golden * (far - near);
  let least = valueAt(best);
  while (Math.abs(far - near) > 1e-8) {
    const trial = best + golden * (far - best);
    const value = valueAt(trial);
    if (value < least) [near, best, least] = [best, trial, value];
    else [near, far] = [trial, near];
  }
  return Math.min(least, worst);
}

export function riskOf(problem: Problem, weights: Numbers): number {
  const { measure, dimension } = problem;
  const values = product(problem, weights);
  if (measure.kind === "volatility") return Math.sqrt(total(dimension, (i) => weights[i] * values[i]));
  if (measure.kind === "evar") return entropicValueAtRisk(values, measure.level);
  const ranked = rankWeights(measure, values.length);
  values.sort().reverse();
  return total(values.length, (rank) => ranked[rank] * values[rank]);
}

/** Whether stress·losses ≤ ρ(losses) for all losses. */
function inEnvelope(measure: Measure, stress: Float64Array): boolean {
  const count = stress.length;
  if (!stress.every((weight) => weight >= 0)) return false;
  if (Math.abs(total(count, (row) => stress[row]) - 1) > ROUNDING) return false;
  if (measure.kind === "evar") {
    const entropy = total(count, (row) =>
      stress[row] > 0 ? stress[row] * Math.log(count * stress[row]) : 0,
    );
    return entropy <= ROUNDING - Math.log1p(-measure.level);
  }
  let carried = 0;
  return stress
    .toSorted()
    .reverse()
    .every((weight, rank) => {
      carried += weight;
      return carried <= distorted(measure, (rank + 1) / count) + ROUNDING;
    });
}

/**
 * A vector g with g·v ≤ ρ(v) for all v, if the evidence proves one. The evidence is a weight per scenario or, for
 * volatility, any portfolio.
 */
export function provenCut(problem: Problem, evidence: Float64Array): Float64Array | undefined {
  const { measure, matrix, dimension } = problem;
  if (evidence.length !== rowCount(problem)) return undefined;
  if (measure.kind === "volatility") {
    const risk = riskOf(problem, evidence);
    return product(problem, evidence).map((covariance) => covariance / risk);
  }
  if (!inEnvelope(measure, evidence)) return undefined;
  return Float64Array.from({ length: dimension }, (_, i) =>
    total(evidence.length, (row) => evidence[row] * matrix[row * dimension + i]),
  );
}

/** Each asset's mean loss. */
export function meansOf(problem: Problem): Float64Array {
  const { matrix, dimension } = problem;
  const count = rowCount(problem);
  return Float64Array.from(
    { length: dimension },
    (_, i) => total(count, (row) => matrix[row * dimension + i]) / count,
  );
}

/** Each asset's standard deviation. */
export function spreadsOf(problem: Problem): Float64Array {
  const { measure, matrix, dimension } = problem;
  const count = rowCount(problem);
  return meansOf(problem).map((mean, i) =>
    Math.sqrt(
      measure.kind === "volatility"
        ? matrix[i * dimension + i]
        : total(count, (row) => (matrix[row * dimension + i] - mean) ** 2) / count,
    ),
  );
}
