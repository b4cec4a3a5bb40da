import {
  type ByName,
  checkOptions,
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
import { limitsOf, type Restriction } from "./restriction.ts";
import { within } from "./within.ts";

const EXCEPTION_FIELDS: OptionTable<{ all: number; except?: ByName }> = { all: true, except: true };

/** An asset's name as a constraint would spell it. */
export function spelt(name: string): string {
  return /^[\p{L}_^][\p{L}\p{N}_.^]*$/u.test(name) ? name : `"${printable(name)}"`;
}

export function negativeBound(what: string, subject?: Subject): InputError {
  return inputError(
    "negative-bound",
    `${what} is negative, but risk budgeting portfolios are long-only. Give 0 or more.`,
    subject,
  );
}

function checkedWeight(value: number, what: string, subject?: Subject): number {
  if (value < 0) throw negativeBound(what, subject);
  if (typeof value === "number" && value <= 1) return value;
  const hint = value > 1 && value <= 100 ? ` Did you mean ${rounded(value / 100, 12)}?` : "";
  throw inputError(
    "invalid-bound",
    `${what} must be a fraction from 0 to 1, not ${show(value)}.${hint}`,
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

/** The restrictions of `minWeight` or `maxWeight`. The number for all assets applies to those that are `held`. */
function weightBounds(
  kind: "min" | "max",
  bound: WeightBound | undefined,
  { assets, groups }: { assets: readonly string[]; groups: Groups },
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
    checkedWeight(value, `The ${word} weight of ${quote(assets[i])}`, { assets: [assets[i]] });
    return [{ kind, name: `${spelt(assets[i])} ${sign} ${value}`, assets: [i], value }];
  });
  if (all === undefined) return restrictions;
  const others = Array.from(assets.keys()).filter((i) => values[i] === undefined && held(i));
  const value = checkedWeight(all, `The ${word} weight`);
  return [{ kind, name: `${word} weight ${value}`, assets: others, value }, ...restrictions];
}

/** A mandate's minimum and maximum weights, followed by its other restrictions. A minimum spares the assets left out. */
export function withBounds(
  { minWeight, maxWeight }: Mandate,
  names: { readonly assets: readonly string[]; readonly groups: Groups },
  budgets: Float64Array,
  others: readonly Restriction[],
): Restriction[] {
  const maxima = within(["maxWeight"], () => weightBounds("max", maxWeight, names, (i) => budgets[i] > 0));
  const { upper } = limitsOf([...others, ...maxima], budgets.length);
  const isHeld = (i: number): boolean => budgets[i] > 0 && upper[i] > 0;
  return [
    ...within(["minWeight"], () => weightBounds("min", minWeight, names, isHeld)),
    ...maxima,
    ...others,
  ];
}
