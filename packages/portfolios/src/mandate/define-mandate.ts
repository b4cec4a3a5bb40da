import { checkOptions, InputError } from "@riskbudget/core";
import { MANDATE_FIELDS, type Mandate } from "./mandate.ts";

/** What `defineMandate` returns. Its parts are hidden, so it cannot be copied, stored or sent to a worker. */
export interface DefinedMandate {
  readonly kind: "mandate";
}

const PARTS: unique symbol = Symbol.for("riskbudget.mandate.parts");
/** The deepest numbers of a mandate are a constraint's terms. What lies below them is refused when it is read. */
const DEPTH = 4;

/**
 * A copy of a mandate, which later changes to the object do not reach. It is never required: `mandate` takes the plain
 * object too.
 */
export function defineMandate(mandate: Mandate): DefinedMandate {
  if (looksDefined(mandate)) {
    throw new InputError(
      "invalid-option",
      "This mandate is defined already. To change it, give defineMandate the plain object that it was made from.",
    );
  }
  const value = copied({ ...plainMandate(mandate) }, DEPTH);
  // Not enumerable, or spreading two mandates into one would keep the second and lose the first.
  return Object.defineProperty({ kind: "mandate" }, PARTS, { value }) as DefinedMandate;
}

/** The parts of a mandate in either form. A defined one that was cloned or added to is refused, as parts would be lost. */
export function plainMandate(mandate: DefinedMandate | Mandate): Mandate {
  if (!looksDefined(mandate)) {
    checkOptions(mandate, MANDATE_FIELDS, "A mandate");
    return mandate;
  }
  const parts = (mandate as { [PARTS]?: Mandate })[PARTS];
  if (parts && Object.keys(mandate).length <= 1) return parts;
  throw new InputError(
    "invalid-option",
    "Give the mandate as defineMandate({ … }) returns it. To copy, store or change one, use the plain object.",
  );
}

function looksDefined(mandate: DefinedMandate | Mandate): mandate is DefinedMandate {
  return (mandate as Partial<DefinedMandate> | null)?.kind === "mandate";
}

/** `structuredClone` would throw on a framework's proxy, and on bad values before they are explained. */
function copied(value: unknown, depth: number): unknown {
  if (depth === 0 || typeof value !== "object" || value === null) return value;
  const entry = ([key, one]: [unknown, unknown]): [unknown, unknown] => [key, copied(one, depth - 1)];
  if (Array.isArray(value)) return value.map((one) => copied(one, depth - 1));
  if (value instanceof Map) return new Map(Array.from(value, entry));
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain ? Object.fromEntries(Object.entries(value).map(entry)) : value;
}
