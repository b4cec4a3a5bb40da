import { InputError, quote, suggestion } from "@riskbudget/core";

/** Refuses a value that is not one of `choices`. `what` is the noun in "Unknown covariance". */
export function checkChoice(value: string, choices: readonly string[], what: string): void {
  if (choices.includes(value)) return;
  const typed = String(value);
  throw new InputError(`unknown-${what}`, `Unknown ${what} ${quote(typed)}. ${suggestion(typed, choices)}`);
}
