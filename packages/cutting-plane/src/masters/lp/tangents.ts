import type { LpRow } from "@riskbudget/core";

/** Around a new centre, tangents touch at these multiples of it. */
const LADDER = [1 / 8, 1 / 2, 0.8, 1, 1.25, 2, 8];
/** Going out from the expected solution, a tangent stays only if it is this many times as far as the last that did. */
const THINNING = 1.4;

/** The row sᵢ ≤ log p + xᵢ/p − 1, which touches the logarithm of asset i at p. */
export interface Tangent {
  readonly asset: number;
  readonly logPoint: number;
}

/** The piecewise linear upper bound on each asset's logarithm. Variable i is xᵢ, and variable `assets` + i is sᵢ. */
export class Tangents {
  /** For each asset, from left to right. */
  readonly #byAsset: Tangent[][];

  constructor(assets: number) {
    this.#byAsset = Array.from({ length: assets }, () => []);
  }

  rowOf({ asset, logPoint }: Tangent): LpRow {
    return {
      variables: [asset, this.#byAsset.length + asset],
      coefficients: [-Math.exp(-logPoint), 1],
      lower: Number.NEGATIVE_INFINITY,
      upper: logPoint - 1,
    };
  }

  /** The first tangents, around x = 1. */
  seed(): Tangent[] {
    return LADDER.flatMap((multiple) => this.add(new Float64Array(this.#byAsset.length).fill(multiple), 0));
  }

  /** New tangents at `points`, except where one touches within `spacing` already. They extend outwards by factors of 8. */
  add(points: Float64Array, spacing: number): Tangent[] {
    return this.#byAsset.flatMap((tangents, asset) => {
      const leftmost = tangents[0]?.logPoint ?? Number.NEGATIVE_INFINITY;
      const rightmost = tangents.at(-1)?.logPoint ?? Number.POSITIVE_INFINITY;
      const wanted = Math.log(Math.max(0, points[asset]));
      const logPoint = Math.min(rightmost + Math.log(8), Math.max(leftmost - Math.log(8), wanted));
      if (
        !(Math.abs(logPoint) < 16) ||
        tangents.some((tangent) => Math.abs(tangent.logPoint - logPoint) <= spacing)
      )
        return [];
      const tangent = { asset, logPoint };
      const after = tangents.findLastIndex((other) => other.logPoint < logPoint);
      tangents.splice(after + 1, 0, tangent);
      return [tangent];
    });
  }

  /** Removes and returns tangents that crowd one another far from `expected`, but none that holds up `vertex`. */
  thin(expected: Float64Array, vertex: Float64Array): Set<Tangent> {
    const dropped = new Set<Tangent>();
    for (const [asset, tangents] of this.#byAsset.entries()) {
      const centre = Math.log(expected[asset]);
      if (!Number.isFinite(centre)) continue;
      const logVertex = Math.log(vertex[asset]);
      const below = tangents.findLastIndex(({ logPoint }) => logPoint <= logVertex);
      const left = tangents.filter(({ logPoint }) => logPoint <= centre).reverse();
      for (const side of [left, tangents.slice(left.length)]) {
        let kept = 0;
        for (const tangent of side) {
          const distance = Math.abs(tangent.logPoint - centre);
          const needed =
            tangent === tangents[below] || tangent === tangents[below + 1] || tangent === side.at(-1);
          if (needed || distance >= THINNING * kept) kept = distance;
          else dropped.add(tangent);
        }
      }
      this.#byAsset[asset] = tangents.filter((tangent) => !dropped.has(tangent));
    }
    return dropped;
  }
}
