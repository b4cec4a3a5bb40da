/** An option that a message names. Each app words it in its own way: as a flag, say, or as a control. */
export interface OptionMention {
  /** The libraries' name for it, such as "dateOrder". */
  readonly option: string;
  /** The value that the message is about, as it is to be shown. */
  readonly value?: string | number | boolean;
  /** Present where the message asks the reader to set the option: the verb that it uses, such as "Give". */
  readonly verb?: string;
}

/** A warning, or the cause of a failure, as plain data. Programs branch on `code`, never on the words. */
export interface Diagnostic {
  /** The kind of finding, such as "few-tail-scenarios". It is the same in every release. */
  readonly code: string;
  /** What was found, where, and what to change. */
  readonly message: string;
  /** Set on the cause of a failure. Without it, this is a warning. */
  readonly severity?: "error";
  /** The option that is at fault, or that would put it right. */
  readonly option?: string;
  /** The assets that it is about. */
  readonly assets?: readonly string[];
  /** The names of the constraints that it is about. */
  readonly constraints?: readonly string[];
  /** The rows that it is about, by date or label. Of many rows, only the first may be given. */
  readonly rows?: readonly string[];
  /** Present where `message` names options: the same message in pieces, for an app to put in its own words. */
  readonly parts?: readonly (string | OptionMention)[];
}
