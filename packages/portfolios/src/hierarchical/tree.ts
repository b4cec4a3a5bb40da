import type { SampleMoments } from "../classical/sample-moments.ts";
import { agglomerate, type Linkage, type Merge } from "./linkage.ts";
import { layOut, type Split, spansAfter } from "./splits.ts";

/** The assets, clustered by the distance √((1 − correlation) / 2). */
export interface ClusterTree {
  /** How the distance between clusters was taken. */
  readonly linkage: Linkage;
  /** The leaves, as `merges` numbers them: the assets that may be held, in the order of the result's. */
  readonly assets: readonly string[];
  /** From the nearest pair to the root. */
  readonly merges: readonly Merge[];
  /** The leaves from left to right. */
  readonly order: readonly string[];
  /** Present under herc: the clusters, from left to right. */
  readonly clusters?: readonly (readonly string[])[];
}

export interface Tree {
  readonly merges: readonly Merge[];
  /** The assets' positions, from left to right. */
  readonly order: readonly number[];
  /** From the root down. */
  readonly splits: readonly Split[];
  /** Between the leaves at two places of `order`. */
  distance(first: number, second: number): number;
}

/** Figures that agree to this many decimals are tied, so that rounding in the covariance decides nothing. */
const DIGITS = 11;

/**
 * The tree of the assets at the positions `held`. Ties go by the order of the columns, as in SciPy. With `orderFree`
 * they go by variance and then by name, so that the columns may come in any order.
 */
export function treeOf(
  moments: SampleMoments,
  held: readonly number[],
  linkage: Linkage,
  orderFree: boolean,
): Tree {
  const leaves = orderFree ? byVariance(held, moments) : held;
  const size = leaves.length;
  const distances = distancesOf(leaves, moments);
  const merges = agglomerate(distances, size, linkage);
  const numbers = new Map(held.map((asset, leaf) => [asset, leaf]));
  const renumbered = (node: number): number => numbers.get(leaves[node]) ?? node;
  const { order, splits } = layOut(merges);
  return {
    merges: merges.map((merge) => ({
      ...merge,
      left: renumbered(merge.left),
      right: renumbered(merge.right),
    })),
    order: order.map((leaf) => leaves[leaf]),
    splits,
    distance: (first, second) => distances[order[first] * size + order[second]],
  };
}

function byVariance(held: readonly number[], { assets, covariance }: SampleMoments): number[] {
  const variances = assets.map((_, i) => Number(covariance[i * assets.length + i].toPrecision(DIGITS)));
  return held.toSorted((i, j) => variances[i] - variances[j] || (assets[i] < assets[j] ? -1 : 1));
}

function distancesOf(leaves: readonly number[], { assets, covariance }: SampleMoments): Float64Array {
  const [size, width, grid] = [leaves.length, assets.length, 10 ** DIGITS];
  const spreads = leaves.map((i) => Math.sqrt(covariance[i * width + i]));
  const distances = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const exact = covariance[leaves[i] * width + leaves[j]] / (spreads[i] * spreads[j]);
      const correlation = Math.max(-1, Math.min(1, Math.round(grid * exact) / grid));
      distances[i * size + j] = distances[j * size + i] = Math.sqrt((1 - correlation) / 2);
    }
  }
  return distances;
}

/** The splits that leave at most `count` clusters. Merges at one distance stay together, as in SciPy's `fcluster`. */
export function topSplits({ merges, splits }: Tree, count: number): readonly Split[] {
  if (count > merges.length) return splits;
  const height = merges[merges.length - count].distance + 10 ** -DIGITS;
  return splits.slice(0, merges.filter(({ distance }) => distance > height).length);
}

/**
 * The number of clusters at which their dispersion bends most: the two-order difference of Yue, Wang and Wei (2009). As
 * in skfolio, the dispersion W(k) is the sum of the clusters' mean distances, for k up to the larger of 8 and √d.
 */
export function usualClusters(tree: Tree): number {
  const size = tree.order.length;
  if (size < 3) return size;
  const meanDistance = (from: number, to: number): number => {
    let total = 0;
    for (let i = from; i < to; i++) for (let j = from; j < i; j++) total += tree.distance(i, j);
    return total && (2 * total) / ((to - from) * (to - from - 1));
  };
  const most = Math.min(size, Math.max(8, Math.round(Math.sqrt(size))));
  const dispersions = Array.from({ length: most }, (_, k) =>
    spansAfter(tree.splits.slice(0, k), size).reduce((total, span) => total + meanDistance(...span), 0),
  );
  const bends = dispersions.slice(2).map((after, k) => after + dispersions[k] - 2 * dispersions[k + 1]);
  return 2 + bends.indexOf(Math.max(...bends));
}
