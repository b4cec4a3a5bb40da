/** How far apart two clusters are: their nearest pair, Ward's rise in variance, their mean pair or their furthest pair. */
export type Linkage = "single" | "ward" | "average" | "complete";

/** One row of SciPy's linkage matrix. With d leaves, numbers below d are leaves, and d + k is the cluster of merge k. */
export interface Merge {
  /** The branch that is drawn first. */
  readonly left: number;
  /** The other branch. */
  readonly right: number;
  /** How far apart they are. */
  readonly distance: number;
  /** The number of leaves in both. */
  readonly size: number;
}

/** Two clusters that join, each known by one of its leaves. */
type Join = readonly [first: number, second: number, distance: number];

/** The distance from the union of x and y to a third cluster i, from the three distances and sizes (Lance and Williams). */
type Update = (xi: number, yi: number, xy: number, x: number, y: number, i: number) => number;

const UPDATES: Readonly<Record<Exclude<Linkage, "single">, Update>> = {
  complete: (xi, yi) => Math.max(xi, yi),
  average: (xi, yi, _, x, y) => (x * xi + y * yi) / (x + y),
  ward(xi, yi, xy, x, y, i) {
    const part = 1 / (x + y + i);
    return Math.sqrt((i + x) * part * xi * xi + (i + y) * part * yi * yi - i * part * xy * xy);
  },
};

/**
 * Clusters by a symmetric, row-major matrix of distances in O(d²), by the algorithms of Müllner (2011). Ties go as in
 * SciPy, so the merges are those of its `linkage`.
 */
export function agglomerate(distances: Float64Array, size: number, linkage: Linkage): Merge[] {
  const joins =
    linkage === "single"
      ? spanningTree(distances, size)
      : neighbourChain(distances.slice(), size, UPDATES[linkage]);
  return numbered(
    joins.sort((a, b) => a[2] - b[2]),
    size,
  );
}

/** Prim's algorithm, from the first leaf. */
function spanningTree(distances: Float64Array, size: number): Join[] {
  const joins: Join[] = [];
  const reached = new Uint8Array(size);
  const toTree = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
  for (let last = 0; joins.length < size - 1; ) {
    reached[last] = 1;
    let next = -1;
    for (let i = 0; i < size; i++) {
      if (reached[i]) continue;
      toTree[i] = Math.min(toTree[i], distances[last * size + i]);
      if (next < 0 || toTree[i] < toTree[next]) next = i;
    }
    joins.push([last, next, toTree[next]]);
    last = next;
  }
  return joins;
}

/** Follows nearest neighbours until two clusters are each other's, and joins them. It overwrites the distances. */
function neighbourChain(distances: Float64Array, size: number, update: Update): Join[] {
  const joins: Join[] = [];
  const counts = new Int32Array(size).fill(1);
  const chain: number[] = [];
  while (joins.length < size - 1) {
    if (chain.length === 0) chain.push(counts.findIndex((count) => count > 0));
    const [tip, before = -1] = [chain[chain.length - 1], chain.at(-2)];
    // A tie goes to the cluster that the chain came from, or the chain could run in a circle.
    let nearest = before;
    let least = before < 0 ? Number.POSITIVE_INFINITY : distances[tip * size + before];
    for (let i = 0; i < size; i++) {
      if (counts[i] === 0 || i === tip || distances[tip * size + i] >= least) continue;
      nearest = i;
      least = distances[tip * size + i];
    }
    if (nearest !== before) {
      chain.push(nearest);
      continue;
    }
    chain.length -= 2;
    const [x, y] = [Math.min(tip, before), Math.max(tip, before)];
    joins.push([x, y, least]);
    for (let i = 0; i < size; i++) {
      if (counts[i] === 0 || i === x || i === y) continue;
      const joint = update(
        distances[x * size + i],
        distances[y * size + i],
        least,
        counts[x],
        counts[y],
        counts[i],
      );
      distances[y * size + i] = distances[i * size + y] = joint;
    }
    counts[y] += counts[x];
    counts[x] = 0;
  }
  return joins;
}

function numbered(joins: readonly Join[], size: number): Merge[] {
  const parents = Int32Array.from({ length: 2 * size - 1 }, (_, node) => node);
  const counts = new Int32Array(parents.length).fill(1);
  const rootOf = (leaf: number): number => {
    let node = leaf;
    while (parents[node] !== node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  };
  return joins.map(([first, second, distance], k) => {
    const roots = [rootOf(first), rootOf(second)];
    const [left, right] = [Math.min(...roots), Math.max(...roots)];
    parents[left] = parents[right] = size + k;
    counts[size + k] = counts[left] + counts[right];
    return { left, right, distance, size: counts[size + k] };
  });
}
