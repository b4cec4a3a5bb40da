import { type NamedStrategy, paperPreset } from "@riskbudget/backtest";
import { InputError, joinWords } from "@riskbudget/core";
import { parseStrategy } from "@riskbudget/portfolios";
import { TAKEN_BY } from "../../models/choose.ts";
import { type BacktestCommandOptions, DEFAULT_STRATEGIES } from "./declare.ts";

function modelOf(strategy: string): string {
  const definition = parseStrategy(strategy);
  return (definition.kind === "risk-budget" && definition.simulation?.model) || "";
}

/** The preset's strategies and then those named, each with the options that its model takes. */
export function strategiesOf(options: BacktestCommandOptions): NamedStrategy[] {
  const preset = options.preset ? paperPreset().strategies : [];
  const lists = options.strategy ?? (options.preset ? [] : [DEFAULT_STRATEGIES]);
  const named = lists.flatMap((list) => list.split(",")).map((name) => name.trim());
  const names = [...preset, ...named.filter((name) => name !== "" && !preset.includes(name))];
  const given = TAKEN_BY.filter(([option]) => option !== "scenarios" && options[option] !== undefined);
  for (const [, flag, models] of given) {
    if (names.some((name) => models.includes(modelOf(name)))) continue;
    throw new InputError(
      "invalid-option",
      `${flag} has no effect on these strategies. It is for those on ${joinWords(models)}: leave it out, or add one.`,
    );
  }
  return names.map((strategy) => {
    const taken = given.filter(([, , models]) => models.includes(modelOf(strategy)));
    return { strategy, modelOptions: Object.fromEntries(taken.map(([option]) => [option, options[option]])) };
  });
}
