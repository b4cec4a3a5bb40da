import { isClearlyDefinite, semidefiniteFactor } from "@riskbudget/numerics";
import type { ByName } from "../contracts/by-name.ts";
import { checkPairs } from "../limits/limits.ts";
import { inputError } from "../messages/diagnostics.ts";
import type { InputError } from "../messages/errors.ts";
import { listNames, quote, show } from "../messages/text.ts";
import type { Rows } from "../scenarios/rows.ts";
import { assetNames, inAssetOrder } from "./assets.ts";

/** The first two moments of the assets' simple returns. */
export interface Moments {
  /** A name per row of the covariance. The default is "asset 1", "asset 2", … */
  readonly assets?: readonly string[];
  /** Expected returns, in the order of the covariance's rows or by name. The default is zero. */
  readonly mean?: ArrayLike<number> | ByName;
  /** Nested rows, or one row-major `Float64Array`. It may be singular. */
  readonly covariance: Rows;
}

/** Moments by position, as `checkedMoments` returns them. @internal */
export interface CheckedMoments {
  /** The names, with the default filled in. */
  readonly assets: readonly string[];
  /** Expected returns, parallel to `assets`. */
  readonly mean: Float64Array;
  /** Row-major, symmetric and positive semidefinite. */
  readonly covariance: Float64Array;
  /** A row-major F with F·Fᵀ = covariance. */
  factor(): Float64Array;
}

type Allocator = (size: number) => Float64Array | undefined;

/**
 * A copy of users' moments, refused unless some distribution has them. `allocate` may give the room for the covariance.
 * @internal
 */
export function checkedMoments(moments: Moments, allocate?: Allocator): CheckedMoments {
  const checked = checkedCovariance(moments, allocate);
  return { ...checked, mean: checkedMean(moments.mean, checked.assets) };
}

function checkedCovariance(moments: Moments, allocate?: Allocator): Omit<CheckedMoments, "mean"> {
  const given = moments.covariance;
  const refuse = (complaint: string, assets?: string[]): InputError =>
    inputError("invalid-covariance", `The covariance ${complaint}.`, { option: "covariance", assets });
  const flat = given instanceof Float64Array;
  if (!flat && !Array.isArray(given))
    throw refuse(`is an array of rows or a Float64Array, not ${show(given)}`);
  const size = flat ? Math.sqrt(given.length) : given.length;
  if (!Number.isInteger(size) || (!flat && given.some((row) => row?.length !== size))) {
    throw refuse("must be square, with a row and a column per asset");
  }
  checkPairs("A covariance", size);
  const assets = assetNames(moments.assets, size);
  const values = allocate?.(size) ?? new Float64Array(size * size);
  if (flat) values.set(given);
  else
    for (const [i, row] of given.entries())
      for (let j = 0; j < size; j++) values[i * size + j] = Number.isFinite(row[j]) ? row[j] : Number.NaN;
  const fault = symmetrise(values, size);
  if (fault) {
    const [i, j] = fault;
    const [lower, upper] = flat ? [given[i * size + j], given[j * size + i]] : [given[i][j], given[j][i]];
    const pair = `${quote(assets[i])} with ${quote(assets[j])}`;
    throw refuse(
      i !== j && Number.isFinite(lower) && Number.isFinite(upper)
        ? `must be symmetric, but that of ${pair} is both ${lower} and ${upper}`
        : `of ${pair} cannot be ${show(Number.isFinite(lower) ? upper : lower)}`,
      [...new Set([assets[i], assets[j]])],
    );
  }
  let root: ReturnType<typeof semidefiniteFactor>;
  const factor = (): Float64Array => {
    root ??= semidefiniteFactor(values, size);
    if (root) return root.factor;
    throw refuse(
      "is not positive semidefinite: it gives some portfolio a negative variance. Estimate all its entries from the same rows, and do not round them",
    );
  };
  if (!isClearlyDefinite(values, size)) factor();
  return { assets, covariance: values, factor };
}

/** Evens out rounding between the two triangles. Returns the first entry that is not finite, or differs by more. */
function symmetrise(values: Float64Array, size: number): [row: number, column: number] | undefined {
  const spreads = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    spreads[i] = Math.sqrt(values[i * size + i]);
    if (!Number.isFinite(spreads[i])) return [i, i];
    for (let j = 0; j < i; j++) {
      const lower = values[i * size + j];
      const upper = values[j * size + i];
      if (!(Math.abs(lower - upper) <= 1e-9 * spreads[i] * spreads[j])) return [i, j];
      if (lower !== upper) values[i * size + j] = values[j * size + i] = (lower + upper) / 2;
    }
  }
  return undefined;
}

function checkedMean(mean: Moments["mean"], assets: readonly string[]): Float64Array {
  if (mean === undefined) return new Float64Array(assets.length);
  const listed = Array.isArray(mean) || ArrayBuffer.isView(mean);
  const values = listed
    ? Array.from(mean as ArrayLike<number>)
    : inAssetOrder(mean as ByName, assets, "the mean");
  if (values.length !== assets.length) {
    throw inputError(
      "invalid-mean",
      `There are ${values.length} expected returns for ${assets.length} assets.`,
      { option: "mean" },
    );
  }
  const lacking = assets.filter((_, i) => !Number.isFinite(values[i]));
  if (lacking.length > 0)
    throw inputError("invalid-mean", `Give a finite expected return for ${listNames(lacking)}.`, {
      option: "mean",
      assets: lacking,
    });
  return Float64Array.from(values as number[]);
}
