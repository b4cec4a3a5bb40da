import {
  checkOptions,
  type FitOptions,
  InputError,
  inputError,
  type OptionTable,
  quote,
  rounded,
  rowName,
  type Scenarios,
  show,
} from "@riskbudget/core";

/** A model's own copy of the simple returns that it is fitted to. */
export interface History {
  readonly assets: readonly string[];
  readonly count: number;
  /** Row-major. */
  readonly returns: Float64Array;
  readonly probabilities: Float64Array | undefined;
  readonly labels: readonly string[] | undefined;
  readonly simulated: boolean;
}

const FIT_OPTIONS: OptionTable<FitOptions> = { start: true, factors: true };

/** Checks the arguments of a model's `fit`, and copies the returns. */
export function readHistory(history: Scenarios, options: object = {}): History {
  if (typeof history?.readReturns !== "function") {
    throw new InputError(
      "invalid-scenarios",
      `Fit a model to a history made by Scenarios.fromReturns(rows, { assets }), not to ${show(history)}.`,
    );
  }
  checkOptions(options, FIT_OPTIONS, "A fit");
  const { assets, count, probabilities, labels, simulated } = history;
  const returns = history.readReturns(0, new Float64Array(count * assets.length));
  return { assets, count, returns, probabilities, labels, simulated };
}

/** `user` opens the message, here and below, as in "The model dcc-gjr". */
export function checkLength(count: number, least: number, user: string): void {
  if (count >= least) return;
  throw new InputError(
    "short-history",
    `${user} needs at least ${least} returns, but there ${count === 1 ? "is" : "are"} ${count}. Give a longer history.`,
  );
}

export function checkEqualProbabilities({ probabilities }: History, user: string): void {
  if (!probabilities) return;
  throw new InputError(
    "unequal-probabilities",
    `${user} cannot honour unequal probabilities. Leave them out, or use student-t, gaussian with the sample covariance, or historical over one period.`,
  );
}

/** For whatever reads the rows as successive periods. */
export function checkTimeSeries(history: History, user: string): void {
  checkEqualProbabilities(history, user);
  if (!history.simulated) return;
  throw new InputError(
    "not-a-time-series",
    `${user} needs successive periods, but these rows are simulated.`,
  );
}

/** Refuses a loss of more than everything, which cannot be compounded; for `logarithms`, one of everything too. */
export function checkCompoundable(history: History, user: string, logarithms = false): void {
  const { assets, returns, labels } = history;
  for (let at = 0; at < returns.length; at++) {
    if (returns[at] > -1 || (returns[at] === -1 && !logarithms)) continue;
    const asset = assets[at % assets.length];
    const row = Math.floor(at / assets.length);
    throw inputError(
      "total-loss",
      `${user} compounds returns, but ${quote(asset)} loses ${rounded(-100 * returns[at])}% in ${rowName(row, labels)}. Give returns as fractions, such as 0.01 for 1%, or leave the asset out.`,
      { assets: [asset], rows: labels && [labels[row]] },
    );
  }
}

/** Whether a series varies by no more than rounding error, as the returns of a price that grows at a fixed rate do. */
export function isConstant(mean: number, spread: number): boolean {
  return spread <= 1e-9 * Math.abs(mean);
}

export function constantSeries(asset: string): InputError {
  return inputError(
    "constant-series",
    `The returns of ${quote(asset)} never vary, so no model can be fitted to them. Leave the asset out.`,
    { assets: [asset] },
  );
}

export function checkVarying({ assets, meanLosses, spreads }: Scenarios): void {
  const constant = assets.find((_, i) => isConstant(meanLosses[i], spreads[i]));
  if (constant !== undefined) throw constantSeries(constant);
}
