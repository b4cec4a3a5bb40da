import type { Scenarios, WeightUncertainty } from "@riskbudget/portfolios";
import type { Fact } from "../../input/facts.ts";

/** A number per asset, with its name in CSV and, if a table shows it, its heading and form there. */
export interface Column {
  readonly name: string;
  readonly values: readonly number[];
  readonly shown?: readonly [heading: string, format: (value: number) => string];
}

/** What an option adds to the presentation of a solution. */
export interface Addition {
  readonly columns: readonly Column[];
  readonly facts: readonly Fact[];
  readonly json: object;
  readonly warnings: readonly string[];
  /** For a report: the scenarios that were solved, which the seed gives again, their rows, and the intervals. */
  readonly scenarios?: () => Scenarios;
  readonly horizon?: number;
  readonly uncertainty?: WeightUncertainty;
}

export const NO_ADDITION: Addition = { columns: [], facts: [], json: {}, warnings: [] };
