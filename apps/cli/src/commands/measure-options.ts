import type { Command } from "commander";

export interface MeasureOptions {
  readonly measure?: string;
}

export const DEFAULT_MEASURE = "es:0.95";

export function addMeasureOptions(command: Command): Command {
  return command
    .optionsGroup("Risk:")
    .option(
      "--measure <name>",
      `${DEFAULT_MEASURE} (the default), evar:0.95, power:0.5, worst or volatility`,
    );
}
