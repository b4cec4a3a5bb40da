import {
  type ByName,
  checkOptions,
  InputError,
  inputError,
  type LpSolver,
  type Moments,
  mention,
  type OptionTable,
  phrase,
  RISK_FREE,
  type Scenarios,
  type Solution,
  show,
} from "@riskbudget/core";
import type { Loadings, Progress, WeightUncertainty } from "@riskbudget/portfolios";
import type { CheckedStrategy } from "../strategy/check.ts";
import type { ScenarioCache } from "./scenario-cache.ts";
import type { StrategySolution } from "./solution.ts";

/** What `allocate` takes besides the strategy: all that is not plain data, or that changes from date to date. */
export interface AllocationData {
  /** The returns. Under a model they are the history that it is fitted to, oldest first. */
  readonly scenarios: Scenarios;
  /** The factors' returns on the same rows. Loadings are fitted to these rows, also under a model. */
  readonly factors?: Scenarios;
  /** Loadings of your own, in place of `factors`. With either, the solution splits its risk among the factors. */
  readonly loadings?: Loadings;
  /** The weights held now, for a turnover limit or an objective of your own. An asset that is not named is not held. */
  readonly holdings?: ByName;
  /** How many rows make a year, for `targetVolatility` and `riskFree`. By default the scenarios' labels show it, if they are dates. */
  readonly rowsPerYear?: number;
  /** The annual rate on cash, such as 0.02, above which msr and max-ratio measure returns. The default is 0. */
  readonly riskFree?: number;
  /** A loaded backend, in place of the one that the strategy names. */
  readonly solver?: LpSolver;
  /** Weights to start from, or an earlier result. It changes the time taken, not the answer. */
  readonly start?: ByName | Solution | StrategySolution;
  /** Also returns the scenario weights that prove the bound. */
  readonly stress?: boolean;
  /** Told of each iteration of the cutting planes. Returning false stops the search. */
  readonly onIteration?: (progress: Progress) => unknown;
  /** Told of each round of a search for a precision. */
  readonly onRound?: (round: WeightUncertainty) => void;
  /** Keeps the fit and the simulation for the next call. It holds the same `scenarios` and `factors`. @internal */
  readonly cache?: ScenarioCache;
  /** What `checkStrategy` gave, from a caller that runs one strategy thousands of times. @internal */
  readonly checked?: CheckedStrategy;
  /** Replaces the strategy's seeds, as each date of a backtest does. @internal */
  readonly seed?: number;
  /** Every asset that the mandate may name. Those that `scenarios` lack are held at 0. @internal */
  readonly universe?: readonly string[];
}

/** What `allocate` takes where there is a covariance matrix and no rows. The measure is then volatility by default. */
export interface MomentsData
  extends Pick<
    AllocationData,
    "holdings" | "loadings" | "solver" | "start" | "onIteration" | "rowsPerYear" | "riskFree"
  > {
  /** The covariance, with the assets' names and any expected returns. */
  readonly moments: Moments;
}

export function hasMoments(data: AllocationData | MomentsData): data is MomentsData {
  return (data as Partial<MomentsData> | undefined)?.moments !== undefined;
}

const DATA: OptionTable<AllocationData & MomentsData> = {
  scenarios: true,
  moments: true,
  factors: true,
  loadings: true,
  holdings: true,
  rowsPerYear: { type: "number", label: "number of rows in a year", above: 0 },
  riskFree: RISK_FREE,
  solver: true,
  start: true,
  stress: { type: "boolean", label: "option stress" },
  onIteration: true,
  onRound: true,
  cache: true,
  checked: true,
  seed: true,
  universe: true,
};

export function checkData(given: AllocationData | MomentsData): void {
  const data: Partial<AllocationData> = given;
  if (typeof (data as Partial<Scenarios> | undefined)?.multiply === "function")
    throw new InputError("invalid-option", "Give the scenarios by name: allocate(strategy, { scenarios }).");
  checkOptions(data, DATA, "allocate");
  if (data.factors !== undefined && data.loadings !== undefined) {
    throw inputError(
      "invalid-option",
      phrase`Loadings are fitted to ${mention("factors")} or given by ${mention("loadings")}. Give one of the two.`,
    );
  }
  if (hasMoments(given)) {
    if (data.factors !== undefined) {
      throw inputError(
        "needs-scenarios",
        phrase`${mention("factors")} is fitted to rows of returns, and a covariance matrix has none. ${mention("loadings", undefined, "Give")} instead.`,
      );
    }
    if (data.scenarios !== undefined)
      throw new InputError("invalid-option", "Give scenarios or moments, but not both.");
    if (!data.stress) return;
    throw inputError(
      "needs-scenarios",
      phrase`${mention("stress")} weighs rows of returns, and a covariance matrix has none. Leave it out.`,
      { option: "stress" },
    );
  }
  if (typeof data.scenarios?.multiply === "function") return;
  throw new InputError(
    "invalid-scenarios",
    `Give scenarios made by Scenarios.fromReturns(rows, { assets }), not ${show(data.scenarios)}.`,
  );
}
