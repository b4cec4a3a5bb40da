import { checkOptionNames, InputError } from "@riskbudget/core";

/** Like `checkOptionNames`, which would show a URL given in place of the options, password and all. */
export function checkQueueOptions(options: object, known: readonly string[], place: string): void {
  if (typeof options === "string")
    throw new InputError("invalid-option", `${place} takes an object of options, such as { url }.`);
  checkOptionNames(options, known, place);
}
