/** One setting. Its check, its flag, its control, its schema and its row in the manual all come from this. */
export interface Parameter {
  /** What it holds. A level is a number such as 0.95, which is shown in percent. */
  readonly type: "number" | "integer" | "level" | "choice" | "boolean" | "text";
  /** What it is called in the middle of a sentence, such as "block length". */
  readonly label: string;
  /** A phrase on what it does, with no capital, full stop or default value. */
  readonly help?: string;
  /** What holds if it is left out. Where that depends on the data, `help` says so instead. */
  readonly default?: number | string | boolean;
  /** The least value allowed. */
  readonly min?: number;
  /** The greatest value allowed. */
  readonly max?: number;
  /** Values must be above this. */
  readonly above?: number;
  /** Values must be below this. */
  readonly below?: number;
  /** The words that a choice takes. */
  readonly choices?: readonly string[];
  /** Set on a text that lists numbers by name, as in "A=60%,B=40%". A mapping is then taken too. @internal */
  readonly byName?: boolean;
  /** What a number counts, such as "rows". */
  readonly unit?: string;
  /** A sentence that follows the range when a value is refused, such as why it is the range. */
  readonly hint?: string;
  /** The code of the error for a bad value. The default is "invalid-option". */
  readonly code?: string;
}
