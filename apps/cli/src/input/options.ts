import { InputError } from "@riskbudget/core";
import { READ_OPTIONS, type ReadOptions } from "@riskbudget/io";
import type { Command, Option } from "commander";
import { parameterOption, repeated } from "../parse-option.ts";
import type { CurrencyFlags } from "./currency.ts";

export interface InputOptions extends Omit<ReadOptions, "assets" | keyof CurrencyFlags>, CurrencyFlags {
  /** Names, separated by commas. */
  readonly assets?: string;
}

/** The flags with which `solve` and `risk` take a covariance matrix in place of rows. */
export interface CovarianceFlags {
  readonly input?: string;
  readonly means?: string;
}

export function holdsCovariance({ input, means }: CovarianceFlags): boolean {
  if (input === "covariance" || means === undefined) return input === "covariance";
  throw new InputError(
    "invalid-option",
    "--means goes with --input covariance. Rows have means of their own.",
  );
}

/** The file of means, which output must not overwrite. */
export const meansFiles = ({ means }: CovarianceFlags): string[] => (means === undefined ? [] : [means]);

export const FILES_HELP =
  "prices, usually with a row per date and a column per asset: files, folders, or - for standard input";

/** The options of every command that reads price files. `windowHelp` is for one with a window of its own. */
export function addInputOptions(command: Command, windowHelp?: string): Command {
  command.optionsGroup("Reading:");
  for (const [name, parameter] of Object.entries(READ_OPTIONS)) {
    if (parameter === true) command.option("--assets <A,B>", "use only these assets, in this order");
    else if (name === "currency" || name === "fx")
      command.addOption(parameterOption(name, parameter).argParser(repeated));
    else command.addOption(parameterOption(name, parameter, name === "window" ? windowHelp : undefined));
  }
  const input = inputOptionOf(command);
  const parse = input.parseArg;
  input.argParser((kind, earlier) => {
    if (kind !== "covariance") return parse?.(kind, earlier);
    throw new InputError(
      "needs-scenarios",
      `${command.name()} needs rows of prices or returns, and a covariance matrix has none. --input covariance is for solve and risk, and for frontier.`,
    );
  });
  command.hook("preAction", async () => {
    const flags: CurrencyFlags = command.opts();
    if (flags.currency ?? flags.fx) await (await import("./currency.ts")).protectCurrencyFiles(flags);
  });
  return command.option("--no-header", "a first row of numbers is data").optionsGroup("Options:");
}

/** Lets a command that has the input options take a covariance matrix too. */
export function addCovarianceOptions(command: Command): Command {
  inputOptionOf(command).choices([...(READ_OPTIONS.input.choices ?? []), "covariance"]);
  return command
    .optionsGroup("Reading:")
    .option("--means <A=0.05,B=0.02|file>", "expected returns, beside --input covariance; the default is 0")
    .optionsGroup("Options:");
}

const inputOptionOf = (command: Command): Option =>
  command.options.find(({ long }) => long === "--input") as Option;
