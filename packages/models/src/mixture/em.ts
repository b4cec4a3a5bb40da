import { normalised, sum } from "@riskbudget/numerics";
import { logGamma } from "@riskbudget/numerics/distributions";
import { type Estimate, logDeterminant, mahalanobis, sampleMoments } from "../elliptical/moments.ts";
import { fitDegreesOfFreedom } from "../elliptical/tails.ts";
import type { History } from "../history.ts";

export interface EmProblem {
  readonly history: History;
  /** Infinity for Gaussian regimes, and undefined to fit each regime's own. */
  readonly freedom: number | undefined;
  /** The diagonal of the Cholesky factor of the sample's covariance. */
  readonly samplePivots: readonly number[];
}

/** Its matrix is the dispersion. */
export interface Component extends Estimate {
  readonly probability: number;
  readonly freedom: number;
  readonly distances: Float64Array;
  readonly logVolume: number;
}

export interface EmState {
  readonly components: readonly Component[];
  /** For each regime, the chance that each row belongs to it. */
  readonly memberships: readonly Float64Array[];
  readonly logLikelihood: number;
  readonly converged: boolean;
}

/** A regime needs this many rows more than there are assets. */
export const SPARE_REGIME_ROWS = 5;
/** The likelihood grows without end as a regime closes in on equal rows. This share of the sample's scale shows it. */
const COLLAPSED = 1e-3;
/** The gain in log-likelihood for each row at which the search ends. */
const TOLERANCE = 1e-7;
const FIRST_FREEDOM = 8;
/** Fitting ν costs more than the rest of a round, so only one round in so many does it, and only those can be the last. */
const FREEDOM_EVERY = 4;

/** The state before the first round, in which each row is wholly in one regime. */
export function partitioned(regimeOfRow: ArrayLike<number>, regimes: number): EmState {
  const memberships = Array.from({ length: regimes }, (_, k) =>
    Float64Array.from(regimeOfRow, (regime) => (regime === k ? 1 : 0)),
  );
  return { components: [], memberships, logLikelihood: Number.NEGATIVE_INFINITY, converged: false };
}

/** Up to so many rounds of expectation–maximisation. Undefined if a regime degenerates. */
export function improved(problem: EmProblem, start: EmState, rounds: number): EmState | undefined {
  let state = start;
  for (let round = 0; round < rounds && !state.converged; round++) {
    const isFull = problem.freedom !== undefined || round % FREEDOM_EVERY === FREEDOM_EVERY - 1;
    const components: Component[] = [];
    for (const [k, membership] of state.memberships.entries()) {
      const component = maximised(problem, membership, isFull, state.components[k]);
      if (!component) return undefined;
      components.push(component);
    }
    const { memberships, logLikelihood } = expected(problem.history, components);
    const converged =
      isFull && Math.abs(logLikelihood - state.logLikelihood) <= TOLERANCE * problem.history.count;
    state = { components, memberships, logLikelihood, converged };
  }
  return state;
}

/** One round of the single Student-t's fit, on the rows as far as they belong to the regime. */
function maximised(
  problem: EmProblem,
  membership: Float64Array,
  fitsFreedom: boolean,
  before?: Component,
): Component | undefined {
  const { assets, returns, probabilities, count } = problem.history;
  const size = assets.length;
  const rows = sum(probabilities ? membership.filter((_, row) => probabilities[row] > 0) : membership);
  if (!(rows >= size + SPARE_REGIME_ROWS)) return undefined;
  const masses = membership.map((chance, row) => chance * (probabilities?.[row] ?? 1 / count));
  const probability = sum(masses);
  const shares = normalised(masses);
  const weights =
    before && Number.isFinite(before.freedom)
      ? normalised(shares.map((share, row) => share / (before.freedom + before.distances[row])))
      : shares;
  const estimate = sampleMoments(returns, size, weights);
  const { distances, pivots } = mahalanobis(returns, estimate);
  const logVolume = logDeterminant(pivots);
  if (logVolume === undefined || pivots.some((pivot, i) => !(pivot > COLLAPSED * problem.samplePivots[i])))
    return undefined;
  const sample = { distances, rank: size, matrix: "dispersion", probabilities: shares } as const;
  const held = before?.freedom ?? FIRST_FREEDOM;
  const freedom = problem.freedom ?? (fitsFreedom ? fitDegreesOfFreedom(sample, held) : held);
  return { ...estimate, probability, freedom, distances, logVolume };
}

function expected(
  { assets, count, probabilities }: History,
  components: readonly Component[],
): Pick<EmState, "memberships" | "logLikelihood"> {
  const memberships = components.map((component) => logDensities(component, assets.length));
  let logLikelihood = 0;
  for (let row = 0; row < count; row++) {
    let largest = Number.NEGATIVE_INFINITY;
    for (const column of memberships) largest = Math.max(largest, column[row]);
    let total = 0;
    for (const column of memberships) {
      column[row] = Math.exp(column[row] - largest);
      total += column[row];
    }
    for (const column of memberships) column[row] /= total;
    logLikelihood += (probabilities ? count * probabilities[row] : 1) * (largest + Math.log(total));
  }
  return { memberships, logLikelihood };
}

/** The logarithm of the regime's probability times its density, at each row. */
function logDensities({ probability, freedom, distances, logVolume }: Component, size: number): Float64Array {
  const shared = Math.log(probability) - logVolume / 2;
  if (!Number.isFinite(freedom)) {
    const constant = shared - (size * Math.log(2 * Math.PI)) / 2;
    return distances.map((distance) => constant - distance / 2);
  }
  const half = (freedom + size) / 2;
  const constant = shared + logGamma(half) - logGamma(freedom / 2) - (size * Math.log(freedom * Math.PI)) / 2;
  return distances.map((distance) => constant - half * Math.log1p(distance / freedom));
}
