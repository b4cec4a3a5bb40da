import type { Scenarios } from "../scenarios/scenarios.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { Sampler } from "./sampler.ts";

/** A way to get less noise from the same number of scenarios. */
export type VarianceReduction = "antithetic" | "sobol" | "common-draws";

/** How a simulation's random numbers are arranged. Each scenario has the model's distribution whatever they are. */
export interface DrawSettings {
  /** The default is independent. Antithetic draws offset one another in fours, and Sobol ones fill the space evenly. */
  readonly sampling?: "independent" | "antithetic" | "sobol";
  /**
   * Ties the random numbers to the assets' names, so that one seed gives much the same scenarios from the fit of another
   * date. A backtest then uses one seed on all dates.
   */
  readonly commonDraws?: boolean;
}

/** What `simulate` takes. */
export interface SimulationOptions extends DrawSettings {
  /** How many to draw. With one seed, a longer run begins with the scenarios of a shorter one. */
  readonly scenarios: number;
  /** A whole number. One seed gives the same scenarios on every run. */
  readonly seed: number;
  /** The number of periods over which returns are compounded. The default is 1. */
  readonly horizon?: number;
  /** Leaves out this many scenarios from the start, so that a run can be made in pieces or on several threads. */
  readonly skip?: number;
}

/** A source of scenarios: simple returns, compounded over a horizon, and always finite. */
export interface Simulator {
  /** The names, in the order of each scenario's returns. */
  readonly assets: readonly string[];
  /**
   * Set if it does not draw but lists every scenario it has, in time order, as history does. `simulate` then has no
   * use for a count or a seed.
   */
  readonly exhaustive?: boolean;
  /** Draws scenarios and stores them. */
  simulate(options: SimulationOptions): Scenarios;
  /** Draws the same distribution one scenario at a time, each independent of the others. */
  sampler(horizon?: number): Sampler;
}

/** A model with its parameters estimated. `JSON.stringify` gives the parameters. */
export interface ModelFit extends Simulator {
  /** The model's name. */
  readonly model: string;
  /** The number of returns that it was fitted to. */
  readonly observations: number;
  /** False if an optimiser gave up. The fit is then the best found, and a warning says what failed. */
  readonly converged: boolean;
  /** Warnings about the fit, as sentences for the user. */
  readonly warnings: readonly string[];
  /** The same as data. A warning that is not here gets the code "uncoded-warning". */
  readonly diagnostics?: readonly Diagnostic[];
}

/** What a model's `fit` takes. */
export interface FitOptions<Fit extends ModelFit = ModelFit> {
  /** An earlier fit of the same model, such as yesterday's, to save time. */
  readonly start?: Fit;
  /** The returns of factors on the rows of the history, for a model that rests on them. Others ignore them. */
  readonly factors?: Scenarios;
}

/** A way to turn a history of returns into scenarios for the periods that follow it. */
export interface ScenarioModel<Fit extends ModelFit = ModelFit> {
  /** Its name in results and messages, such as "dcc-gjr". */
  readonly name: string;
  /**
   * `history` has a row per period, oldest first. Unequal probabilities are honoured, or refused with an
   * `InputError`. The fit keeps what it needs, so the history may be disposed of.
   */
  fit(history: Scenarios, options?: FitOptions<Fit>): Fit;
}
