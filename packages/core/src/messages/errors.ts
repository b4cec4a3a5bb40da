import type { Diagnostic, OptionMention } from "../contracts/diagnostic.ts";

/**
 * Bad input: something the caller can put right. It is a `Diagnostic`, whose `code` is stable and meant for programs;
 * the message says what is wrong, where, and what to change. A well-formed problem never throws: it returns a `Solution`.
 */
export class InputError extends Error implements Diagnostic {
  override readonly name: string = "InputError";
  /** The kind of fault, such as "invalid-option". */
  readonly code: string;
  /** The option at fault, where that is known, such as ["constraints", 2]. */
  path?: readonly (string | number)[];
  /** The option that is at fault, or that would put it right. */
  declare readonly option?: string;
  /** The assets that it is about. */
  declare readonly assets?: readonly string[];
  /** The rows that it is about, by date or label. */
  declare readonly rows?: readonly string[];
  /** Present where the message names options: the same message in pieces. */
  declare readonly parts?: readonly (string | OptionMention)[];

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
