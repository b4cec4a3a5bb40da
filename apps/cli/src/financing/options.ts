import { type Command, InvalidArgumentError } from "commander";
import { choice, parseCost } from "../parse-option.ts";

export interface RiskFreeFlags {
  /** A rate, or else a file's name. */
  readonly riskFree?: number | string;
  readonly riskFreeUnit?: "percent" | "fraction";
}

/** A bare number above this is more likely percent than a fraction. */
const MOST_BARE = 0.2;

function annualRate(text: string): number {
  const value = parseCost(text);
  if (value !== undefined && Math.abs(value) < 1 && (Math.abs(value) <= MOST_BARE || /%|bp/i.test(text)))
    return value;
  throw new InvalidArgumentError("Give a rate a year, below 100%, with its unit: 2% or 50bp.");
}

export const rateFiles = ({ riskFree }: RiskFreeFlags): string[] =>
  typeof riskFree === "string" ? [riskFree] : [];

export function addRiskFreeOptions(command: Command, use: string): Command {
  return command
    .option(
      "--risk-free <rate|file>",
      `the annual rate on cash, such as 2%, or a file of rates by date, for ${use}; the default is 0`,
      (text) => (parseCost(text) === undefined ? text : annualRate(text)),
    )
    .addOption(
      choice("--risk-free-unit <kind>", "whether that file writes 2% as 2 or as 0.02", [
        "percent",
        "fraction",
      ]),
    );
}

export function addFinancingOptions(command: Command): Command {
  return addRiskFreeOptions(command, "interest, Sharpe ratios, msr and max-ratio")
    .option(
      "--borrow-spread <rate>",
      "what borrowed cash costs a year on top of that, such as 50bp",
      annualRate,
    )
    .option("--short-fee <rate>", "what short positions cost a year, on their value", annualRate);
}
