import { isMapping } from "./paths.ts";
import { STRATEGY_FIELDS, type Strategy } from "./strategy.ts";

/** A deep copy that JSON can carry: maps become objects, and what is undefined goes. @internal */
export function plainCopy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(plainCopy) as Value;
  if (typeof value !== "object" || value === null) return value;
  const entries = value instanceof Map ? Array.from(value) : Object.entries(value);
  return Object.fromEntries(
    entries.filter(([, one]) => one !== undefined).map(([key, one]) => [key, plainCopy(one)]),
  );
}

/** A plain copy as a file holds it: with its version, in the usual order, and with a part that has no settings as its name. */
export function tidied(strategy: Strategy): Strategy {
  const plain: Readonly<Record<string, unknown>> = plainCopy({
    ...strategy,
    version: 1,
    mandate: withShortBounds(strategy),
  });
  const fields = Object.keys(STRATEGY_FIELDS).flatMap((field) => {
    const value = plain[field];
    if (typeof value !== "object" || value === null) return value === undefined ? [] : [[field, value]];
    const keys = Object.keys(value);
    // An empty `uncertainty` asks for the defaults.
    if (keys.length === 0 && field !== "uncertainty") return [];
    return [[field, keys.length === 1 && "name" in value ? value.name : value]];
  });
  return Object.fromEntries(fields);
}

/** A bound for all assets with no exception is a number. */
function withShortBounds({ mandate = {} }: Strategy): object {
  const parts = Object.entries(plainCopy(mandate)).map(([part, value]) => {
    const isBound = part === "minWeight" || part === "maxWeight";
    return [
      part,
      isBound && isMapping(value?.except) && Object.keys(value.except).length === 0 ? value.all : value,
    ];
  });
  return Object.fromEntries(parts);
}
