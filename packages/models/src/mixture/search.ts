import { dot, Random } from "@riskbudget/numerics";
import { type Estimate, forEachCentred, mahalanobis } from "../elliptical/moments.ts";
import { diagonalOf } from "../triangle.ts";
import { type EmProblem, type EmState, improved, partitioned } from "./em.ts";

/** Fixed, so that a fit depends on the history alone. */
const SEED = 1;
const RANDOM_STARTS = 4;
const TRIAL_ROUNDS = 16;
const MOST_ROUNDS = 2000;
/** Of one regime in a whole search, for the guard on work. */
export const USUAL_ROUNDS = 200;

/** Tries each start briefly, and follows the best that does not degenerate. Undefined if all do. */
export function bestMixture(problem: EmProblem, sample: Estimate, regimes: number): EmState | undefined {
  const trials = startsOf(problem, sample, regimes)
    .flatMap((start) => improved(problem, partitioned(start, regimes), TRIAL_ROUNDS) ?? [])
    .sort((a, b) => b.logLikelihood - a.logLikelihood);
  for (const trial of trials) {
    const state = improved(problem, trial, MOST_ROUNDS);
    if (state) return state;
  }
  return undefined;
}

/** Ways to split the rows: from calm to turbulent, from falling to rising, and around rows picked at random. */
function startsOf({ history }: EmProblem, sample: Estimate, regimes: number): Int32Array[] {
  const { assets, returns, count } = history;
  if (regimes === 1) return [new Int32Array(count)];
  const units = Float64Array.from(
    diagonalOf(sample.covariance, assets.length),
    (variance) => variance ** -0.5,
  );
  const market = new Float64Array(count);
  forEachCentred(returns, sample.mean, (centred, row) => {
    market[row] = dot(units, centred);
  });
  const random = new Random(SEED);
  return [
    inOrderOf(mahalanobis(returns, sample).distances, regimes),
    inOrderOf(market, regimes),
    ...Array.from({ length: RANDOM_STARTS }, () =>
      nearestOf(
        returns,
        units,
        Array.from({ length: regimes }, () => random.integer(count)),
      ),
    ),
  ];
}

function inOrderOf(scores: Float64Array, regimes: number): Int32Array {
  const regimeOfRow = new Int32Array(scores.length);
  const order = Array.from(scores.keys()).sort((a, b) => scores[a] - scores[b]);
  for (const [rank, row] of order.entries()) regimeOfRow[row] = Math.floor((rank * regimes) / scores.length);
  return regimeOfRow;
}

function nearestOf(returns: Float64Array, units: Float64Array, centres: readonly number[]): Int32Array {
  const size = units.length;
  const regimeOfRow = new Int32Array(returns.length / size);
  const least = new Float64Array(regimeOfRow.length).fill(Number.POSITIVE_INFINITY);
  for (const [k, centre] of centres.entries()) {
    forEachCentred(returns, returns.subarray(centre * size, (centre + 1) * size), (offset, row) => {
      let distance = 0;
      for (let i = 0; i < size; i++) distance += (offset[i] * units[i]) ** 2;
      if (distance >= least[row]) return;
      least[row] = distance;
      regimeOfRow[row] = k;
    });
  }
  return regimeOfRow;
}
