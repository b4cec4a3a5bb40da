import type { Diagnostic, OptionMention } from "../contracts/diagnostic.ts";

type Part = string | OptionMention;

/** An app's words for an option, with the verb and the value if the mention has them. @internal */
export type OptionWords = (mention: OptionMention) => string;

/** As a program or a strategy file would write it. */
const libraryWords: OptionWords = ({ option, value, verb }) =>
  `${verb ? `${verb} ` : ""}\`${option}${value === undefined ? "" : `: ${value}`}\``;

export function joinParts(parts: readonly Part[], words: OptionWords): string {
  return parts.map((part) => (typeof part === "string" ? part : words(part))).join("");
}

/** Text in which the names of options stay data. As a string, it is in the libraries' own words. @internal */
export class Phrase {
  readonly parts: readonly Part[];

  constructor(parts: readonly Part[]) {
    this.parts = parts;
  }

  toString(): string {
    return joinParts(this.parts, libraryWords);
  }
}

/** Names an option in a `phrase`. Give the `verb` here where the reader is asked to set it. @internal */
export function mention(option: string, value?: OptionMention["value"], verb?: string): Phrase {
  return new Phrase([{ option, ...(value !== undefined && { value }), ...(verb && { verb }) }]);
}

/** A template for messages that name options, or that include messages which do. @internal */
export function phrase(texts: readonly string[], ...values: readonly (string | number | Phrase)[]): Phrase {
  const parts: Part[] = [];
  const add = (part: Part): void => {
    const last = parts.at(-1);
    if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
    else if (part !== "") parts.push(part);
  };
  for (const [k, text] of texts.entries()) {
    add(text);
    const value = values[k] ?? "";
    for (const part of typeof value === "object" ? value.parts : [String(value)]) add(part);
  }
  return new Phrase(parts);
}

/** The message of a diagnostic or an `InputError`, for use inside another. @internal */
export function phraseOf({ message, parts }: Pick<Diagnostic, "message" | "parts">): Phrase {
  return new Phrase(parts ?? [message]);
}
