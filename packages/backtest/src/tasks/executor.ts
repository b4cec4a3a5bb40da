import type { Diagnostic } from "@riskbudget/core";
import type { FailureReason } from "../results/result.ts";
import type { Study } from "../study/study.ts";

/** A decision that waits for its trade. */
export interface Order {
  /** The row at whose close it was made. */
  readonly row: number;
  /** One for each of the study's assets. */
  readonly weights: readonly number[];
}

/** A strategy's state at a decision row, before it trades. Arrays have an entry for each of the study's assets. */
export interface Position {
  /** The weights held, after drift. */
  readonly weights: readonly number[];
  /** Under a drift rule, the shares of the risk after the last trade. Absent when a trade is due in any case. */
  readonly shares?: readonly number[];
  /** Under a delay, the decisions that are not yet traded, oldest first. */
  readonly orders?: readonly Order[];
  /** Under a band or a turnover limit, present until a change of the universe is traded: the cash that it freed. */
  readonly proceeds?: number;
  /** Under a band or a turnover limit, set from the first purchase on, since only that one is free of them. */
  readonly invested?: boolean;
}

/** A run of dates for the strategies of one lane. JSON can carry it, and it always gives the same result. */
export interface Task {
  /** Unique within a study, and made of digits and a hyphen. */
  readonly id: string;
  /** Which group of strategies, from 0. */
  readonly lane: number;
  /** Which run of dates, from 0. */
  readonly part: number;
  /** Where decisions depend on the holdings: the positions that the lane's last task ended with. */
  readonly positions?: readonly Position[];
}

/** New weights, a failure, or null where the holdings had not drifted enough to trade. */
export type Decision =
  readonly number[] | { readonly reason: FailureReason; readonly message: string } | null;

/** A warning, and the decision rows on which it came. */
export interface DecisionWarning {
  /** The warning's words. */
  readonly message: string;
  /** Positions in the study's history. */
  readonly rows: number[];
  /** The same as data. A task that 0.1.0 stored has only the words. */
  readonly diagnostic?: Diagnostic;
}

/** How the risk of new weights splits among the history's factors. */
export interface DecisionSplit {
  /** One for each factor. */
  readonly exposures: number[];
  /** One for each factor, and then the residual's. */
  readonly shares: number[];
}

/** A forecast of the loss of a row's weights over the strategy's horizon, and the loss that they then made. */
export type DecisionForecast = readonly [
  row: number,
  valueAtRisk: number,
  expectedShortfall: number,
  volatility: number,
  loss: number,
];

/** What one strategy decided in one task. */
export interface StrategyDecisions {
  /** One for each of the task's dates. */
  readonly decisions: Decision[];
  /** The decision rows whose fit did not converge. */
  readonly unconverged: number[];
  /** Its warnings. */
  readonly notes: DecisionWarning[];
  /** The cause of each decision that is a failure, in their order. A task that 0.1.0 stored has none. */
  readonly causes?: Diagnostic[];
  /** Present with factors or loadings: one for each trade whose risk could be split. */
  readonly splits?: DecisionSplit[];
  /** Present where the strategy's own covariance is shrunk: by how much, for each trade. */
  readonly shrinkages?: number[];
  /** On horizons that do not overlap. A task that an earlier version stored has none. */
  readonly forecasts?: DecisionForecast[];
}

/** JSON can carry it without loss. */
export interface TaskResult {
  /** That of its task. */
  readonly id: string;
  /** One for each strategy of the lane. */
  readonly strategies: readonly StrategyDecisions[];
  /** Where decisions depend on the holdings: what the lane's next task starts from. */
  readonly positions?: readonly Position[];
  /** Set by an executor that had the result already. */
  readonly restored?: boolean;
}

/** An executor at work on one study. */
export interface Execution {
  /** Many tasks are handed over at once, to be run in any order. A rejection ends the backtest. */
  run(task: Task): Promise<TaskResult>;
  /** Called once, at the end. Unless the run `finished`, tasks may be outstanding, and need never settle. */
  close(finished: boolean): Promise<void>;
}

/** A place to run tasks. It gets the study once, and gives it to `taskRunner` wherever the work is done. */
export interface Executor {
  /** Called once for each backtest, before any task. */
  open(study: Study): Promise<Execution>;
}
