import { type InputError, inputError, quote } from "@riskbudget/core";
import { cholesky, diagonalOf, packedAt } from "./triangle.ts";

/** With less of an asset's variance unexplained by the others, rounding error swamps the likelihood. */
const LEAST_UNEXPLAINED = 1e-8;

/** Refuses an asset that is a mix of others under this packed matrix. */
export function checkIndependent(covariance: Float64Array, assets: readonly string[]): void {
  const size = assets.length;
  const copy = diagonalOf(cholesky(covariance, size, LEAST_UNEXPLAINED), size).indexOf(0);
  if (copy >= 0) throw dependence(covariance, assets, copy);
}

/** With few rows any asset is a mix of others, so only one that repeats another can be told. */
export function checkNoCopies(covariance: Float64Array, assets: readonly string[]): void {
  const variances = diagonalOf(covariance, assets.length);
  for (let i = 0; i < assets.length; i++)
    for (let j = 0; j < i; j++)
      if (covariance[packedAt(i, j)] ** 2 >= (1 - LEAST_UNEXPLAINED) * variances[i] * variances[j])
        throw dependence(covariance, assets, i);
}

function dependence(covariance: Float64Array, assets: readonly string[], copy: number): InputError {
  const likeness = assets
    .slice(0, copy)
    .map((_, j) => covariance[packedAt(copy, j)] ** 2 / covariance[packedAt(j, j)]);
  const closest = likeness.indexOf(Math.max(...likeness));
  const company = likeness[closest] > 0.9999 * covariance[packedAt(copy, copy)] ? "" : " and other assets";
  return inputError(
    "dependent-assets",
    `${quote(assets[copy])} moves all but exactly with ${quote(assets[closest])}${company}, so their correlations cannot be fitted. Leave one out, or use the gaussian or student-t model.`,
    { assets: [assets[copy], assets[closest]] },
  );
}
