import type { RiskFreeOptions, RiskFreeReading } from "./risk-free/reading.ts";
import type { Source } from "./source.ts";

/** Annual rates of interest from a file with dates and one column of numbers, such as FRED's. Empty cells are passed over. */
export async function readRiskFree(source: Source, options: RiskFreeOptions = {}): Promise<RiskFreeReading> {
  return (await import("./risk-free/rates.ts")).riskFreeFrom(source, options);
}
