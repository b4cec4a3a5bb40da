import {
  countOf,
  type Diagnostic,
  diagnosed,
  inputError,
  listNames,
  quote,
  type Scenarios,
  show,
  warning,
} from "@riskbudget/core";
import type { Loadings } from "../optimise/problem.ts";
import { LeastSquares } from "./least-squares.ts";

/** What `fitLoadings` returns. */
export interface FittedLoadings extends Loadings {
  /** A row for each asset. */
  readonly values: number[][];
  /** Doubts about the fit, as sentences for the user. */
  readonly warnings: string[];
  /** The same warnings as data. */
  readonly diagnostics: Diagnostic[];
}

/**
 * The share of a factor's standard deviation that the others must leave unexplained. A sum of others that a file has
 * rounded to six decimals leaves less than the first, and one rounded to four leaves less than the second.
 */
const [COLLINEAR, NEARLY_COLLINEAR] = [1e-4, 0.02];
const OPTION = { option: "factors" };

/**
 * Regresses each asset's returns on the factors' returns, by least squares with an intercept. The two have the same
 * rows, which count by the probabilities of `scenarios`.
 */
export function fitLoadings(scenarios: Scenarios, factors: Scenarios): FittedLoadings {
  checkRows(scenarios, factors);
  const { assets, count } = scenarios;
  const roots = scenarios.probabilities?.map(Math.sqrt) ?? new Float64Array(count).fill(count ** -0.5);
  checkEnoughRows(roots.filter((root) => root > 0).length, factors.assets.length);
  const columns = factors.assets.map((_, j) => centredColumn(factors, j, roots));
  const named = (set: readonly number[]): string => listNames(set.map((j) => factors.assets[j]));
  const regression = new LeastSquares(columns, COLLINEAR);
  if (regression.dependent) {
    throw inputError(
      "collinear-factors",
      `The factors ${named(regression.dependent)} are collinear: on these rows, one is a mix of the rest. Leave one out.`,
      OPTION,
    );
  }
  // The basis is orthogonal to a constant, so the assets need no centring, and are read once for each factor.
  const projections = regression.basis.map((direction) =>
    scenarios.multiplyTransposed(direction.map((value, row) => -value * roots[row])),
  );
  const values = assets.map((_, i) =>
    isConstant(scenarios.spreads[i], scenarios.meanLosses[i])
      ? columns.map(() => 0)
      : Array.from(regression.fromProjections(projections.map((projection) => projection[i]))),
  );
  const near = new LeastSquares(columns, NEARLY_COLLINEAR).dependent;
  const doubt =
    near &&
    warning(
      "nearly-collinear-factors",
      `The factors ${named(near)} are nearly collinear, so their loadings and shares of the risk are mostly noise. Leave one out.`,
      OPTION,
    );
  return { assets, factors: factors.assets, values, ...diagnosed(doubt ? [doubt] : []) };
}

/** A spread this small beside the mean is rounding error. */
const isConstant = (spread: number, mean: number): boolean => spread <= 1e-10 * Math.abs(mean);

/** A factor's returns less their mean, each times the root of its row's probability. */
function centredColumn(factors: Scenarios, factor: number, roots: Float64Array): Float64Array {
  const returns = factors.multiply(Float64Array.from(factors.assets, (_, j) => (j === factor ? -1 : 0)));
  const mean = returns.reduce((total, value, row) => total + value * roots[row] ** 2, 0);
  const column = returns.map((value, row) => (value - mean) * roots[row]);
  const spread = Math.sqrt(column.reduce((total, value) => total + value ** 2, 0));
  if (!isConstant(spread, mean)) return column;
  throw inputError(
    "constant-factor",
    `The factor ${quote(factors.assets[factor])} has the same return on every row, so no loading on it can be fitted. Leave it out.`,
    OPTION,
  );
}

function checkRows(scenarios: Scenarios, factors: Scenarios): void {
  for (const [what, given] of Object.entries({ assets: scenarios, factors })) {
    if (typeof given?.multiply === "function") continue;
    throw inputError(
      "invalid-scenarios",
      `Give the returns of the ${what} as made by Scenarios.fromReturns(rows, { assets }), not ${show(given)}.`,
    );
  }
  const unpaired = (text: string) =>
    inputError("unpaired-factors", `${text} Give both on the same rows.`, OPTION);
  if (factors.count !== scenarios.count)
    throw unpaired(`The factors have ${countOf(factors.count, "row")}, and the assets ${scenarios.count}.`);
  const [own, theirs] = [scenarios.labels, factors.labels];
  if (!own || !theirs) return;
  const row = own.findIndex((label, i) => label !== theirs[i]);
  if (row >= 0)
    throw unpaired(
      `Row ${row + 1} is ${quote(own[row])} for the assets, and ${quote(theirs[row])} for the factors.`,
    );
}

/** With one row fewer the fit would be exact, whatever the data. */
function checkEnoughRows(rows: number, factors: number): void {
  if (rows >= factors + 2) return;
  throw inputError(
    "too-few-rows",
    `Loadings on ${countOf(factors, "factor")} need at least ${factors + 2} returns, but there are ${rows}. Give more rows, or fewer factors.`,
    OPTION,
  );
}
