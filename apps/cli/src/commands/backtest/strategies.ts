import { existsSync } from "node:fs";
import { parse } from "node:path";
import { paperPreset } from "@riskbudget/backtest";
import { type Strategy, splitStrategies } from "@riskbudget/strategies";
import { DEFAULT_STRATEGIES } from "../../strategy/flags.ts";
import { type ChosenStrategy, chooseStrategy, isStrategyFile } from "../../strategy/load.ts";

export interface StrategyChoice {
  readonly strategy?: readonly string[];
  readonly preset?: "paper";
  readonly encoding?: string;
}

/** The preset's strategies, and then those that are named or in files. */
export async function chooseStrategies(options: StrategyChoice): Promise<ChosenStrategy[]> {
  const preset = options.preset ? paperPreset().strategies : [];
  const lists = options.strategy ?? (options.preset ? [] : [DEFAULT_STRATEGIES]);
  // A file's name may hold a comma.
  const named = lists.flatMap((list) =>
    existsSync(list) && isStrategyFile(list) ? list : splitStrategies(list),
  );
  const chosen: ChosenStrategy[] = [];
  for (const name of [...preset, ...named.filter((name) => name !== "" && !preset.includes(name))])
    chosen.push(await chooseStrategy(name, options.encoding));
  return chosen;
}

/** As `backtest` takes it. A file that gives no name lends its own. */
export const forBacktest = ({ name, strategy, file }: ChosenStrategy): string | Strategy =>
  file ? { name: parse(name).name, ...strategy } : name;
