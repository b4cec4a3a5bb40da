import { assetNames, inputError, mention, phrase, quote, Scenarios, show } from "@riskbudget/core";
import { checkedLoadings, type Loadings } from "@riskbudget/portfolios";

/** Factors beside a history. */
export interface FactorHistory {
  /** A name per column. */
  readonly names: readonly string[];
  /** Simple returns since the row before: a row for each of the history's, nested or row-major. Beside the first prices, any. */
  readonly returns: Float64Array | readonly number[] | readonly ArrayLike<number>[];
}

/** A history's factors or loadings, checked, as JSON can carry them. */
export interface StudyFactors {
  /** Their simple returns, row-major. */
  readonly factors?: { readonly names: readonly string[]; readonly returns: readonly number[] };
  /** With a row for each of the history's assets. */
  readonly loadings?: Loadings;
}

interface Frame {
  readonly assets: readonly string[];
  readonly kind: "prices" | "returns";
  readonly dates?: readonly string[];
}

const invalid = (text: string): Error => inputError("invalid-history", text, { option: "factors" });

export function checkedFactors(
  { factors, loadings }: { readonly factors?: FactorHistory; readonly loadings?: Loadings },
  frame: Frame,
  rows: number,
): StudyFactors {
  if (factors !== undefined && loadings !== undefined) {
    throw inputError(
      "invalid-option",
      phrase`Loadings are fitted to ${mention("factors")} or given by ${mention("loadings")}. Give one of the two.`,
    );
  }
  if (factors !== undefined) return { factors: checkedReturns(factors, frame, rows) };
  if (loadings === undefined) return {};
  const { assets } = frame;
  const checked = checkedLoadings(loadings, assets);
  const values = assets.map((_, i) => checked.columns.map((column) => column[i]));
  return { loadings: { assets, factors: checked.factors, values } };
}

function checkedReturns(
  factors: FactorHistory,
  { kind, dates }: Frame,
  rows: number,
): StudyFactors["factors"] {
  const given: unknown = factors?.returns;
  if (!Array.isArray(factors?.names) || !(Array.isArray(given) || given instanceof Float64Array))
    throw invalid(`Give a history's factors as { names, returns }, not ${show(factors)}.`);
  const names = assetNames(factors.names, factors.names.length);
  const nested = typeof given[0] === "object";
  const returns: number[] = nested
    ? Array.from(given as ArrayLike<number>[]).flatMap((row) =>
        row?.length === names.length ? Array.from(row) : [],
      )
    : Array.from(given);
  if (returns.length !== rows * names.length)
    throw invalid(
      `The history has ${rows} rows, so its factors need ${rows} rows of ${names.length} returns.`,
    );
  if (kind === "prices") returns.fill(0, 0, names.length);
  const at = returns.findIndex((value) => !Number.isFinite(value));
  if (at < 0) return { names, returns };
  const row = Math.floor(at / names.length);
  throw invalid(
    `The return of the factor ${quote(names[at % names.length])} ${dates ? `on ${dates[row]}` : `in row ${row + 1}`} is ${show(returns[at])}. Give a finite number, or leave the row out of the history.`,
  );
}

/** The factors' returns from each of the `closes` to the next. `offset` turns a close into a row of the history. */
export function factorsBetween(
  { names, returns }: NonNullable<StudyFactors["factors"]>,
  closes: readonly number[],
  offset: number,
): Scenarios {
  return Scenarios.generate({ assets: names, count: closes.length - 1 }, (values, first, count) => {
    for (let step = first, at = 0; step < first + count; step++) {
      for (let factor = 0; factor < names.length; factor++) {
        let total = 0;
        for (let close = closes[step] + 1; close <= closes[step + 1]; close++) {
          const part = returns[(close - offset) * names.length + factor];
          total += part + total * part;
        }
        values[at++] = total;
      }
    }
  });
}

export const factorNames = ({ factors, loadings }: StudyFactors): readonly string[] | undefined =>
  factors?.names ?? loadings?.factors;
