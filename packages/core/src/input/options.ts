import type { Parameter } from "../contracts/parameter.ts";
import { inputError } from "../messages/diagnostics.ts";
import { InputError } from "../messages/errors.ts";
import { suggestion } from "../messages/suggest.ts";
import { kindOf, quote, show } from "../messages/text.ts";
import { checkValue } from "./parameters.ts";

type KeyOf<Options> = Options extends unknown ? keyof Options : never;

/**
 * Describes every option of a type, so that the compiler refuses a table that lacks one or has one too many. An entry
 * is a parameter, against which the value is checked, or `true` for a value that is checked where it is used.
 * @internal
 */
export type OptionTable<Options> = { readonly [Name in KeyOf<Options>]-?: Parameter | true };

type AnyTable = Readonly<Record<string, Parameter | true>>;

/** Refuses an unknown option, and a value that the table does not allow. `place` opens the message. @internal */
export function checkOptions(options: object, table: AnyTable, place: string): void {
  checkOptionNames(options, Object.keys(table), place);
  for (const [name, value] of Object.entries(options)) {
    const parameter = table[name];
    if (value !== undefined && parameter !== true) checkValue(name, parameter, value);
  }
}

/** Those of the options that are in the table and have a value. @internal */
export function pickOptions<Options extends object, Table extends AnyTable>(
  options: Options,
  table: Table,
): Pick<Options, keyof Table & keyof Options> {
  const picked = Object.entries(options).filter(
    ([name, value]) => value !== undefined && Object.hasOwn(table, name),
  );
  return Object.fromEntries(picked) as Pick<Options, keyof Table & keyof Options>;
}

/** Refuses a misspelt or inherited option, which JavaScript would otherwise pass over in silence. @internal */
export function checkOptionNames(options: object, known: readonly string[], place: string): void {
  if (kindOf(options) !== "Object") {
    throw new InputError("invalid-option", `${place} takes an object of options, not ${show(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    const advice = known.length > 0 ? suggestion(name, known) : "It takes none.";
    throw inputError("unknown-option", `${place} has no option ${quote(name)}. ${advice}`, {
      option: name,
      path: [name],
    });
  }
  // Options are passed on by spreading, which would drop a class's getter or a prototype's value.
  const inherited = known.find((name) => {
    const value = (options as Record<string, unknown>)[name];
    return value !== undefined && typeof value !== "function" && !Object.hasOwn(options, name);
  });
  if (inherited === undefined) return;
  throw new InputError(
    "invalid-option",
    `${place} takes a plain object, but ${quote(inherited)} is inherited.`,
  );
}

/** Returns `value` if it is a finite number above zero. `what` opens the message, as in "The investment". @internal */
export function checkPositive(value: number, what: string): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new InputError("invalid-option", `${what} must be a number above 0, not ${show(value)}.`);
}

/** Returns `value` if it is a whole number of `least` or more. @internal */
export function checkCount(value: number, what: string, least = 1): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new InputError(
    "invalid-option",
    `${what} must be a whole number of ${least} or more, not ${show(value)}.`,
  );
}
