import { InputError, quote } from "@riskbudget/core";
import type { Command } from "commander";

/** Overruling one of these would drop assets or constraints that the user means to have. */
const NEVER_TWICE = ["mandate", "assets"];

/** Of two uses of an option that takes one value, the last wins. This makes sure that it does not win in silence. */
export function watchRepeatedOptions(command: Command): void {
  for (const option of command.options.filter(({ required }) => required)) {
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      const overruled = earlier !== undefined && earlier !== value;
      if (overruled && !Array.isArray(command.getOptionValue(option.attributeName()))) {
        const fact = `${option.long} is given twice, as ${quote(earlier as string)} and ${quote(value)}.`;
        if (NEVER_TWICE.includes(option.name()))
          throw new InputError("invalid-option", `${fact} Join them into one.`);
        process.stderr.write(`warning: ${fact} The last one counts.\n`);
      }
      earlier = value;
    });
  }
}
