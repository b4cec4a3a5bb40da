import type { Diagnostic, RateSeries } from "@riskbudget/core";
import type { ReadOptions } from "../options.ts";

/** What `readRiskFree` takes. */
export interface RiskFreeOptions extends Pick<ReadOptions, "dateOrder" | "decimal" | "encoding"> {
  /** Whether 2% is written as 2 or as 0.02. It is needed where neither a percent sign nor a rate of 1 or more shows it. */
  readonly riskFreeUnit?: "percent" | "fraction";
}

/** What `readRiskFree` returns. */
export interface RiskFreeReading extends RateSeries {
  /** What was assumed or looks wrong. Show these to the user. */
  readonly warnings: readonly string[];
  /** The same warnings as data, each with a code. */
  readonly diagnostics: readonly Diagnostic[];
}
