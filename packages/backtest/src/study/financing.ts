import {
  checkOptions,
  checkValue,
  DAY,
  type Diagnostic,
  inputError,
  interestOver,
  medianStep,
  mention,
  type OptionTable,
  type Parameter,
  phrase,
  pickOptions,
  type RateSeries,
  RISK_FREE,
  show,
  warning,
} from "@riskbudget/core";
import { timeOf } from "./history.ts";

/** What cash earns, and what borrowing costs. All are annual, as fractions, and 0 by default. */
export interface FinancingSettings {
  /** The rate on cash, above which Sharpe ratios, msr and max-ratio measure returns. No rate is used before its date. */
  readonly riskFree?: number | RateSeries;
  /** What borrowed cash costs on top of that rate. */
  readonly borrowSpread?: number;
  /** What a short position costs, on its value. */
  readonly shortFee?: number;
}

const charge = (label: string): Parameter => ({
  type: "number",
  label,
  min: 0,
  below: 1,
  hint: "It is annual: for 50 basis points, give 0.005.",
});

export const FINANCING: OptionTable<FinancingSettings> = {
  riskFree: true,
  borrowSpread: charge("borrowing spread"),
  shortFee: charge("fee on short positions"),
};

const SERIES: OptionTable<RateSeries> = { dates: true, rates: true };

/** When a row closes, given its `time`. A row that is labelled by its month alone closes on the month's last day. */
export function closeOf(label: string, time: number = timeOf(label)): number {
  if (!/^\d{4}-\d{2}$/.test(label)) return time;
  const date = new Date(time);
  return date.setUTCMonth(date.getUTCMonth() + 1, 0);
}

/** Of a series, only the rates that can hold on the history's dates are kept. */
export function checkedFinancing(options: FinancingSettings, dates?: readonly string[]): FinancingSettings {
  const { riskFree, ...charges } = pickOptions(options, FINANCING);
  if (riskFree === undefined) return charges;
  if (typeof riskFree !== "object") {
    checkValue("riskFree", RISK_FREE, riskFree);
    return { riskFree, ...charges };
  }
  const times = checkedTimes(riskFree);
  if (!dates) {
    const text = phrase`${mention("riskFree")} has rates by date, but the rows have no dates. Give one rate instead.`;
    throw inputError("no-dates", text, { option: "riskFree" });
  }
  const [first, last] = [dates[0], dates[dates.length - 1]].map((date) =>
    Math.max(
      0,
      times.findLastIndex((time) => time <= closeOf(date)),
    ),
  );
  const kept = { dates: riskFree.dates.slice(first, last + 1), rates: riskFree.rates.slice(first, last + 1) };
  return { riskFree: kept, ...charges };
}

function checkedTimes(series: RateSeries): number[] {
  const refusal = (message: string): Error => inputError("invalid-rate", message, { option: "riskFree" });
  // What `readRiskFree` returns may be given as it is.
  checkOptions(series, { ...SERIES, warnings: true, diagnostics: true }, "The risk-free rate");
  const { dates, rates } = series;
  if (!Array.isArray(dates) || !Array.isArray(rates) || dates.length !== rates.length || dates.length === 0)
    throw refusal("Risk-free rates by date are two arrays of the same length: { dates, rates }.");
  for (const rate of rates) checkValue("riskFree", RISK_FREE, rate);
  const times = dates.map((date) => (typeof date === "string" ? timeOf(date) : Number.NaN));
  const bad = times.findIndex((time, i) => !(time > (times[i - 1] ?? Number.NEGATIVE_INFINITY)));
  if (bad < 0) return times;
  throw refusal(
    `Risk-free rates need dates such as "2020-01-31", oldest first, but one has ${show(dates[bad])}.`,
  );
}

/** Interest row by row. The return of a row is at the rate that was known at the close before it. */
export class Financing {
  /** The annual rate that is known at each row's close, or NaN before the first. */
  readonly rates: Float64Array;
  /** What a unit of cash earns over each row. */
  readonly lending: Float64Array;
  readonly #borrowing: Float64Array;
  readonly #shorting: Float64Array;

  /** `closes` has each row's time. Without it, a row lasts one of `rowsPerYear` parts of a year. */
  constructor(
    settings: FinancingSettings & { rowsPerYear: number },
    rows: number,
    closes?: (row: number) => number,
  ) {
    const { riskFree = 0, borrowSpread = 0, shortFee = 0, rowsPerYear } = settings;
    this.rates = new Float64Array(rows).fill(typeof riskFree === "number" ? riskFree : Number.NaN);
    if (typeof riskFree === "object" && closes) {
      const times = riskFree.dates.map(timeOf);
      for (let row = 0, known = 0; row < rows; row++) {
        while (times[known] <= closes(row)) known++;
        if (known > 0) this.rates[row] = riskFree.rates[known - 1];
      }
    }
    const yearsOf = (row: number): number =>
      closes ? (closes(row) - closes(row - 1)) / (365 * DAY) : 1 / rowsPerYear;
    this.lending = this.rates.map((_, row) => interestOver(yearsOf(row), this.rates[row - 1]));
    this.#borrowing = this.rates.map((_, row) =>
      interestOver(yearsOf(row), this.rates[row - 1] + borrowSpread),
    );
    this.#shorting = this.rates.map((_, row) => interestOver(yearsOf(row), shortFee));
  }

  /** The interest on the cash that `weights` leave over a row, less the fee on their shorts, as a part of wealth. */
  carry(weights: Float64Array, row: number): number {
    let cash = 1;
    let short = 0;
    for (let i = 0; i < weights.length; i++) {
      cash -= weights[i];
      if (weights[i] < 0) short -= weights[i];
    }
    return cash * (cash < 0 ? this.#borrowing : this.lending)[row] - short * this.#shorting[row];
  }
}

export const isFinanced = ({ riskFree, borrowSpread, shortFee }: FinancingSettings): boolean =>
  (riskFree ?? borrowSpread ?? shortFee) !== undefined;

/** A rate may be this much older than its series' usual step before it is in doubt. */
const GRACE = 62 * DAY;

/** Refuses rates that begin after the `first` close, and warns of those that end long before the `last`. */
export function rateCoverage({ riskFree }: FinancingSettings, first: string, last: string): Diagnostic[] {
  if (typeof riskFree !== "object") return [];
  const { dates } = riskFree;
  const times = Float64Array.from(dates, timeOf);
  if (times[0] > closeOf(first)) {
    throw inputError(
      "missing-rate",
      phrase`${mention("riskFree")} begins on ${dates[0]}, but the first purchase is on ${first}, and no rate is used before its date. Add earlier rates, or ${mention("start", undefined, "give")} with a later date.`,
      { option: "riskFree" },
    );
  }
  const step = times.length > 1 ? medianStep(times) : 0;
  if (timeOf(last) - times[times.length - 1] <= Math.min(step, 366 * DAY) + GRACE) return [];
  const text = phrase`The last rate of ${mention("riskFree")} is that of ${dates[dates.length - 1]}, and it is used until ${last}. Add later rates, unless it has not changed.`;
  return [warning("stale-rate", text)];
}
