import type { Diagnostic } from "@riskbudget/core";

/** A row of a holdings file that is not among the amounts. Totals and notes are not listed. */
export interface LeftOutHolding {
  /** Its ticker, or else its description. */
  readonly name: string;
  /** Why it is left out. */
  readonly reason: "cash" | "derivative" | "no-ticker" | "no-amount" | "unpriced";
  /** Its share of the whole portfolio, if the file tells. */
  readonly share?: number;
  /** Its market value, if the file tells. */
  readonly value?: number;
}

/** How the table of a broker or a fund was read. */
export interface HoldingsSummary {
  /** The file, and its sheet if it has sheets. */
  readonly file: string;
  /** The heading of the column that named the assets. */
  readonly tickerColumn: string;
  /** The heading of the column that gave the amounts. */
  readonly amountColumn: string;
  /** What that column held. Percentages and market values have been turned into fractions. */
  readonly unit: "fraction" | "percent" | "value" | "quantity";
  /** The net market value of all rows, cash included. Values were divided by it, unless it is 0 or less. */
  readonly totalValue?: number;
  /** Where quantities were read, the assets' currencies, if the table states more than one. */
  readonly currencies?: readonly string[];
  /** The rows that are not among the amounts. */
  readonly leftOut: readonly LeftOutHolding[];
}

/** What `readHoldings` returns. */
export interface Holdings {
  /** Weights or quantities by asset. A short position is negative. */
  readonly amounts: Map<string, number>;
  /** Absent for a plain list of names and numbers, which is taken as it is. */
  readonly summary?: HoldingsSummary;
  /** What was left out, added up or respelled. Show these to the user. */
  readonly warnings: readonly string[];
  /** The same warnings as data, each with a code. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A file that has been read, but not yet matched with the assets that have prices. @internal */
export interface HoldingsFile {
  /** Whether it is a plain list, which reads the same whatever the assets are. */
  readonly isPlain: boolean;
  match(assets?: readonly string[]): Holdings;
}
