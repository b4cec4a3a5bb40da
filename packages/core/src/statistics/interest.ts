import type { Parameter } from "../contracts/parameter.ts";

/** Annual rates of interest by date. Each holds from its date until the next. */
export interface RateSeries {
  /** ISO dates, oldest first. */
  readonly dates: readonly string[];
  /** One per date, as a fraction: 0.02 for 2% a year. */
  readonly rates: readonly number[];
}

/** @internal */
export const RISK_FREE: Parameter = {
  type: "number",
  label: "risk-free rate",
  above: -1,
  below: 1,
  unit: "fraction",
  hint: "It is annual: for 2%, give 0.02.",
};

/** What an annual rate earns in so many years. @internal */
export function interestOver(years: number, rate: number): number {
  return Math.expm1(years * Math.log1p(rate));
}
