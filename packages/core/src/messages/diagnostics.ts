import type { Diagnostic } from "../contracts/diagnostic.ts";
import { InputError } from "./errors.ts";
import { joinParts, type OptionWords, type Phrase, phrase, phraseOf } from "./phrase.ts";

/** What a diagnostic is about. The default `option` is the first that its message names. @internal */
export type Subject = Pick<Diagnostic, "option" | "assets" | "constraints" | "rows">;

/** A result with warnings. One from a plug-in, or stored by an earlier release, may have only their words. @internal */
export interface Diagnosed {
  readonly warnings?: readonly string[];
  readonly diagnostics?: readonly Diagnostic[];
}

/** The code of a warning that came as words alone. @internal */
export const UNCODED = "uncoded-warning";

/** A warning. It holds nothing undefined, so JSON carries it unchanged. @internal */
export function warning(code: string, text: string | Phrase, subject: Subject = {}): Diagnostic {
  const named = typeof text === "string" ? undefined : text.parts.find((part) => typeof part !== "string");
  const { option = named?.option, assets, constraints, rows } = subject;
  return {
    code,
    message: String(text),
    ...(option !== undefined && { option }),
    ...(assets && { assets }),
    ...(constraints && { constraints }),
    ...(rows && { rows }),
    ...(named && { parts: (text as Phrase).parts }),
  };
}

/** The cause of a result's failure, which is also that result's `message`. @internal */
export function failure(code: string, text: string | Phrase, subject?: Subject): Diagnostic {
  return { ...warning(code, text, subject), severity: "error" };
}

/** An `InputError` whose message names options, or that says what it is about. @internal */
export function inputError(
  code: string,
  text: string | Phrase,
  details: Subject & ErrorOptions & Pick<InputError, "path"> = {},
): InputError {
  const { message, ...fields } = warning(code, text, details);
  const error = new InputError(code, message, "cause" in details ? { cause: details.cause } : undefined);
  return Object.assign(error, fields, { path: details.path });
}

/** By name, since a package that is installed apart may bring its own copy of the class. @internal */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

/** The same error, with its place in a file put before its message. @internal */
export function placed(error: InputError, place: string): InputError {
  return inputError(error.code, phrase`${place}: ${phraseOf(error)}`, {
    ...error,
    path: undefined,
    cause: error,
  });
}

/** The two fields in which a result gives its diagnostics. @internal */
export function diagnosed(diagnostics: readonly Diagnostic[]): {
  warnings: string[];
  diagnostics: Diagnostic[];
} {
  const warnings = diagnostics.filter(({ severity }) => !severity).map(({ message }) => message);
  return { warnings, diagnostics: [...diagnostics] };
}

/**
 * A diagnostic for each of a result's warnings, and then the cause of its failure. The warnings decide, since a
 * plug-in that wraps one of our parts may replace them and know nothing of diagnostics.
 * @internal
 */
export function diagnosticsOf({ warnings, diagnostics = [] }: Diagnosed): Diagnostic[] {
  if (warnings === undefined) return [...diagnostics];
  const known = new Map(diagnostics.map((diagnostic) => [diagnostic.message, diagnostic]));
  return [
    ...warnings.map((message) => known.get(message) ?? { code: UNCODED, message }),
    ...diagnostics.filter(({ severity }) => severity),
  ];
}

/** The message of a diagnostic or an `InputError`, with an app's words for the options. @internal */
export function messageIn(words: OptionWords, diagnostic: Pick<Diagnostic, "message" | "parts">): string {
  return diagnostic.parts ? joinParts(diagnostic.parts, words) : diagnostic.message;
}

/** A result whose `warnings`, `diagnostics` and `message` have an app's words for the options. @internal */
export function reworded<Result extends Diagnosed>(
  words: OptionWords,
  result: Result,
): Result & ReturnType<typeof diagnosed> {
  const diagnostics = diagnosticsOf(result).map((diagnostic) => {
    const { parts: _, ...rest } = diagnostic;
    return { ...rest, message: messageIn(words, diagnostic) };
  });
  const cause = diagnostics.find(({ severity }) => severity);
  return { ...result, ...(cause && { message: cause.message }), ...diagnosed(diagnostics) };
}
