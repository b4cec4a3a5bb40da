import { semidefiniteFactor } from "@riskbudget/numerics";
import { assetNames, type ByName, inAssetOrder } from "./assets.ts";
import { InputError } from "./errors.ts";
import type { Rows } from "./scenario-rows.ts";
import { listNames, quote, show } from "./text.ts";

/** The first two moments of the assets' simple returns. */
export interface Moments {
  readonly assets?: readonly string[];
  /** Expected returns, in the order of the covariance's rows or by name. The default is zero. */
  readonly mean?: ArrayLike<number> | ByName;
  /** Nested rows, or one row-major `Float64Array`. It may be singular. */
  readonly covariance: Rows;
}

export interface CheckedMoments {
  readonly assets: readonly string[];
  readonly mean: Float64Array;
  /** Row-major, symmetric and positive semidefinite. */
  readonly covariance: Float64Array;
  /** A row-major F with F·Fᵀ = covariance. */
  readonly factor: Float64Array;
}

/** A copy of users' moments, refused unless some distribution has them. */
export function checkedMoments(moments: Moments): CheckedMoments {
  const checked = checkedCovariance(moments);
  return { ...checked, mean: checkedMean(moments.mean, checked.assets) };
}

function checkedCovariance(moments: Moments): Omit<CheckedMoments, "mean"> {
  const given = moments.covariance;
  const refuse = (complaint: string): InputError =>
    new InputError("invalid-covariance", `The covariance ${complaint}.`);
  const flat = given instanceof Float64Array;
  if (!flat && !Array.isArray(given))
    throw refuse(`is an array of rows or a Float64Array, not ${show(given)}`);
  const size = flat ? Math.sqrt(given.length) : given.length;
  if (!Number.isInteger(size) || (!flat && given.some((row) => row?.length !== size))) {
    throw refuse("must be square, with a row and a column per asset");
  }
  const assets = assetNames(moments.assets, size);
  const entry = (i: number, j: number): number => (flat ? given[i * size + j] : given[i][j]);
  const pair = (i: number, j: number): string => `${quote(assets[i])} with ${quote(assets[j])}`;
  const values = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = i; j >= 0; j--) {
      const [lower, upper] = [entry(i, j), entry(j, i)];
      if (!Number.isFinite(lower) || !Number.isFinite(upper) || (i === j && lower < 0)) {
        throw refuse(`of ${pair(i, j)} cannot be ${show(Number.isFinite(lower) ? upper : lower)}`);
      }
      if (Math.abs(lower - upper) > 1e-9 * Math.sqrt(entry(i, i)) * Math.sqrt(entry(j, j))) {
        throw refuse(`must be symmetric, but that of ${pair(i, j)} is both ${lower} and ${upper}`);
      }
      values[i * size + j] = values[j * size + i] = (lower + upper) / 2;
    }
  }
  const root = semidefiniteFactor(values, size);
  if (!root) {
    throw refuse(
      "is not positive semidefinite: it gives some portfolio a negative variance. Estimate all its entries from the same rows, and do not round them",
    );
  }
  return { assets, covariance: values, factor: root.factor };
}

function checkedMean(mean: Moments["mean"], assets: readonly string[]): Float64Array {
  if (mean === undefined) return new Float64Array(assets.length);
  const listed = Array.isArray(mean) || ArrayBuffer.isView(mean);
  const values = listed
    ? Array.from(mean as ArrayLike<number>)
    : inAssetOrder(mean as ByName, assets, "the mean");
  if (values.length !== assets.length) {
    throw new InputError(
      "invalid-mean",
      `There are ${values.length} expected returns for ${assets.length} assets.`,
    );
  }
  const lacking = assets.filter((_, i) => !Number.isFinite(values[i]));
  if (lacking.length > 0)
    throw new InputError("invalid-mean", `Give a finite expected return for ${listNames(lacking)}.`);
  return Float64Array.from(values as number[]);
}
