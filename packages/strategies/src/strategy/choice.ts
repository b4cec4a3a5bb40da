import {
  checkOptions,
  type Descriptor,
  InputError,
  inputError,
  joinWords,
  mention,
  type Parameter,
  parseDecimal,
  phrase,
  quote,
  type Registry,
  show,
} from "@riskbudget/core";
import { at, defined, isMapping } from "./paths.ts";
import type { Choice } from "./strategy.ts";

/** A choice that has been checked. Its `parameters` are those that were given, without defaults. */
export interface Chosen<Part> {
  readonly part: Part;
  readonly parameters: Readonly<Record<string, unknown>>;
}

/** The field of a strategy that chooses a part, and the parts that it can choose. */
export interface Section<Part extends Descriptor> {
  readonly field: "objective" | "model" | "algorithm";
  readonly registry: Registry<Part>;
  /** All that a part takes in a strategy, if that is more than its own parameters. */
  parametersOf?(part: Part): Readonly<Record<string, Parameter>>;
}

export function parametersIn<Part extends Descriptor>(
  section: Section<Part>,
  part: Part,
): Readonly<Record<string, Parameter>> {
  return section.parametersOf?.(part) ?? part.parameters ?? {};
}

/** Reads "name", "name:number" or `{ name, … }`, and checks the parameters against the part's descriptor. */
export function choose<Part extends Descriptor>(
  section: Section<Part>,
  choice: string | Choice,
): Chosen<Part> {
  const { field, registry } = section;
  return at([field], () => {
    const { name, ...given } =
      typeof choice === "string" ? parseChoice(section, choice) : named(field, choice);
    const part = at(["name"], () => registry.get(name.trim().toLowerCase()));
    const parameters = defined(given);
    for (const option of Object.keys(parameters)) refuseForeign(section, part, option);
    checkOptions(parameters, parametersIn(section, part), `The ${field} ${part.name}`);
    return { part, parameters };
  });
}

function named(field: string, choice: Choice): Choice {
  if (isMapping(choice) && typeof choice.name === "string") return choice;
  const found = isMapping(choice) ? "but it has no name" : `not ${show(choice)}`;
  throw new InputError("invalid-strategy", `The ${field} is a name, or a name with settings, ${found}.`);
}

/** Numbers after colons are the part's own parameters, in their order. */
function parseChoice<Part extends Descriptor>({ field, registry }: Section<Part>, text: string): Choice {
  const [name, ...numbers] = text.split(":");
  if (numbers.length === 0) return { name };
  const part = registry.get(name.trim().toLowerCase());
  const options = Object.keys(part.parameters ?? {});
  if (numbers.length > options.length) {
    const wanted = options.length === 0 ? "no parameter" : `only ${joinWords(options)}`;
    throw new InputError(
      "invalid-strategy",
      `The ${field} ${part.name} takes ${wanted}, but ${quote(text)} gives more.`,
    );
  }
  return {
    name,
    ...Object.fromEntries(numbers.map((number, k) => [options[k], parseDecimal(number) ?? number])),
  };
}

/** A parameter of other parts is no misspelling, so the message says which parts take it. */
function refuseForeign<Part extends Descriptor>(section: Section<Part>, part: Part, option: string): void {
  const takes = (one: Part): boolean => Object.hasOwn(parametersIn(section, one), option);
  if (takes(part)) return;
  const owners = section.registry.list().filter(takes);
  if (owners.length === 0) return;
  const { field } = section;
  throw inputError(
    "invalid-option",
    phrase`${mention(option)} has no effect on the ${field} ${part.name}. It is for ${joinWords(owners.map(({ name }) => name))}: leave it out, or set ${mention(field)}.`,
    { path: [option] },
  );
}

/** A choice in its shortest form: the name alone, if no parameter is given. */
export function written({ part, parameters }: Chosen<Descriptor>): string | Choice {
  return Object.keys(parameters).length === 0 ? part.name : { name: part.name, ...parameters };
}
