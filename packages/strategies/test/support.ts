import { Scenarios } from "@riskbudget/core";
import { randomHistory } from "@riskbudget/testing";

const { assets, values } = randomHistory(301);

/** 300 returns of three assets. */
export const history = Scenarios.fromReturns(
  values.slice(1).map((row, t) => row.map((price, i) => price / values[t][i] - 1)),
  { assets },
);

/** Uncorrelated, with no mean, and with volatilities in the ratio 1 : 3. */
export const pair = Scenarios.fromReturns(
  [
    [0.01, 0.03],
    [-0.01, 0.03],
    [0.01, -0.03],
    [-0.01, -0.03],
  ],
  { assets: ["TLT", "SPY"] },
);
