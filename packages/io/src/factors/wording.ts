import {
  type Diagnostic,
  inputError,
  isInputError,
  Phrase,
  phrase,
  phraseOf,
  type Subject,
  warning,
} from "@riskbudget/core";

/** Factors are read by the code for assets, whose options have other names for them. */
const OWN_OPTIONS = new Map([
  ["input", "factorInput"],
  ["assets", "factorNames"],
  ["sheet", "factorSheet"],
]);

function reworded(found: Diagnostic, opening = "In the factors: "): [Phrase, Subject] {
  const own = (option: string): string => OWN_OPTIONS.get(option) ?? option;
  const parts = phraseOf(found).parts.map((part) =>
    typeof part === "string" ? part : { ...part, option: own(part.option) },
  );
  return [
    phrase`${opening}${new Phrase(parts)}`,
    { option: own(found.option ?? "factors"), rows: found.rows },
  ];
}

/** A warning of the readers, as one about factors. */
export const factorWarning = (found: Diagnostic): Diagnostic => warning(found.code, ...reworded(found));

/** The same for an error. */
export function factorError(error: unknown, opening?: string): unknown {
  if (!isInputError(error)) return error;
  const [text, subject] = reworded(error, opening);
  return inputError(error.code, text, { ...subject, cause: error });
}

export function aboutFactors<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw factorError(error);
  }
}
