import { type Diagnostic, messageIn, type OptionMention } from "@riskbudget/core";
import { strategySettings } from "@riskbudget/strategies";
import { LABELS } from "./form.ts";

/** The control that does the work of each of the libraries' options. */
const CONTROLS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    (["objective", "model", "simulation"] as const)
      .flatMap((group) => strategySettings()[group])
      .map(({ name, parameter: { label } }) => [name, label[0].toUpperCase() + label.slice(1)]),
  ),
  ...LABELS,
  demean: "Demean",
  solver: LABELS.backend,
  budgets: "Budget",
};

/** How the page words an option in a message of the libraries. One that has no control is a field of a file. */
export function inControls({ option, value, verb }: OptionMention): string {
  const named = Object.hasOwn(CONTROLS, option) ? `“${CONTROLS[option]}”` : `\`${option}\``;
  const control = option === "assets" ? "the ticks under “Assets”" : named;
  if (verb === undefined) return value === undefined ? control : `${control} = ${value}`;
  return `${verb === verb.toLowerCase() ? "set" : "Set"} ${control}${value === undefined ? "" : ` to ${value}`}`;
}

export function inPageWords(diagnostic: Diagnostic): string {
  // One list does the work of two flags.
  if (diagnostic.code === "ambiguous-header" && diagnostic.parts)
    return `${diagnostic.parts[0]}Set “${LABELS.header}” to names or to numbers.`;
  if (diagnostic.code === "looks-like-covariance")
    return "This looks like a covariance or correlation matrix, but the page needs rows of prices or returns. The command takes a covariance: riskbudget solve FILE --input covariance.";
  return messageIn(inControls, diagnostic);
}

/** The options that some diagnostics point to. */
export function optionsNamed(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.flatMap(({ option = [], parts = [] }) =>
    parts.flatMap((part) => (typeof part === "string" ? [] : part.option)).concat(option),
  );
}
