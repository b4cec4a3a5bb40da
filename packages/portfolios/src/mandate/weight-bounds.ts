import {
  type ByName,
  checkOptions,
  entriesByName,
  type InputError,
  inAssetOrder,
  inputError,
  type OptionTable,
  printable,
  quote,
  rounded,
  type Subject,
  show,
} from "@riskbudget/core";
import { type Groups, refuseGroups } from "./groups.ts";
import type { Mandate, WeightBound } from "./mandate.ts";
import { limitsOf, type Restriction, type Universe } from "./restriction.ts";
import { within } from "./within.ts";

type Names = Pick<Universe, "assets" | "sides"> & { readonly groups: Groups };

const EXCEPTION_FIELDS: OptionTable<{ all: number; except?: ByName }> = { all: true, except: true };

/** An asset's name as a constraint would spell it. */
export function spelt(name: string): string {
  return /^[\p{L}_^][\p{L}\p{N}_.^]*$/u.test(name) ? name : `"${printable(name)}"`;
}

export function negativeBound(what: string, subject?: Subject): InputError {
  return inputError(
    "negative-bound",
    `${what} is negative, but this portfolio is long-only. Give 0 or more.`,
    subject,
  );
}

/** With shorts a weight can pass 1, but a bound beyond this is more likely a number of percent. */
const MOST_SIGNED = 4;

function checkedWeight(value: number, what: string, signed: boolean, subject?: Subject): number {
  if (value < 0 && !signed) throw negativeBound(what, subject);
  const [least, most] = signed ? [-MOST_SIGNED, MOST_SIGNED] : [0, 1];
  const size = Math.abs(value);
  if (typeof value === "number" && size <= most) return value;
  const hint = size > 1 && size <= 100 ? ` Did you mean ${rounded(value / 100, 12)}?` : "";
  throw inputError(
    "invalid-bound",
    `${what} must be a fraction from ${least} to ${most}, not ${show(value)}.${hint}`,
    subject,
  );
}

function split(bound: WeightBound, assets: readonly string[]): { all?: number; except?: ByName } {
  if (typeof bound !== "object") return { all: bound };
  const { all, except } = (bound ?? {}) as { all?: unknown; except?: unknown };
  if (typeof except !== "object" && (all === undefined || assets.includes("all")))
    return { except: bound as ByName };
  checkOptions(bound, EXCEPTION_FIELDS, "A bound with exceptions");
  return bound as { all: number; except: ByName };
}

/** Whether a minimum weight, or any of them, is negative. */
export function hasNegative(bound: WeightBound | undefined, assets: readonly string[]): boolean {
  const { all = 0, except = {} } = bound === undefined ? {} : split(bound, assets);
  return all < 0 || entriesByName(except, "the minimum weights").some(([, value]) => value < 0);
}

/** The restrictions of `minWeight` or `maxWeight`. The number for all assets applies to those that are `held`. */
function weightBounds(
  kind: "min" | "max",
  bound: WeightBound | undefined,
  { assets, groups, sides }: Names,
  held: (asset: number) => boolean,
): Restriction[] {
  if (bound === undefined) return [];
  const [word, sign] = kind === "min" ? ["minimum", ">="] : ["maximum", "<="];
  const { all, except = {} } = split(bound, assets);
  const place = `the ${word} weights`;
  refuseGroups(
    except,
    groups,
    place,
    (group) => `To limit its total, write a constraint such as ${spelt(group)} ${sign} 0.3.`,
  );
  const values = inAssetOrder(except, assets, place);
  const restrictions = values.flatMap((value, i): Restriction[] => {
    if (value === undefined) return [];
    checkedWeight(value, `The ${word} weight of ${quote(assets[i])}`, sides !== undefined, {
      assets: [assets[i]],
    });
    return [{ kind, name: `${spelt(assets[i])} ${sign} ${value}`, assets: [i], value }];
  });
  if (all === undefined) return restrictions;
  const others = Array.from(assets.keys()).filter((i) => values[i] === undefined && held(i));
  const value = checkedWeight(all, `The ${word} weight`, sides !== undefined);
  return [{ kind, name: `${word} weight ${value}`, assets: others, value }, ...restrictions];
}

/** A mandate's minimum and maximum weights, followed by its other restrictions. A minimum spares the assets left out. */
export function withBounds(
  { minWeight, maxWeight }: Mandate,
  names: Names,
  budgets: Float64Array,
  others: readonly Restriction[],
): Restriction[] {
  const maxima = within(["maxWeight"], () => weightBounds("max", maxWeight, names, (i) => budgets[i] > 0));
  const { lower, upper } = limitsOf([...others, ...maxima], names.sides ?? budgets.length);
  const isHeld = (i: number): boolean => budgets[i] > 0 && (upper[i] > 0 || lower[i] < 0);
  return [
    ...within(["minWeight"], () => weightBounds("min", minWeight, names, isHeld)),
    ...maxima,
    ...others,
  ];
}
