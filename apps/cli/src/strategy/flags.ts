import { type Descriptor, joinWords } from "@riskbudget/core";
import { measureNames } from "@riskbudget/measures";
import {
  ALGORITHM,
  DEFAULTS,
  MODEL,
  OBJECTIVE,
  type Setting,
  strategySettings,
} from "@riskbudget/strategies";
import { BACKENDS } from "@riskbudget/strategies/backends";
import { type Command, Help, Option } from "commander";
import { flagOf, inFlags } from "../flag-words.ts";
import { choice, parameterOption } from "../parse-option.ts";

export const DEFAULT_STRATEGIES = "ew,sdrp,historical/es:0.95";
export const SETTINGS: ReturnType<typeof strategySettings> = strategySettings();

const namesOf = (parts: readonly Descriptor[]): string[] => parts.map(({ name }) => name);
const indented = (text: string): string => new Help().boxWrap(text, 78).replace(/^/gm, "  ");

/** `settingPath` knows where each of these goes. Any other two settings of one name would take each other's values. */
const SHARED = ["seed", "blockLength", "horizon", "scenarios"];

/** A flag for each setting. */
export function addSettings(command: Command, settings: readonly Setting[]): Command {
  for (const { name, parameter, takenBy } of settings) {
    if (command.options.some(({ long }) => long === flagOf(name))) {
      if (SHARED.includes(name)) continue;
      throw new Error(
        `Two kinds of part have a parameter called ${name}, but it can have only one flag. Rename one.`,
      );
    }
    const alone = name === "covariance" ? " (with no model, used in closed form)" : "";
    const help = takenBy && `${joinWords(takenBy)}: ${parameter.help ?? `the ${parameter.label}`}${alone}`;
    command.addOption(parameterOption(name, parameter, help));
    if (takenBy && parameter.type === "boolean")
      command.option(inFlags({ option: name, value: false }), "the opposite");
  }
  return command;
}

/** A line of help for each part. */
export function partsHelp(title: string, parts: readonly Descriptor[]): string {
  const width = Math.max(...parts.map(({ name }) => name.length));
  const lines = parts.map(({ name, help }) => new Help().formatItem(name, width, help, new Help()));
  return `\n${title}:\n${lines.join("\n")}`;
}

export function addObjectiveFlags(command: Command): Command {
  const objectives = OBJECTIVE.registry.list();
  command
    .option(
      "--objective <name>",
      `what the weights are to achieve, named as below; the default is ${DEFAULTS.objective}`,
    )
    .addHelpText("after", () => partsHelp("Objectives", objectives));
  return addSettings(command, SETTINGS.objective);
}

export function addMeasureFlags(command: Command): Command {
  return addSettings(command.optionsGroup("Risk:"), SETTINGS.risk).addHelpText(
    "after",
    () =>
      `\nMeasures, with their default parameters:\n${indented(measureNames().join(", "))}\n  A mixture is written as "0.7*es:0.95+0.3*volatility".`,
  );
}

/** `except` names the settings that the command declares in its own words. */
export function addModelFlags(
  command: Command,
  { required, except = [] }: { required: boolean; except?: readonly string[] },
): Command {
  const help = `the model of the returns: ${namesOf(MODEL.registry.list()).join(", ")}`;
  command.optionsGroup("Model:").addOption(new Option("--model <name>", help).makeOptionMandatory(required));
  return addSettings(
    command,
    SETTINGS.model.filter(({ name }) => !except.includes(name)),
  );
}

export function solverFlag(): Option {
  return choice(
    "--solver <name>",
    `what solves each step of the cutting planes: Newton's method, or an LP solver; the default is ${DEFAULTS.solver}`,
    namesOf(BACKENDS.list()),
  );
}

export function addSearchFlags(command: Command): Command {
  command
    .optionsGroup("Solving:")
    .addOption(
      choice(
        "--algorithm <name>",
        `how to search; sgd alone gives no proof; the default is ${DEFAULTS.algorithm}`,
        namesOf(ALGORITHM.registry.list()),
      ),
    )
    .addOption(solverFlag());
  return addSettings(command, [...SETTINGS.search, ...SETTINGS.algorithm]);
}
