import { checkOptions, InputError, type OptionTable } from "@riskbudget/core";

/** Like `checkOptions`, which would show a URL given in place of the options, password and all. */
export function checkQueueOptions<Options extends object>(
  options: Options,
  table: OptionTable<Options>,
  place: string,
): void {
  if (typeof options === "string")
    throw new InputError("invalid-option", `${place} takes an object of options, such as { url }.`);
  checkOptions(options, table, place);
}
