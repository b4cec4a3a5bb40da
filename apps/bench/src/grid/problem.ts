import { InputError, quote } from "@riskbudget/core";

/** A measure as plain data, from which each contender and the judge build their own. */
export type Measure =
  | { readonly kind: "es" | "evar"; readonly level: number }
  | { readonly kind: "power"; readonly exponent: number }
  | { readonly kind: "volatility" };

/** A risk parity problem: every asset has the same budget, as in the paper. */
export interface Problem {
  readonly measure: Measure;
  readonly dimension: number;
  /** Row-major: the losses of equally likely scenarios or, for volatility, the covariance. */
  readonly matrix: Float64Array;
}

export function rowCount({ matrix, dimension }: Problem): number {
  return matrix.length / dimension;
}

export function measureNamed(name: string): Measure {
  if (name === "volatility") return { kind: name };
  const [, kind, text] = /^(es|evar|power):(0?\.\d*[1-9]\d*)$/.exec(name) ?? [];
  if (kind === "es" || kind === "evar") return { kind, level: Number(text) };
  if (kind === "power") return { kind, exponent: Number(text) };
  throw new InputError(
    "unknown-measure",
    `The grid has no measure ${quote(name)}. Give es:LEVEL, evar:LEVEL or power:EXPONENT with a number between 0 and 1, or volatility.`,
  );
}

export function nameOf(measure: Measure): string {
  if (measure.kind === "volatility") return measure.kind;
  return `${measure.kind}:${measure.kind === "power" ? measure.exponent : measure.level}`;
}
