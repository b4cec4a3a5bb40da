import { READ_OPTIONS, type ReadOptions } from "@riskbudget/io";
import type { Command } from "commander";
import { parameterOption } from "../parse-option.ts";

export interface InputOptions extends Omit<ReadOptions, "assets"> {
  /** Names, separated by commas. */
  readonly assets?: string;
}

export const FILES_HELP =
  "prices, usually with a row per date and a column per asset: files, folders, or - for standard input";

/** The options of every command that reads price files. `windowHelp` is for one with a window of its own. */
export function addInputOptions(command: Command, windowHelp?: string): Command {
  command.optionsGroup("Reading:");
  for (const [name, parameter] of Object.entries(READ_OPTIONS)) {
    if (parameter === true) command.option("--assets <A,B>", "use only these assets, in this order");
    else command.addOption(parameterOption(name, parameter, name === "window" ? windowHelp : undefined));
  }
  return command.option("--no-header", "a first row of numbers is data").optionsGroup("Options:");
}
