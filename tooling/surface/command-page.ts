import { ENVIRONMENT } from "../../apps/cli/src/environment.ts";
import { EXIT_MEANINGS } from "../../apps/cli/src/exit-codes.ts";
import type { Command, Option } from "./command-outline.ts";
import { anchor, capitalised, code, fence, page, prose, table } from "./markdown.ts";

/** The hand-written pages on each command and on each shared group of options. */
const GUIDES: Readonly<Record<string, readonly string[]>> = {
  solve: [
    "[Solving](solving.md)",
    "[algorithms and backends](algorithms.md)",
    "[uncertainty](uncertainty.md)",
    "[large problems](large-problems.md)",
  ],
  backtest: ["[Backtests](backtests.md)", "[strategies](strategies.md)"],
  worker: ["[Backtests on many machines](queue.md)"],
  fit: ["[Models](models.md)"],
  simulate: ["[Models](models.md)"],
  risk: ["[Risk reports](risk-reports.md)"],
  inspect: ["[Input](input.md)"],
  download: ["[Downloading prices](download.md)"],
  Risk: ["[Measures](measures.md)"],
  Mandate: ["[Constraints](constraints.md)"],
  Model: ["[Models](models.md)"],
  Reading: ["[Input](input.md)"],
  Output: ["[HTML reports](reports.md)"],
};

const guides = (topic: string): string => (topic in GUIDES ? `More: ${GUIDES[topic].join(", ")}.` : "");

const groupOf = (option: Option): string => (option.helpGroupHeading ?? "Options").replace(/:$/, "");

const visibleOptions = (command: Command): Option[] => command.options.filter(({ hidden }) => !hidden);

/** Help text as a sentence of Markdown. */
function sentence(text: string): string {
  return `${capitalised(prose(text).replace(/--[a-z-]+/g, code))}.`;
}

function optionRow({ flags, description, argChoices }: Option): string[] {
  const choices = argChoices ? ` Choices: ${argChoices.map(code).join(", ")}.` : "";
  return [code(flags), sentence(description) + choices];
}

const keyOf = (option: Option): string => optionRow(option).join();

const optionTable = (options: readonly Option[]): string =>
  table(["Option", "Meaning"], options.map(optionRow));

/** The options that several commands have word for word, by `keyOf`, each as the first of those declares it. */
function sharedOptions(program: Command): Map<string, Option> {
  const options = program.commands.flatMap(visibleOptions);
  const keys = options.map(keyOf);
  return new Map(
    keys.flatMap((key, index): [string, Option][] =>
      keys.indexOf(key) === index && keys.lastIndexOf(key) > index ? [[key, options[index]]] : [],
    ),
  );
}

function byGroup(options: readonly Option[]): [string, Option[]][] {
  return [...new Set(options.map(groupOf))].map((group) => [
    group,
    options.filter((option) => groupOf(option) === group),
  ]);
}

/** What the help adds below its options, such as examples. */
function closingHelp(command: Command): string {
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  return help.slice(command.helpInformation().length).trim();
}

function commandSection(command: Command, shared: ReadonlyMap<string, Option>): string[] {
  const options = visibleOptions(command);
  const needed = options.filter(({ mandatory }) => mandatory).map(({ flags }) => flags);
  const borrowed = byGroup(options.flatMap((option) => shared.get(keyOf(option)) ?? [])).map(
    ([group, list]) =>
      `- [${group}](${anchor(`${group} options`)}): ${list.map(({ long }) => code(`${long}`)).join(", ")}`,
  );
  return [
    `## ${code(command.name())}`,
    `${sentence(command.description())} ${guides(command.name())}`.trim(),
    fence("text", [command.createHelp().commandUsage(command), ...needed].join(" ")),
    table(
      ["Argument or option", "Meaning"],
      [
        ...command.registeredArguments.map((argument) => [
          code(argument.name()),
          sentence(argument.description),
        ]),
        ...options.filter((option) => !shared.has(keyOf(option))).map(optionRow),
      ],
    ),
    borrowed.length > 0 ? `It also takes these shared options:\n\n${borrowed.join("\n")}` : "",
    fence("text", closingHelp(command)),
  ];
}

/** docs/command.md, from the program's own declarations. */
export function commandPage(program: Command): string {
  const shared = sharedOptions(program);
  return page(
    "The command",
    `${program.description()} Results go to standard output, and progress, warnings and errors to standard error.\n` +
      "`--help` describes any command, and `--version` gives the version.",
    table(
      ["Command", "What it does"],
      program.commands.map((command) => [
        `[${code(command.name())}](${anchor(command.name())})`,
        sentence(command.description()),
      ]),
    ),
    ...program.commands.flatMap((command) => commandSection(command, shared)),
    "## Shared options",
    ...byGroup([...shared.values()]).flatMap(([group, options]) => [
      `### ${group} options`,
      guides(group),
      optionTable(options),
    ]),
    "## Exit codes",
    table(
      ["Code", "Meaning"],
      Object.entries(EXIT_MEANINGS).map(([exit, meaning]) => [exit, sentence(meaning)]),
    ),
    "## Environment variables",
    table(
      ["Variable", "Meaning"],
      Object.entries(ENVIRONMENT).map(([name, meaning]) => [code(name), sentence(meaning)]),
    ),
  );
}
