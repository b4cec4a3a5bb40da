import type { SparseVector } from "./sparse-vector.ts";

const LARGEST_WEIGHT = 1e8;

/**
 * Updates Harris's Devex weights, which estimate the squared length of each edge. `line` is the tableau's row or
 * column through the pivot; `chosen` was priced, and `partner` takes its place.
 */
export function updateWeights(
  weights: Float64Array,
  line: SparseVector,
  chosen: number,
  partner: number,
): void {
  const { indices, values, count } = line;
  const scale = weights[chosen] / values[chosen] ** 2;
  if (!(scale < LARGEST_WEIGHT)) {
    weights.fill(1);
    return;
  }
  for (let entry = 0; entry < count; entry++) {
    const j = indices[entry];
    const weight = scale * values[j] * values[j];
    if (weight > weights[j]) weights[j] = weight;
  }
  weights[partner] = Math.max(scale, 1);
}
