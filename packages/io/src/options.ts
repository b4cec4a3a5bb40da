import {
  allows,
  checkOptionNames,
  checkValue,
  inputError,
  joinWords,
  mention,
  type OptionTable,
  type Parameter,
  phrase,
  show,
} from "@riskbudget/core";
import { CURRENCY_OPTIONS, type CurrencyOptions, isFileOption } from "./currency/options.ts";
import { encodingNamed } from "./formats/encoding/names.ts";

/** What a file's numbers are. Plain returns are simple ones, as fractions. */
export type InputKind = "prices" | "returns" | "percent-returns" | "log-returns" | "losses";
/** For a date on which an asset has no value: leave the date out, repeat the last price, or refuse the file. */
export type MissingRule = "drop" | "carry" | "error";
/** The periods that rows can be resampled to. */
export type Resampling = "weekly" | "monthly" | "quarterly" | "yearly";
/** For a run of zeros or repeated prices that hides risk: warn of it, treat it as missing, or take it as true. */
export type StaleRule = "warn" | "missing" | "ignore";
/** For a date that has two different values for one asset: refuse the file, or take the last. */
export type DuplicateRule = "error" | "last";
/** The order of day, month and year in a date. */
export type DateOrder = "dmy" | "mdy" | "ymd";
/** What stands before a number's decimals. */
export type DecimalMark = "point" | "comma";

/** How to read files, and what to take from them. */
export interface ReadOptions extends CurrencyOptions {
  /** What the numbers are. The default is prices. */
  readonly input?: InputKind;
  /** The assets to take, in this order. The others cost no rows and raise no errors. */
  readonly assets?: readonly string[];
  /** The first date of the rows to take: "2020-01-31", "2020-01" or "2020". */
  readonly from?: string;
  /** The last date, written likewise. */
  readonly to?: string;
  /** Takes only the last so many returns. */
  readonly window?: number;
  /** Takes prices at the end of each such period, or compounds returns over it. Incomplete periods are left out. */
  readonly frequency?: Resampling;
  /** The column that holds each row's probability. */
  readonly probabilities?: string;
  /** Which of open, close and so on to take, by heading or by position from 1. The default is the adjusted close, else the close. */
  readonly column?: string;
  /** What to do with a date on which an asset has no value. The default of `readScenarios` is drop. */
  readonly missing?: MissingRule;
  /** What to do with zeros before a listing, a frozen price or a series filled forward. The default is warn. */
  readonly stale?: StaleRule;
  /** What to do with a date that has two different values for one asset. The default is error. */
  readonly duplicates?: DuplicateRule;
  /** A workbook's sheet, by name or by number from 1, or a table in .zip, .npz or JSON. The default is the first with a table. */
  readonly sheet?: string;
  /** The encoding of text that is not UTF-8, such as "shift-jis" or "windows-1251". The default is to detect it. */
  readonly encoding?: string;
  /** Settles dates such as 01/02/2024. */
  readonly dateOrder?: DateOrder;
  /** Settles numbers such as 1,234. */
  readonly decimal?: DecimalMark;
  /** Settles whether a first row of numbers holds the assets' names. */
  readonly header?: boolean;
}

/** The options of reading. Only `assets` has no parameter, since it is a list. @internal */
export const READ_OPTIONS: OptionTable<Pick<ReadOptions, "assets">> &
  Readonly<Record<Exclude<keyof ReadOptions, "assets">, Parameter>> = {
  input: {
    type: "choice",
    label: "kind of input",
    help: "what the numbers are",
    choices: ["prices", "returns", "percent-returns", "log-returns", "losses"] satisfies InputKind[],
    default: "prices",
  },
  assets: true,
  from: { type: "text", label: "first date", help: "the first date to use: 2020-01-31, 2020-01 or 2020" },
  to: { type: "text", label: "last date", help: "the last date to use" },
  window: { type: "integer", label: "window", help: "use only the last N returns", min: 1, unit: "returns" },
  frequency: {
    type: "choice",
    label: "frequency",
    help: "take prices at the end of each such period, or compound returns over it",
    choices: ["weekly", "monthly", "quarterly", "yearly"] satisfies Resampling[],
  },
  probabilities: {
    type: "text",
    label: "probability column",
    help: "the column that holds each row's probability",
  },
  column: {
    type: "text",
    label: "column",
    help: "which of open, close and so on to take, by heading or position; the default is the adjusted close",
  },
  missing: {
    type: "choice",
    label: "rule for missing values",
    help: "leave out a date with a missing value, repeat the last price, or stop",
    choices: ["drop", "carry", "error"] satisfies MissingRule[],
    // For scenarios. A history and an inspection keep their gaps unless a rule is given.
    default: "drop",
  },
  stale: {
    type: "choice",
    label: "rule for stale values",
    help: "warn of a long run of zeros or of one price, treat it as missing, or take it as true",
    choices: ["warn", "missing", "ignore"] satisfies StaleRule[],
    default: "warn",
  },
  duplicates: {
    type: "choice",
    label: "rule for duplicate dates",
    help: "stop at a date that has two different values for one asset, or take the last",
    choices: ["error", "last"] satisfies DuplicateRule[],
    default: "error",
  },
  sheet: {
    type: "text",
    label: "sheet",
    help: "the sheet of a workbook, by name or number, or a table in .zip, .npz or JSON; the default is the first with a table",
  },
  encoding: {
    type: "text",
    label: "encoding",
    help: "the encoding of files that are not UTF-8, such as shift-jis, gbk, big5, euc-kr or windows-1251",
  },
  dateOrder: {
    type: "choice",
    label: "date order",
    help: "the order of day, month and year, where dates such as 01/02/2024 leave it open",
    choices: ["dmy", "mdy", "ymd"] satisfies DateOrder[],
  },
  decimal: {
    type: "choice",
    label: "decimal mark",
    help: "the decimal mark, where numbers such as 1,234 leave it open",
    choices: ["point", "comma"] satisfies DecimalMark[],
  },
  header: { type: "boolean", label: "header", help: "a first row of numbers holds the assets' names" },
  ...CURRENCY_OPTIONS,
};

export const holdsPrices = (options: ReadOptions): boolean => (options.input ?? "prices") === "prices";

/** What an option takes, if `value` is something else. Unlike `checkValue`, this lists every choice. */
function wantedInstead(value: unknown, parameter: Parameter | true): string | undefined {
  if (parameter === true)
    return Array.isArray(value) && !value.some((name) => typeof name !== "string")
      ? undefined
      : "an array of names";
  if (parameter.type === "text") return allows(parameter, value ?? "") ? undefined : "a text";
  return allows(parameter, value) ? undefined : `one of ${joinWords(parameter.choices ?? ["true", "false"])}`;
}

export function checkReadOptions(options: ReadOptions, caller: string): void {
  checkOptionNames(options, Object.keys(READ_OPTIONS), caller);
  if ((options.input as string) === "covariance")
    throw inputError(
      "invalid-option",
      `${caller} reads rows. For a covariance matrix, call readCovariance.`,
      {
        option: "input",
      },
    );
  for (const [option, parameter] of Object.entries(READ_OPTIONS)) {
    const value = options[option as keyof ReadOptions];
    if (value === undefined || isFileOption(option)) continue;
    if (parameter !== true && parameter.type === "integer") checkValue(option, parameter, value);
    const wanted = wantedInstead(value, parameter);
    if (wanted)
      throw inputError("invalid-option", `The option ${option} takes ${wanted}, not ${show(value)}.`, {
        option,
        path: [option],
      });
  }
  if (options.encoding !== undefined) encodingNamed(options.encoding);
  checkCombinations(options);
}

function checkCombinations(options: ReadOptions): void {
  const weighted = options.probabilities !== undefined;
  if (options.frequency && options.input === "losses") {
    throw inputError(
      "invalid-option",
      phrase`${mention("frequency")} does not take ${mention("input", "losses")}, since losses add up if they are amounts but compound if they are fractions. Give prices or returns, or sum the losses first.`,
    );
  }
  if (weighted && (options.frequency || options.stale === "missing")) {
    const named = options.frequency ? mention("frequency") : mention("stale", "missing");
    throw inputError(
      "invalid-option",
      phrase`${named} is for a history, but rows with ${mention("probabilities")} are scenarios. Leave one of the two out.`,
    );
  }
  if (options.stale === "missing" && options.missing === "carry") {
    throw inputError(
      "invalid-option",
      phrase`${mention("stale", "missing")} takes out repeated prices, and ${mention("missing", "carry")} would put them back. Leave one of the two out.`,
    );
  }
  if (options.missing === "carry" && !holdsPrices(options)) {
    throw inputError(
      "invalid-option",
      phrase`${mention("missing", "carry")} repeats the last price, but the input is ${String(options.input)}. ${mention("missing", "drop", "Use")}.`,
    );
  }
}
