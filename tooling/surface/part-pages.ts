import { type Descriptor, type Parameter, wantedBy } from "@riskbudget/core";
import { MEASURES } from "@riskbudget/measures";
import { MODELS } from "@riskbudget/models";
import { ALGORITHM, OBJECTIVE } from "@riskbudget/strategies";
import { BACKENDS } from "@riskbudget/strategies/backends";
import { capitalised, code, page, prose, table } from "./markdown.ts";

/** A section for each kind of part. */
const KINDS: readonly (readonly [title: string, descriptors: readonly Descriptor[]])[] = [
  ["Objectives", OBJECTIVE.registry.list()],
  ["Measures", MEASURES.list()],
  ["Models", MODELS.list()],
  ["Algorithms", ALGORITHM.registry.list()],
  ["Backends", BACKENDS.list()],
];

const INTRODUCTION = `Every part that can be chosen by name, with its parameters. [Strategies](strategies.md),
[Risk measures](measures.md), [Scenario models](models.md) and [Algorithms](algorithms.md) give the mathematics and advice.

A measure's parameters follow its name in the order shown, each after a colon, as in \`higher-moment:0.8:3\`. Those of other
parts go by name, and their flags are in kebab case: \`halfLife\` is \`--half-life\`.`;

function parameterText(name: string, parameter: Parameter): string {
  const { help, unit, choices, default: usual } = parameter;
  const shown = (value: unknown): string => (choices ? code(String(value)) : String(value));
  const range = [
    wantedBy({ ...parameter, choices: choices?.map(code) }),
    unit && `in ${unit}`,
    usual !== undefined && `by default ${shown(usual)}`,
  ];
  return `${code(name)}: ${range.filter(Boolean).join(", ")}.${help ? ` ${capitalised(prose(help))}.` : ""}`;
}

function row({ name, aliases = [], label, help, parameters = {} }: Descriptor): string[] {
  const texts = Object.entries(parameters).map(([key, parameter]) => parameterText(key, parameter));
  return [code(name), aliases.map(code).join(", "), prose(label), prose(help), texts.join("<br>")];
}

/** docs/parts.md, from the parts' descriptors. */
export function partsPage(): string {
  return page(
    "Parts by name",
    INTRODUCTION,
    ...KINDS.flatMap(([title, descriptors]) => [
      `## ${title}`,
      table(["Name", "Aliases", "Label", "What it is", "Parameters"], descriptors.map(row)),
    ]),
  );
}
