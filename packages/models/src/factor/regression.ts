import { countOf, inputError, quote, type Scenarios } from "@riskbudget/core";
import { addScaled } from "@riskbudget/numerics";
import { forEachCentred, sampleMoments } from "../elliptical/moments.ts";
import { type History, isConstant, readHistory } from "../history.ts";
import { cholesky, diagonalOf, packedAt, solveLower } from "../triangle.ts";
import type { FactorStructure } from "./structure.ts";

/** The share of a factor's variance that those before it must leave unexplained. */
const COLLINEAR = 1e-8;
const OPTION = { option: "factors" };

/** The factors' returns, which must be on the rows of the assets' history. */
export function readFactors(factors: Scenarios, { count, labels }: History): History {
  const read = readHistory(factors);
  const unpaired = (text: string): Error =>
    inputError("unpaired-factors", `${text} Give both on the same rows.`, OPTION);
  if (read.count !== count)
    throw unpaired(`The factors have ${countOf(read.count, "row")}, and the assets ${count}.`);
  const row = labels && read.labels ? read.labels.findIndex((label, t) => label !== labels[t]) : -1;
  if (row >= 0) throw unpaired(`The factors and the assets have different labels in row ${row + 1}.`);
  return read;
}

/** Least squares with an intercept, by way of factors that are made uncorrelated. */
export function regression(history: History, mean: Float64Array, factors: History): FactorStructure {
  const { returns, probabilities, count } = history;
  const { assets: names } = factors;
  const moments = sampleMoments(factors.returns, names.length, probabilities);
  const constant = diagonalOf(moments.covariance, names.length).findIndex((variance, k) =>
    isConstant(moments.mean[k], Math.sqrt(variance)),
  );
  if (constant >= 0)
    throw inputError(
      "constant-factor",
      `The factor ${quote(names[constant])} never varies. Leave it out.`,
      OPTION,
    );
  const root = cholesky(moments.covariance, names.length, COLLINEAR);
  const dependent = diagonalOf(root, names.length).indexOf(0);
  if (dependent >= 0) {
    const text = `The factor ${quote(names[dependent])} is a mix of those before it, on these rows. Leave one out.`;
    throw inputError("collinear-factors", text, OPTION);
  }
  const exposures = Array.from(mean, () => new Float64Array(names.length));
  forEachCentred(factors.returns, moments.mean, (shocks, row) => {
    solveLower(root, shocks);
    const weight = probabilities?.[row] ?? 1 / count;
    for (let i = 0; i < mean.length; i++)
      addScaled(exposures[i], weight * (returns[row * mean.length + i] - mean[i]), shocks);
  });
  const loadings = exposures.map((exposure) => solvedUpper(root, exposure));
  return { names, loadings, covariance: moments.covariance, exposures };
}

/** The x with rootᵀ·x = vector. */
function solvedUpper(root: Float64Array, vector: Float64Array): Float64Array {
  const solved = vector.slice();
  for (let k = solved.length - 1; k >= 0; k--) {
    solved[k] /= root[packedAt(k, k)];
    for (let j = 0; j < k; j++) solved[j] -= root[packedAt(k, j)] * solved[k];
  }
  return solved;
}
