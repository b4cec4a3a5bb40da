import { MANDATE_PARAMETERS, type StrategyMandate } from "@riskbudget/strategies";
import type { Command } from "commander";
import { amount, parameterOption, repeated } from "../parse-option.ts";

export interface GroupOptions {
  readonly mandate?: string;
  readonly group?: readonly string[];
}

export interface MandateOptions extends GroupOptions, Pick<StrategyMandate, keyof typeof MANDATE_PARAMETERS> {
  readonly short?: readonly string[];
  /** The reading option, which serves for the files named here too. */
  readonly encoding?: string;
  readonly budget?: readonly string[];
  readonly factorBudget?: readonly string[];
  readonly factorImportance?: number;
  readonly groupBudget?: readonly string[];
  readonly minWeight?: readonly string[];
  readonly maxWeight?: readonly string[];
  readonly constraint?: readonly string[];
  readonly minReturn?: number;
  readonly holdings?: readonly string[];
  readonly maxTurnover?: number;
}

export function addGroupOptions(command: Command): Command {
  return command
    .option("--mandate <file>", "budgets, groups and constraints, as YAML or JSON")
    .option("--group <Tech=A,B>", "name a group of assets; repeat it for more", repeated);
}

export function addMandateOptions(
  command: Command,
  { turnover = true }: { turnover?: boolean } = {},
): Command {
  command
    .optionsGroup("Mandate:")
    .option(
      "--budget <A=2,B=1|file>",
      "each asset's share of the risk, in any scale; the default is equal",
      repeated,
    );
  addGroupOptions(command)
    .option(
      "--group-budget <Tech=2,C=1|file>",
      "shares of the risk by group; --budget then splits them",
      repeated,
    )
    .option(
      "--factor-budget <A=2,B=1|equal|file>",
      "each factor's share of the risk, with --factors or --loadings; 0 leaves a factor free",
      repeated,
    )
    .option(
      "--factor-importance <fraction>",
      "from 0 to 1, the weight of the factor budgets against the asset budgets; the default is 1",
      amount,
    )
    .option(
      "--min-weight <0.01|A=0.02|file>",
      "the least weight of every asset, or of those named; repeat it for both; below 0 it allows shorts",
      repeated,
    )
    .option(
      "--max-weight <0.1|A=0.05|file>",
      "the greatest weight of every asset, or of those named; 0 leaves an asset out",
      repeated,
    )
    .option(
      "--constraint <text>",
      'a linear limit on weights, such as "A + B <= 30%" or "Tech >= 2 * Energy"; repeat it for more',
      repeated,
    )
    .option(
      "--min-return <fraction>",
      "the least expected return over the period of one scenario, not a year",
      amount,
    )
    .option(
      "--holdings <A=0.6,B=0.4|file>",
      "the weights held now, or a broker's export, for --max-turnover",
      repeated,
    );
  if (turnover)
    command.option("--max-turnover <fraction>", "the most purchases plus sales from --holdings", amount);
  command.option("--short <A,B>", "under asset budgets, the assets or groups to hold short", repeated);
  for (const [name, parameter] of Object.entries(MANDATE_PARAMETERS))
    command.addOption(parameterOption(name, parameter));
  return command;
}
