export { semidefiniteFactor } from "./cholesky.ts";
export { GrowingCholesky } from "./growing-cholesky.ts";
export type { Engine } from "./kernels/kernels.ts";
export { Matrix, type MatrixOptions, type RowBlock } from "./matrix.ts";
export { Random } from "./random.ts";
export { Ranking } from "./ranking.ts";
export { findRoot, type RootSearch } from "./root.ts";
export { select, selectByWeight } from "./select.ts";
export { addScaled, dot, normalised, sum } from "./vector.ts";
