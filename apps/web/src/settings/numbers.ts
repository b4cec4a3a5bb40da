import { InputError, parseDecimal, quote, rounded } from "@riskbudget/core";
import { type Field, type Form, LABELS, type PartField } from "./form.ts";

/** A control: a field of the form, or one of an asset's. */
export type Place =
  | readonly [field: Field | PartField | "assets" | "strategies" | "mandate"]
  | readonly [field: string, asset: string];

export function refusal(place: Place, message: string): InputError {
  return Object.assign(new InputError("invalid-option", message), { path: place });
}

export interface NumberRule {
  /** What to give, as in "a whole number of 1 or more". */
  readonly wanted: string;
  /** The value for a text, or undefined if it has none. */
  read(text: string): number | undefined;
}

function rule(wanted: string, holds: (value: number) => boolean, scale = 1): NumberRule {
  return {
    wanted,
    read(text) {
      const value = parseDecimal(scale === 100 ? text.replace(/%\s*$/, "") : text);
      if (value === undefined || !holds(value)) return undefined;
      // 7.1% is then 0.071, not 0.07099999999999999.
      return scale === 1 ? value : Number(rounded(value / scale, 15));
    },
  };
}

export const wholeNumber = (least: number): NumberRule =>
  rule(`a whole number of ${least} or more`, (value) => Number.isSafeInteger(value) && value >= least);
export const ANY_NUMBER: NumberRule = rule("a number such as 0.5", () => true);
export const ROWS_PER_YEAR: NumberRule = rule("a number above 0, such as 252", (value) => value > 0);
export const BUDGET: NumberRule = rule("a number of 0 or more, such as 1.5", (value) => value >= 0);
export const WEIGHT: NumberRule = rule(
  "a percentage from 0 to 100, such as 7.5",
  (value) => value >= 0 && value <= 100,
  100,
);
export const SIGNED_WEIGHT: NumberRule = rule("a percentage, such as 7.5 or -10", () => true, 100);
/** Below 1, it is far more likely a fraction typed by habit than a percentage. */
export const LEVEL: NumberRule = rule(
  "a percentage from 1 to below 100, such as 97.5",
  (value) => value >= 1 && value < 100,
  100,
);
export const PERCENTAGE: NumberRule = rule(
  "a percentage of 0 or more, such as 5",
  (value) => value >= 0,
  100,
);

export const VOLATILITY: NumberRule = rule(
  "a percentage above 0 and below 200, such as 10",
  (value) => value > 0 && value < 200,
  100,
);
export const RATE: NumberRule = rule("a percentage a year, such as 2", (value) => Math.abs(value) < 100, 100);
export const MULTIPLE: NumberRule = rule("a number above 0, such as 3", (value) => value > 0);

export const BASIS_POINTS: NumberRule = rule(
  "basis points from 0 to below 5000, such as 10",
  (value) => value >= 0 && value < 5000,
  10_000,
);

export function numberFrom(text: string, { wanted, read }: NumberRule, place: Place, name: string): number {
  const value = read(text);
  if (value !== undefined) return value;
  throw refusal(place, `${name} takes ${wanted}${text.trim() === "" ? "" : `, not ${quote(text)}`}.`);
}

export const numberIn = (form: Form, field: Field, rule: NumberRule): number =>
  numberFrom(form[field], rule, [field], `“${LABELS[field]}”`);

export const optionalNumberIn = (form: Form, field: Field, rule: NumberRule): number | undefined =>
  form[field].trim() === "" ? undefined : numberIn(form, field, rule);
