import { HOLDINGS_CHOICES, type HoldingsChoices } from "@riskbudget/io";
import type { Command } from "commander";
import { parameterOption } from "../parse-option.ts";

/** The options for the export of a broker or a fund. Only a command that reads positions has `--quantity-column`. */
export function addHoldingsOptions(command: Command, quantities = false): Command {
  command.optionsGroup("Holdings files:");
  for (const [name, parameter] of Object.entries(HOLDINGS_CHOICES)) {
    if (quantities || name !== ("quantityColumn" satisfies keyof HoldingsChoices))
      command.addOption(parameterOption(name, parameter));
  }
  return command.optionsGroup("Options:");
}
