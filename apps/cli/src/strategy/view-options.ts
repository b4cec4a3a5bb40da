import type { Command } from "commander";
import { positiveNumber, repeated } from "../parse-option.ts";

export interface ViewFlags {
  readonly view?: readonly string[];
  readonly rowsPerYear?: number;
}

/** It comes after the command's other options, some of which may have the year already. */
export function addViewOptions(command: Command): Command {
  command
    .optionsGroup("Views:")
    .option(
      "--view <text>",
      'reweight the scenarios so that this holds, as in "mean(A) = 5% a year" or "es(A, 95%) >= 4%"; repeat it for more',
      repeated,
    );
  if (command.options.some(({ long }) => long === "--rows-per-year")) return command;
  return command.option(
    "--rows-per-year <N>",
    "how many rows make a year, for an annual view; the default follows the dates",
    positiveNumber,
  );
}
