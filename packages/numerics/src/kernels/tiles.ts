import { TILES_BASE64 } from "../generated/tiles.ts";
import { borrowKernels } from "./pool.ts";

/**
 * Kernels on a lower triangle at the start of the memory. It is kept in strips of four rows, each stored column by column
 * up to the end of its diagonal tile.
 */
interface TileKernels {
  /** Cholesky's factorisation, in place. Gives 1 if every squared pivot is above `least` times its diagonal entry. */
  factorise(strips: number, least: number): number;
  /** Takes L·Rᵀ from the triangle. L and R have `depth` columns, and are kept in strips too, from `left` and `right` on. */
  subtractProduct(strips: number, left: number, right: number, depth: number): void;
}

/** Where a row of the triangle starts. Its entries are four apart. */
export function triangleRowAt(row: number): number {
  const strip = row >> 2;
  return 8 * strip * (strip + 1) + (row & 3);
}

/** A triangle of zeros, and `spare` more doubles after it. Undefined where the runtime has no WebAssembly. */
export function borrowTriangle(strips: number, spare: number): ReturnType<typeof borrowKernels<TileKernels>> {
  return borrowKernels<TileKernels>(TILES_BASE64, triangleRowAt(4 * strips) + spare);
}
