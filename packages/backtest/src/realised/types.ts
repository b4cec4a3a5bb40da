/** A test of forecasts. A small p-value speaks against them. */
export interface TestResult {
  /** A likelihood ratio, or for ES a t statistic. */
  readonly statistic: number;
  /** The chance of a statistic so large, if the forecasts are right. */
  readonly pValue: number;
}

/** An asset's or a group's part in the risk that was run. */
export interface RealisedShare {
  /** The asset or the group. */
  readonly name: string;
  /** Its Euler share of the risk of the profits and losses, before costs. NaN where that risk is not positive. */
  readonly share: number;
  /** Present where the strategy budgets the assets' risk. In a changing universe it is the mean over the rows. */
  readonly budget?: number;
}

/** The risk that was run from one date to another. */
export interface RealisedSpan {
  /** The date of its first return. */
  readonly firstDate: string;
  /** The date of its last. */
  readonly lastDate: string;
  /** Annualised, of the returns after costs. */
  readonly volatility: number;
  /** In the order of the result's `assets`. */
  readonly assets: RealisedShare[];
  /** The groups of the strategy's mandate. */
  readonly groups: RealisedShare[];
  /** Present with budgets: half the sum of |share − budget| over the assets, which is the part of the risk that lay elsewhere. */
  readonly misplaced?: number;
}

/** The risk that a strategy ran, over the whole of its life and through time. */
export interface RealisedRisk extends RealisedSpan {
  /** What is split, row by row: the strategy's own measure, or "volatility" if it has none, or too few rows or no risk under it. */
  readonly measure: string;
  /** Present if the strategy is sized to one. */
  readonly targetVolatility?: number;
  /** Calendar years, which are joined until they have enough rows for the measure. */
  readonly spans: RealisedSpan[];
}

/** Forecasts and what followed, as parallel arrays. They are returns, so a loss is negative. */
export interface ForecastSeries {
  /** The date at whose close each forecast was made. */
  readonly dates: string[];
  /** The forecast VaR. */
  readonly valueAtRisk: number[];
  /** The forecast ES. */
  readonly expectedShortfall: number[];
  /** What the same positions then earned, left alone over the horizon, before costs and interest. */
  readonly outcomes: number[];
}

/** Forecast VaR and ES against outcomes, on horizons that do not overlap. A test with too few observations is absent. */
export interface ForecastCheck {
  /** That of the strategy's ES, or else 0.95. */
  readonly level: number;
  /** The rows that each forecast covers. */
  readonly horizon: number;
  /** The strategy's model, a normal distribution with its covariance, or else the window's returns. */
  readonly source: "model" | "covariance" | "window";
  /** The number of forecasts. */
  readonly count: number;
  /** How many outcomes were worse than their VaR. */
  readonly exceedances: number;
  /** How many should be: `count` × (1 − `level`). */
  readonly expectedExceedances: number;
  /** The mean forecast VaR, as a return. */
  readonly meanValueAtRisk: number;
  /** The mean forecast ES where VaR was exceeded, as a return. NaN if it never was. */
  readonly tailForecast: number;
  /** The mean outcome on the same dates. */
  readonly tailOutcome: number;
  /** Kupiec's test of the number of exceedances. */
  readonly kupiec?: TestResult;
  /** Christoffersen's test that they do not cluster. */
  readonly independence?: TestResult;
  /** Christoffersen's test of both at once. */
  readonly conditionalCoverage?: TestResult;
  /** McNeil and Frey's one-sided test that ES is not too small. */
  readonly shortfall?: TestResult;
  /** Each forecast. */
  readonly series: ForecastSeries;
}

/** A strategy's Sharpe ratio less the benchmark's, with a percentile interval from a stationary bootstrap of both together. */
export interface SharpeDifference {
  /** Over the rows that both lived through. */
  readonly difference: number;
  /** The interval's lower end. */
  readonly lower: number;
  /** Its upper end. If 0 lies between the two, the difference may be noise. */
  readonly upper: number;
  /** 0.95. */
  readonly confidence: number;
  /** The mean number of rows in a block. */
  readonly blockLength: number;
}
