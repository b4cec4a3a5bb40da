import type { Objective } from "../search/objective.ts";
import { packedAt } from "../triangle.ts";
import type { Shocks } from "./kernel.ts";

/** Beyond about this many, further pairs add little to the estimates. */
const ENOUGH_PAIRS = 500;
/** Determinants are multiplied up until they are this small, which saves most of the logarithms. */
const LEAST_PRODUCT = 1e-100;

/**
 * The pairs of the composite likelihood, each with the target of its own shocks. The assets stand in a ring in the order of
 * their names, so that of the columns has no effect. Each is paired with the next, then with the next but one, and so on.
 */
export function pairsOf({ series, target }: Shocks, assets: readonly string[]): Shocks[] {
  const size = assets.length;
  const ring = Array.from(assets.keys()).sort((i, j) => (assets[i] < assets[j] ? -1 : 1));
  const pairs: Shocks[] = [];
  for (let lag = 1; 2 * lag <= size && pairs.length < ENOUGH_PAIRS; lag++) {
    for (let k = 0; k < (2 * lag === size ? lag : size); k++) {
      const [i, j] = [ring[k], ring[(k + lag) % size]];
      const entries = [packedAt(i, i), packedAt(i, j), packedAt(j, j)];
      pairs.push({ series: [series[i], series[j]], target: Float64Array.from(entries, (at) => target[at]) });
    }
  }
  return pairs;
}

/**
 * Pakel, Shephard, Sheppard and Engle's composite likelihood: `worth` times the mean over the pairs of
 * ½·Σ (log det Rₜ + zₜᵀRₜ⁻¹zₜ). The outer product of each term's gradient stands in for the Hessian.
 */
export function compositeObjective(pairs: readonly Shocks[], worth: number): Objective {
  return {
    lower: [0, 0],
    firstPersistent: 0,
    exact: false,
    tolerance: 1e-5,
    evaluate(point) {
      const [a, b] = point;
      const sums = new Float64Array(6);
      for (const pair of pairs) addPair(pair, a, b, sums);
      const [total, alongA, alongB, squaresA, mixed, squaresB] = sums.map(
        (sum) => (sum * worth) / pairs.length,
      );
      return {
        point,
        value: Number.isFinite(total) ? total / 2 : Number.POSITIVE_INFINITY,
        gradient: [alongA, a * alongB],
        curvature: [
          [squaresA, a * mixed],
          [a * mixed, a * a * squaresB],
        ],
      };
    },
  };
}

/** Adds one pair's terms, their slopes, and the slopes' products. Q = Q̄ + a·S and D = ∂S/∂b, as in `CorrelationKernel`. */
function addPair(
  { series: [first, second], target }: Shocks,
  a: number,
  b: number,
  sums: Float64Array,
): void {
  const [targetX, targetXY, targetY] = target;
  let [sX, sXY, sY, dX, dXY, dY] = [0, 0, 0, 0, 0, 0];
  let [total, alongA, alongB, squaresA, mixed, squaresB] = [0, 0, 0, 0, 0, 0];
  let product = 1;
  for (let period = 0; period < first.length; period++) {
    const x = first[period];
    const y = second[period];
    const qX = targetX + a * sX;
    const qY = targetY + a * sY;
    const inverse = 1 / (qX * qY);
    const scale = Math.sqrt(inverse);
    const correlation = (targetXY + a * sXY) * scale;
    const determinant = 1 - correlation * correlation;
    const precision = 1 / determinant;
    const distance = (x * x + y * y - 2 * correlation * x * y) * precision;
    total += distance;
    product *= determinant;
    if (product < LEAST_PRODUCT) {
      total += Math.log(product);
      product = 1;
    }
    const slope = (correlation * (distance - 1) - x * y) * precision;
    const half = 0.5 * correlation * inverse;
    const slopeA = slope * (sXY * scale - half * (sX * qY + sY * qX));
    const slopeB = slope * (dXY * scale - half * (dX * qY + dY * qX));
    alongA += slopeA;
    alongB += slopeB;
    squaresA += slopeA * slopeA;
    mixed += slopeA * slopeB;
    squaresB += slopeB * slopeB;
    dX = b * dX + sX;
    dXY = b * dXY + sXY;
    dY = b * dY + sY;
    sX = b * sX + (x * x - targetX);
    sXY = b * sXY + (x * y - targetXY);
    sY = b * sY + (y * y - targetY);
  }
  const terms = [total + Math.log(product), alongA, alongB, squaresA, mixed, squaresB];
  for (let k = 0; k < terms.length; k++) sums[k] += terms[k];
}
