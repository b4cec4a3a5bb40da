import { type Diagnostic, messageIn, type OptionWords } from "@riskbudget/core";

const flagWords: OptionWords = ({ option, value, verb }) => {
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const shown = value === undefined || typeof value === "boolean" ? "" : ` ${value}`;
  return `${verb ? `${verb} ` : ""}--${value === false ? "no-" : ""}${name}${shown}`;
};

/** The message of a diagnostic or an error as the command words it, with flags for the options. */
export function inFlags(diagnosticOrError: unknown): string {
  return messageIn(flagWords, diagnosticOrError as Diagnostic);
}
