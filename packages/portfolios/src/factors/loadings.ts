import { countOf, inputError, listNames, quote, show, suggestion } from "@riskbudget/core";
import type { Loadings } from "../optimise/problem.ts";
import { LeastSquares } from "./least-squares.ts";

/** Loadings that fit a problem's assets. @internal */
export interface CheckedLoadings {
  readonly factors: readonly string[];
  /** One for each factor, in the order of the problem's assets. */
  readonly columns: Float64Array[];
}

const OPTION = { option: "loadings" };

/** The loadings of `assets`, by factor. Rows for other assets are passed over. @internal */
export function checkedLoadings(loadings: Loadings, assets: readonly string[]): CheckedLoadings {
  if (![loadings?.assets, loadings?.factors, loadings?.values].every(Array.isArray)) {
    throw invalid("The loadings need three arrays: `assets`, `factors`, and `values` with a row per asset.");
  }
  const { factors, values } = loadings;
  if (factors.length === 0) throw invalid("The loadings have no factors. Give at least one.");
  checkNames(factors, "factor");
  checkNames(loadings.assets, "asset");
  if (values.length !== loadings.assets.length) {
    throw invalid(
      `The loadings have ${countOf(values.length, "row")} for ${countOf(loadings.assets.length, "asset")}. Give a row per asset.`,
    );
  }
  const rows = new Map(loadings.assets.map((name, i) => [name, values[i]]));
  const missing = assets.filter((name) => !rows.has(name));
  if (missing.length > 0) {
    const spare = loadings.assets.filter((name) => !assets.includes(name));
    const advice = spare.length > 0 ? suggestion(missing[0], spare) : "Give a row for every asset.";
    throw inputError("missing-loadings", `There are no loadings for ${listNames(missing)}. ${advice}`, {
      ...OPTION,
      assets: missing,
    });
  }
  const columns = factors.map(() => new Float64Array(assets.length));
  for (const [i, asset] of assets.entries()) {
    const row = rows.get(asset);
    if (row?.length !== factors.length) {
      throw invalid(
        `${quote(asset)} has ${countOf(row?.length ?? 0, "loading")} for ${countOf(factors.length, "factor")}.`,
        [asset],
      );
    }
    for (const [j, factor] of factors.entries()) {
      if (!Number.isFinite(row[j])) {
        throw inputError(
          "not-a-number",
          `The loading of ${quote(asset)} on ${quote(factor)} is ${show(row[j])}. Give a finite number.`,
          { ...OPTION, assets: [asset] },
        );
      }
      columns[j][i] = row[j];
    }
  }
  return { factors: [...factors], columns };
}

/** Refuses factors whose exposures cannot be told apart, since their shares of the risk would be arbitrary. @internal */
export function refuseCollinear({ factors, columns }: CheckedLoadings): void {
  const { dependent } = new LeastSquares(columns);
  if (!dependent) return;
  const names = listNames(dependent.map((j) => factors[j]));
  const count = columns[0].length;
  let text = `The loadings on ${names} are collinear, so their shares of the risk cannot be told apart. Leave one out.`;
  if (dependent.length === 1) text = `No asset has a loading on ${names}. Leave that factor out.`;
  else if (factors.length > count) {
    text = `There are ${factors.length} factors for ${countOf(count, "asset")}, so the loadings on ${names} are collinear. Keep at most ${countOf(count, "factor")}.`;
  }
  throw inputError("collinear-factors", text, OPTION);
}

function checkNames(names: readonly string[], kind: "asset" | "factor"): void {
  const seen = new Set<string>();
  for (const [i, name] of names.entries()) {
    if (typeof name !== "string" || name === "")
      throw invalid(`In the loadings, ${kind} ${i + 1} needs a name, but has ${show(name)}.`);
    if (seen.has(name)) {
      throw invalid(
        `In the loadings, the ${kind} ${quote(name)} appears twice. Give each its own name.`,
        kind === "asset" ? [name] : undefined,
      );
    }
    seen.add(name);
  }
}

function invalid(text: string, assets?: string[]): Error {
  return inputError("invalid-loadings", text, { ...OPTION, assets });
}
