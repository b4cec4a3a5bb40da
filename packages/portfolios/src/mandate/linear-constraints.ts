import {
  checkOptions,
  type Diagnostic,
  entriesByName,
  InputError,
  inputError,
  type OptionTable,
  quote,
  rounded,
  show,
  suggestion,
  warning,
} from "@riskbudget/core";
import type { Groups } from "./groups.ts";
import type { LinearConstraint } from "./mandate.ts";
import { parseConstraint, type SparseRange, sparseRange } from "./parse-constraint.ts";
import type { Restriction, Universe } from "./restriction.ts";
import { negativeBound, spelt } from "./weight-bounds.ts";

const CONSTRAINT_FIELDS: OptionTable<LinearConstraint> = {
  terms: true,
  min: true,
  max: true,
  equals: true,
  name: true,
};

/** The restrictions of one entry of `constraints`. Doubts about it are added to `warnings`. */
export function linearConstraint(
  constraint: string | LinearConstraint,
  names: Groups,
  { assets: { length: assets }, sides }: Universe,
  warnings: Diagnostic[],
): Restriction[] {
  const { name, ranges } =
    typeof constraint === "string"
      ? { name: constraint.trim(), ranges: parseConstraint(constraint, names, assets) }
      : fromObject(constraint, names, assets);
  return ranges.flatMap((range) => {
    const { min, max } = range;
    const coefficients = [...range.terms.values()];
    const largest = coefficients.reduce((most, value) => Math.max(most, value), 0);
    const isHolding = !sides && coefficients.every((value) => value >= 0);
    if (isHolding && (max < 0 || (min < 0 && Number.isFinite(min))))
      throw negativeBound(`The bound in ${quote(name)}`);
    if (isHolding && largest === 1 && max > 1 && max <= 100) {
      warnings.push(
        warning(
          "constraint-never-binds",
          `The constraint ${quote(name)} can never bind, since weights add up to 1. Did you mean ${rounded(max, 12)}%?`,
          { option: "constraints", constraints: [name] },
        ),
      );
    }
    return asRestrictions(name, range, sides !== undefined);
  });
}

/** A range on one asset is a bound, which solvers handle at almost no cost. */
function asRestrictions(name: string, range: SparseRange, signed: boolean): Restriction[] {
  const { min, max } = range;
  const [[asset, coefficient], other] = [...range.terms].filter(([, value]) => value !== 0);
  if (other) return [{ kind: "range", name, coefficients: range.coefficients, min, max }];
  const ends = [min / coefficient, max / coefficient];
  if (coefficient < 0) ends.reverse();
  const bounds = [
    { kind: "min", value: ends[0] + 0 },
    { kind: "max", value: ends[1] + 0 },
  ] as const;
  return bounds
    .filter(({ value }) => Number.isFinite(value))
    .map(({ kind, value }) => {
      if (value < 0 && !signed) throw negativeBound(`The bound in ${quote(name)}`);
      return { kind, name, assets: [asset], value };
    });
}

function fromObject(
  constraint: LinearConstraint,
  names: Groups,
  assets: number,
): { name: string; ranges: SparseRange[] } {
  checkOptions(constraint, CONSTRAINT_FIELDS, "A constraint");
  const terms = entriesByName(constraint.terms, "a constraint's terms");
  const {
    equals,
    min = equals ?? Number.NEGATIVE_INFINITY,
    max = equals ?? Number.POSITIVE_INFINITY,
  } = constraint;
  const name = String(constraint.name ?? describe(terms, min, max));
  const refuse = (complaint: string): InputError =>
    new InputError("invalid-constraint", `The constraint ${quote(name)} ${complaint}.`);
  const bounds = [constraint.min, constraint.max, equals].filter((bound) => bound !== undefined);
  if (bounds.length === 0 || (equals !== undefined && bounds.length > 1))
    throw refuse("needs a min, a max or both, or else equals");
  const coefficients = new Map<number, number>();
  for (const value of [...bounds, ...terms.map(([, coefficient]) => coefficient)]) {
    if (!Number.isFinite(value)) throw refuse(`has ${show(value)} where a finite number belongs`);
  }
  for (const [term, coefficient] of terms) {
    const members = names.get(term);
    if (!members) {
      throw inputError(
        "unknown-asset",
        `Unknown asset or group ${quote(term)} in the constraint ${quote(name)}. ${suggestion(term, [...names.keys()])}`,
        { assets: [term] },
      );
    }
    for (const i of members) coefficients.set(i, (coefficients.get(i) ?? 0) + coefficient);
  }
  if ([...coefficients.values()].every((value) => value === 0)) throw refuse("does not depend on any weight");
  return { name, ranges: [sparseRange(coefficients, assets, min, max)] };
}

function describe(terms: readonly [string, number][], min: number, max: number): string {
  const parts = terms.map(([term, coefficient]) => {
    const size = Math.abs(coefficient);
    return `${coefficient < 0 ? "-" : "+"} ${size === 1 ? "" : `${size} * `}${spelt(term)}`;
  });
  const sum = parts.join(" ").replace(/^\+ /, "");
  if (min === max) return `${sum} = ${min}`;
  if (max === Number.POSITIVE_INFINITY) return min === Number.NEGATIVE_INFINITY ? sum : `${sum} >= ${min}`;
  return min === Number.NEGATIVE_INFINITY ? `${sum} <= ${max}` : `${min} <= ${sum} <= ${max}`;
}
