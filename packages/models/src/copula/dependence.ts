import { normalised } from "@riskbudget/numerics";
import { logGamma } from "@riskbudget/numerics/distributions";
import { covarianceAbout, logDeterminant, mahalanobis } from "../elliptical/moments.ts";
import { LEAST_FREEDOM, MOST_FREEDOM } from "../elliptical/tails.ts";
import { checkIndependent } from "../independent-assets.ts";
import { diagonalOf } from "../triangle.ts";
import { TailTable } from "./tail-table.ts";

/** A Student-t copula. */
export interface Dependence {
  readonly freedom: number;
  /** Packed. */
  readonly correlation: Float64Array;
  readonly logLikelihood: number;
  readonly converged: boolean;
}

const MOST_ROUNDS = 200;
/** In a correlation. */
const TOLERANCE = 1e-5;
/** They narrow log ν to about a hundredth, which is well within its standard error. */
const SECTIONS = 12;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Of a whole fit, for the guard on work. */
export const USUAL_ROUNDS = 150;

/** For each return, twice its rank from 0 among those of its asset. Equal returns share the mean of their ranks. */
export function doubledRanks(returns: Float64Array, columns: readonly Float64Array[]): Int32Array {
  const ranks = new Int32Array(returns.length);
  for (const [i, sorted] of columns.entries()) {
    const byValue = new Map<number, number>();
    for (let first = 0, last = 0; first < sorted.length; first = ++last) {
      while (sorted[last + 1] === sorted[first]) last++;
      byValue.set(sorted[first], first + last);
    }
    for (let at = i; at < returns.length; at += columns.length) ranks[at] = byValue.get(returns[at]) ?? 0;
  }
  return ranks;
}

/** The ν at which the ranks are likeliest, by golden sections of log ν, with the correlations that go with it. */
export function fitDependence(ranks: Int32Array, assets: readonly string[], given?: number): Dependence {
  if (given !== undefined) return atFreedom(ranks, assets, given);
  let latest: Dependence | undefined;
  const at = (freedom: number): Dependence => {
    latest = atFreedom(ranks, assets, freedom, latest?.correlation);
    return latest;
  };
  // One asset has no dependence, and so every ν is as likely.
  if (assets.length === 1) return at(MOST_FREEDOM);
  const between = (from: number, to: number): number => from * (to / from) ** GOLDEN;
  let [near, far] = [LEAST_FREEDOM, MOST_FREEDOM];
  let best = at(between(far, near));
  for (let section = 0; section < SECTIONS; section++) {
    const trial = at(between(near, far));
    if (trial.logLikelihood > best.logLikelihood) [near, best] = [best.freedom, trial];
    else [near, far] = [trial.freedom, near];
  }
  const bound = [near, far].find((end) => end === LEAST_FREEDOM || end === MOST_FREEDOM);
  const edge = bound === undefined ? best : at(bound);
  return edge.logLikelihood > best.logLikelihood ? edge : best;
}

/** Turns the ranks into Student-t scores, and reweights their products as a Student-t's fit does, at a unit diagonal. */
function atFreedom(
  ranks: Int32Array,
  assets: readonly string[],
  freedom: number,
  start?: Float64Array,
): Dependence {
  const size = assets.length;
  const count = ranks.length / size;
  const table = new TailTable(freedom);
  const scoreOfRank = Float64Array.from({ length: 2 * count - 1 }, (_, rank) => {
    const below = (rank / 2 + 1) / (count + 1);
    return below < 0.5 ? -table.exceeded(below) : table.exceeded(1 - below);
  });
  const scores = new Float64Array(ranks.length).map((_, at) => scoreOfRank[ranks[at]]);
  const mean = new Float64Array(size);
  const correlationUnder = (weights?: Float64Array): Float64Array => {
    const matrix = withUnitDiagonal(covarianceAbout(scores, mean, weights), size);
    checkIndependent(matrix, assets);
    return matrix;
  };
  let correlation = start ?? correlationUnder();
  let { distances, pivots } = mahalanobis(scores, { mean, covariance: correlation });
  let converged = false;
  for (let round = 0; round < MOST_ROUNDS && !converged; round++) {
    const before = correlation;
    correlation = correlationUnder(normalised(distances.map((distance) => 1 / (freedom + distance))));
    ({ distances, pivots } = mahalanobis(scores, { mean, covariance: correlation }));
    converged = correlation.every((entry, at) => Math.abs(entry - before[at]) <= TOLERANCE);
  }

  // The joint density of the scores, over the product of their own.
  const [joint, single] = [(freedom + size) / 2, (freedom + 1) / 2];
  const constant = logGamma(joint) + (size - 1) * logGamma(freedom / 2) - size * logGamma(single);
  let logLikelihood = count * (constant - (logDeterminant(pivots) ?? 0) / 2);
  for (const distance of distances) logLikelihood -= joint * Math.log1p(distance / freedom);
  const ownTerms = scoreOfRank.map((score) => single * Math.log1p((score * score) / freedom));
  for (const rank of ranks) logLikelihood += ownTerms[rank];
  return { freedom, correlation, logLikelihood, converged };
}

function withUnitDiagonal(matrix: Float64Array, size: number): Float64Array {
  const spreads = diagonalOf(matrix, size).map(Math.sqrt);
  for (let i = 0, at = 0; i < size; i++)
    for (let j = 0; j <= i; j++, at++) matrix[at] = i === j ? 1 : matrix[at] / (spreads[i] * spreads[j]);
  return matrix;
}
