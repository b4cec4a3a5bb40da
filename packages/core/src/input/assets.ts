import type { ByName } from "../contracts/by-name.ts";
import { inputError } from "../messages/diagnostics.ts";
import { InputError } from "../messages/errors.ts";
import { suggestion } from "../messages/suggest.ts";
import { kindOf, quote, show } from "../messages/text.ts";

/** A frozen copy of the names, which must be distinct texts; "asset 1", "asset 2", … if none are given. @internal */
export function assetNames(assets: readonly string[] | undefined, count: number): readonly string[] {
  if (!(count >= 1)) throw new InputError("no-assets", "There are no assets. Give at least one.");
  if (assets === undefined) return Object.freeze(Array.from({ length: count }, (_, i) => `asset ${i + 1}`));
  if (!Array.isArray(assets)) {
    throw new InputError("invalid-assets", `The assets must be an array of names, not ${show(assets)}.`);
  }
  if (assets.length !== count) {
    throw new InputError(
      "invalid-assets",
      `There are ${assets.length} asset names for ${count} columns. Give one name per column, and a row per scenario.`,
    );
  }
  const seen = new Set<string>();
  for (const [i, name] of assets.entries()) {
    if (typeof name !== "string" || name === "") {
      throw new InputError("invalid-assets", `Asset ${i + 1} needs a name, but has ${show(name)}.`);
    }
    if (seen.has(name)) {
      throw inputError("duplicate-asset", `The asset ${quote(name)} appears twice. Give each its own name.`, {
        assets: [name],
      });
    }
    seen.add(name);
  }
  return Object.freeze([...assets]);
}

/** Finds assets by name. `place` says where a name came from, such as "the budgets". @internal */
export function assetFinder(assets: readonly string[], place: string): (name: string) => number {
  const positions = new Map(assets.map((name, i) => [name, i]));
  return (name) => {
    const position = positions.get(name);
    if (position !== undefined) return position;
    throw inputError(
      "unknown-asset",
      `Unknown asset ${quote(name)} in ${place}. ${suggestion(name, assets)}`,
      { assets: [name] },
    );
  };
}

/** The pairs of a `ByName`. Arrays are refused, since an order is too easily that of some other table. @internal */
export function entriesByName<Value>(values: ByName<Value>, place: string): [string, Value][] {
  if (values instanceof Map) return Array.from(values, ([name, value]) => [String(name), value]);
  // A promise or a set has no entries of its own, and would pass for "nothing named".
  if (kindOf(values) !== "Object") {
    throw new InputError(
      "not-by-name",
      `Give ${place} by name, as in { SPY: 2, TLT: 1 }, not as ${show(values)}.`,
    );
  }
  return Object.entries(values);
}

/** Finite numbers by name, put in the order of `assets`. An asset that is not named has `undefined`. @internal */
export function inAssetOrder(
  values: ByName,
  assets: readonly string[],
  place: string,
): (number | undefined)[] {
  const find = assetFinder(assets, place);
  const ordered: (number | undefined)[] = assets.map(() => undefined);
  for (const [name, value] of entriesByName(values, place)) {
    const position = find(name);
    if (!Number.isFinite(value)) {
      throw inputError(
        "not-a-number",
        `In ${place}, ${quote(name)} has ${show(value)}. Give a finite number.`,
        { assets: [name] },
      );
    }
    ordered[position] = value;
  }
  return ordered;
}
