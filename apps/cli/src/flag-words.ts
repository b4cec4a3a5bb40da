import { type Diagnosed, diagnosticsOf, InputError, type OptionMention, reworded } from "@riskbudget/core";

/** The options whose flags are not their own names, spelled with hyphens. */
const RENAMED: Readonly<Record<string, string>> = {
  budgets: "budget",
  constraints: "constraint",
  factorBudgets: "factorBudget",
  groupBudgets: "groupBudget",
  groups: "group",
  timeLimitSeconds: "timeLimit",
  views: "view",
};

/** The key under which commander keeps the value of an option's flag. */
export const keyOf = (option: string): string => (Object.hasOwn(RENAMED, option) ? RENAMED[option] : option);

export const flagOf = (option: string): string =>
  `--${keyOf(option).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** How the command words an option in a message of the libraries. */
export function inFlags({ option, value, verb }: OptionMention): string {
  const flag = value === false ? `--no-${flagOf(option).slice(2)}` : flagOf(option);
  return [verb, flag, typeof value === "boolean" ? undefined : value]
    .filter((word) => word !== undefined)
    .join(" ");
}

/** The `warnings` and `diagnostics` of several steps together, in the command's words. */
export function findings(...steps: readonly Diagnosed[]): Required<Diagnosed> {
  const { warnings, diagnostics } = reworded(inFlags, { diagnostics: steps.flatMap(diagnosticsOf) });
  return { warnings, diagnostics };
}

export function givenTwice(place: string | undefined, field: string, flag: string): InputError {
  return new InputError(
    "invalid-option",
    `${place}: ${field} is given here and by ${flag}. Give it in one place.`,
  );
}
