import {
  assetNames,
  type ByName,
  checkOptionNames,
  InputError,
  inAssetOrder,
  listNames,
  quote,
  type RiskOracle,
  type Rows,
  show,
} from "@riskbudget/core";
import { addScaled, dot, Matrix, semidefiniteFactor } from "@riskbudget/numerics";

/** The first two moments of the assets' simple returns. */
export interface Moments {
  readonly assets?: readonly string[];
  /** Expected returns, in the order of the covariance's rows or by name. The default is zero. */
  readonly mean?: ArrayLike<number> | ByName;
  /** Nested rows, or one row-major `Float64Array`. It may be singular. */
  readonly covariance: Rows;
}

/** A measure that is, for the distribution at hand, `mean`·E[loss] + `risk`·σ(loss). */
export interface Multiples {
  readonly mean: 0 | 1;
  readonly risk: number;
  /** The VaR's multiple of σ, where there is one to report. */
  readonly valueAtRisk?: number;
}

/** The oracle of a measure under an elliptical distribution, where mean and covariance settle everything. */
export function ellipticalOracle(
  name: string,
  moments: Moments,
  multiples: Multiples,
  warnings: string[] = [],
): RiskOracle {
  checkOptionNames(moments, ["assets", "mean", "covariance"], "A closed form");
  const { assets, covariance } = checkedCovariance(moments);
  const meanLosses = checkedMean(moments.mean, assets).map((mean) => 0 - mean);
  const product = new Float64Array(assets.length);
  const spreadOf = (exposures: Float64Array): number => {
    covariance.multiply(exposures, product);
    return Math.sqrt(Math.max(0, dot(exposures, product)));
  };
  const evaluateDemeaned = (exposures: Float64Array, subgradient: Float64Array): number => {
    const spread = spreadOf(exposures);
    const slope = spread > 0 ? multiples.risk / spread : 0;
    for (let i = 0; i < product.length; i++) subgradient[i] = slope * product[i];
    return multiples.risk * spread;
  };
  const { valueAtRisk } = multiples;
  return {
    name,
    assets,
    spreads: Float64Array.from(assets, (_, i) => Math.sqrt(covariance.row(i)[i])),
    meanLosses: moments.mean === undefined ? undefined : meanLosses,
    smooth: true,
    warnings,
    evaluate(exposures, subgradient) {
      const risk = evaluateDemeaned(exposures, subgradient);
      addScaled(subgradient, multiples.mean, meanLosses);
      return multiples.mean * dot(meanLosses, exposures) + risk;
    },
    evaluateDemeaned,
    valueAtRisk:
      valueAtRisk === undefined
        ? undefined
        : (exposures) => dot(meanLosses, exposures) + valueAtRisk * spreadOf(exposures),
  };
}

function checkedCovariance(moments: Moments): { assets: readonly string[]; covariance: Matrix } {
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
  if (!semidefiniteFactor(values, size)) {
    throw refuse(
      "is not positive semidefinite: it gives some portfolio a negative variance. Estimate all its entries from the same rows, and do not round them",
    );
  }
  const covariance = new Matrix(size, size);
  for (let i = 0; i < size; i++) covariance.row(i).set(values.subarray(i * size, (i + 1) * size));
  return { assets, covariance };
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
