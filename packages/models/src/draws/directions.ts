import type { Sampler } from "@riskbudget/core";
import { addScaled, dot, Random } from "@riskbudget/numerics";
import { type Demand, ScriptedRandom } from "./scripted-random.ts";

/** Numbers beyond these limits are drawn as usual, which bounds the cost of probing and of each scenario. */
const MOST_NUMBERS = 2 ** 13;
const MOST_SLOPES = 2 ** 23;
const MOST_ENTRIES = 2 ** 19;
const PARITY_SWEEPS = 20;
/** A slope of unit length with less than this outside the earlier directions adds none of its own. */
const NEGLIGIBLE = 1e-6;

/** A unit vector among a scenario's normals. */
export interface Direction {
  readonly vector: Float64Array;
  /** The position of the asset that it moves beyond the directions before it. The market's has none. */
  readonly asset?: number;
}

/**
 * Finds out what a sampler takes, and the orthogonal directions among its normals that carry the returns. The first
 * moves the market, taken as the portfolio of equal shares of volatility. Each other is what is left of one asset.
 * Unlike principal components they change little with the parameters, and not at all with how the sampler orders its work.
 */
export function probe(draw: Sampler, size: number): { demand: Demand; directions: Direction[] } {
  const most = Math.min(MOST_NUMBERS, Math.floor(MOST_SLOPES / size));
  const script = new ScriptedRandom({ normals: most, uniforms: most, gammas: most });
  script.uniforms.fill(0.5);
  for (let k = 0; k < most; k++) script.trials[2 * k + 1] = 0.5;
  const drawInto = (returns: Float64Array): Float64Array => {
    script.rewind(new Random(0));
    draw(returns, script);
    return returns;
  };
  const centre = drawInto(new Float64Array(size));
  const [normals, uniforms, gammas] = (["normals", "uniforms", "gammas"] as const).map((kind) =>
    Math.min(most, script.taken[kind]),
  );
  const slopes = Array.from({ length: size }, () => new Float64Array(normals));
  const moved = new Float64Array(size);
  for (let k = 0; k < normals; k++) {
    // A whole standard deviation, since a marginal taken from a sample is a staircase.
    script.normals[k] = 1;
    drawInto(moved);
    script.normals[k] = 0;
    for (let i = 0; i < size; i++) slopes[i][k] = moved[i] - centre[i];
  }
  const own = slopes.flatMap((vector, asset) => (toUnitLength(vector, 0) ? [{ vector, asset }] : []));
  const market = { vector: marketOf(own, normals) };
  return { demand: { normals, uniforms, gammas }, directions: orthonormal([market, ...own]) };
}

function toUnitLength(vector: Float64Array, negligible: number): boolean {
  const length = Math.sqrt(dot(vector, vector));
  if (!(length > negligible && Number.isFinite(length))) return false;
  for (let k = 0; k < vector.length; k++) vector[k] /= length;
  return true;
}

/** Σ xᵢ·sᵢ for unit slopes s, with xᵢ·(sᵢ·Σ xⱼ·sⱼ) = 1, by coordinate descent. It need not be exact. */
function marketOf(slopes: readonly Direction[], length: number): Float64Array {
  const market = new Float64Array(length);
  const weights = new Float64Array(slopes.length);
  for (let sweep = 0; sweep < PARITY_SWEEPS; sweep++) {
    for (const [i, { vector }] of slopes.entries()) {
      const others = dot(vector, market) - weights[i];
      const weight = (Math.sqrt(others * others + 4) - others) / 2;
      addScaled(market, weight - weights[i], vector);
      weights[i] = weight;
    }
  }
  return market;
}

/** Gram and Schmidt's method, done twice over so that rounding leaves the vectors orthogonal. */
function orthonormal(candidates: readonly Direction[]): Direction[] {
  const kept: Direction[] = [];
  for (const candidate of candidates) {
    const { vector } = candidate;
    if ((kept.length + 1) * vector.length > MOST_ENTRIES) break;
    for (const earlier of [...kept, ...kept]) addScaled(vector, -dot(vector, earlier.vector), earlier.vector);
    if (toUnitLength(vector, NEGLIGIBLE)) kept.push(candidate);
  }
  return kept;
}
