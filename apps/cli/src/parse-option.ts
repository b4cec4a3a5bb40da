import { allows, type Parameter, parseAmount, parseDecimal, wantedBy } from "@riskbudget/core";
import { InvalidArgumentError, Option } from "commander";
import { flagOf } from "./flag-words.ts";

export { parseAmount };

/** An amount, or basis points such as 10bp. */
export function parseCost(text: string): number | undefined {
  const points = parseDecimal(/^(.*)bps?\s*$/i.exec(text)?.[1] ?? "");
  return points === undefined ? parseAmount(text) : points / 10_000;
}

/** An option parser for a number or a percentage. */
export function amount(text: string): number {
  const value = parseAmount(text);
  if (value === undefined)
    throw new InvalidArgumentError("Give a number such as 0.05, or a percentage such as 5%.");
  return value;
}

/** Makes an option parser for a number within a range; 1e6 is a whole one, and a fraction may be in percent. */
export function numberIn(range: Omit<Parameter, "label">): (text: string) => number {
  const parameter = { ...range, label: "" };
  return (text) => {
    const value = range.unit === "fraction" ? parseAmount(text) : parseDecimal(text);
    if (value !== undefined && allows(parameter, value)) return value;
    throw new InvalidArgumentError(`Give ${wantedBy(parameter)}. ${range.hint ?? ""}`.trim());
  };
}

export const positiveNumber: (text: string) => number = numberIn({ type: "number", above: 0 });
export const wholeNumber = (min: number): ((text: string) => number) => numberIn({ type: "integer", min });

/** An option parser that keeps every use of the option, where the last would otherwise silently win. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** An option that takes one of some words. */
export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

/** The flag for an option of the libraries. */
export function parameterOption(
  name: string,
  parameter: Parameter,
  help: string | undefined = parameter.help,
): Option {
  const { type, label, choices, unit } = parameter;
  const description = `${help ?? `the ${label}`}${parameter.default === undefined ? "" : `; the default is ${parameter.default}`}`;
  if (type === "boolean") return new Option(flagOf(name), description);
  if (parameter.byName) return new Option(`${flagOf(name)} <A=0.6,B=0.4|file>`, description);
  const noun = type === "text" ? label.split(" ").at(-1) : { choice: "kind", integer: "N" }[type as string];
  const option = new Option(`${flagOf(name)} <${unit ?? noun ?? type}>`, description);
  if (choices) return option.choices(choices);
  return type === "text" ? option : option.argParser(numberIn(parameter));
}
