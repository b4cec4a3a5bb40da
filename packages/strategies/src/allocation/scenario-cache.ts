import {
  checkScenarioMemory,
  checkSimulation,
  type ModelFit,
  type ScenarioModel,
  type Scenarios,
  type SimulationOptions,
  type Simulator,
} from "@riskbudget/core";
import {
  type CovarianceEstimate,
  type CovarianceOptions,
  estimateCovariance,
  type ModelSpecification,
  scenarioModel,
  usesFactors,
} from "@riskbudget/models";
import { type FittedLoadings, fitLoadings } from "@riskbudget/portfolios";
import { overAssets, samplerOver } from "./other-assets.ts";

/** @internal */
export interface CacheOptions {
  /** The factors' returns on the rows of the history. */
  readonly factors?: Scenarios;
  /** An earlier fit of the same model, such as yesterday's, to start from. */
  readonly start?: ModelFit;
  /** How many simulations to keep. The default is 1. */
  readonly capacity?: number;
  /** The memory that one simulation may take, where that is less than the machine's. */
  readonly maxBytes?: number;
  /** Told before each fit and each simulation that is not at hand. */
  readonly onStage?: (stage: "fit" | "simulate") => void;
}

/** The fewest numbers that a solve keeps for each scenario, besides its returns. */
const WORKING_NUMBERS = 4;

type Attempt = { readonly key: string } & (
  | { readonly fit: ModelFit; readonly error?: undefined }
  | { readonly fit?: undefined; readonly error: unknown }
);

/** The last fit to one history, and its simulations, so that strategies on the same model share the work. @internal */
export class ScenarioCache {
  readonly history: Scenarios;
  readonly factors: Scenarios | undefined;
  readonly #options: CacheOptions;
  readonly #simulations = new Map<string, Scenarios>();
  readonly #estimates = new Map<string, CovarianceEstimate>();
  #last: Attempt | undefined;
  #loadings: FittedLoadings | undefined;

  constructor(history: Scenarios, options: CacheOptions = {}) {
    this.history = history;
    this.factors = options.factors;
    this.#options = options;
  }

  /** The history's loadings on the factors, if there are any. */
  loadings(): FittedLoadings | undefined {
    if (this.factors !== undefined) this.#loadings ??= fitLoadings(this.history, this.factors);
    return this.#loadings;
  }

  /** The covariance of all assets but those `leftOut`. */
  estimate(options: CovarianceOptions, leftOut: readonly string[]): CovarianceEstimate {
    const key = JSON.stringify([options.covariance, options.halfLife, leftOut]);
    const found = this.#estimates.get(key);
    if (found) return found;
    const assets = this.history.assets.filter((asset) => !leftOut.includes(asset));
    const rows = leftOut.length === 0 ? this.history : overAssets(this.history, assets);
    try {
      const estimate = estimateCovariance(rows, options);
      this.#estimates.set(key, estimate);
      return estimate;
    } finally {
      if (rows !== this.history) rows.dispose();
    }
  }

  /** Undefined until a fit has been asked for, and if it failed. */
  get lastFit(): ModelFit | undefined {
    return this.#last?.fit;
  }

  /** The fit to all assets but those `leftOut`. A failure is kept too, since it would cost as much again. */
  fit(model: ModelSpecification, leftOut: readonly string[] = []): ModelFit {
    const key = JSON.stringify([model, leftOut], Object.keys(model).sort());
    if (this.#last?.key !== key) {
      this.dispose();
      this.#options.onStage?.("fit");
      try {
        this.#last = { key, fit: this.#fitAfresh(model, leftOut) };
      } catch (error) {
        this.#last = { key, error };
      }
    }
    if (this.#last.fit) return this.#last.fit;
    throw this.#last.error;
  }

  /** The fit, for a caller that makes and disposes of its own simulations. The assets that it left out never move. */
  simulator(model: ModelSpecification, leftOut: readonly string[] = []): Simulator {
    const fit = this.fit(model, leftOut);
    const isWhole = leftOut.length === 0;
    const { assets } = isWhole ? fit : this.history;
    return {
      assets,
      exhaustive: fit.exhaustive,
      sampler: (horizon) =>
        isWhole ? fit.sampler(horizon) : samplerOver(fit.sampler(horizon), fit.assets, assets),
      simulate: (options) => {
        // A model of the user's own need not be made by `defineSimulator`, which checks this too.
        if (!fit.exhaustive)
          checkSimulation(options.scenarios, options.horizon ?? 1, assets.length, this.#options.maxBytes);
        const drawn = fit.simulate(options);
        if (isWhole) return drawn;
        const all = overAssets(drawn, assets);
        drawn.dispose();
        return all;
      },
    };
  }

  /** Refuses, before the fit, a simulation that could not be kept, or not be solved. */
  checkRoomToSolve(scenarios: number): void {
    const { length } = this.history.assets;
    checkScenarioMemory(scenarios, length, this.#options.maxBytes);
    checkScenarioMemory(scenarios, length + WORKING_NUMBERS);
  }

  /** The scenarios last until another simulation takes their place. */
  simulate(model: ModelSpecification, options: SimulationOptions, leftOut?: readonly string[]): Scenarios {
    const simulator = this.simulator(model, leftOut);
    const key = `${options.horizon} ${options.scenarios} ${options.seed} ${options.sampling} ${options.commonDraws}`;
    const found = this.#simulations.get(key);
    if (found) return found;
    // The old ones go first, so that they are never in memory together with the new.
    if (this.#simulations.size >= (this.#options.capacity ?? 1)) this.dispose();
    this.#options.onStage?.("simulate");
    const scenarios = simulator.simulate(options);
    this.#simulations.set(key, scenarios);
    return scenarios;
  }

  /** Frees the simulations. The history is the caller's, even where a model gives it back as its scenarios. */
  dispose(): void {
    for (const scenarios of this.#simulations.values()) if (scenarios !== this.history) scenarios.dispose();
    this.#simulations.clear();
  }

  #fitAfresh(specification: ModelSpecification, leftOut: readonly string[]): ModelFit {
    const model: ScenarioModel = scenarioModel(specification);
    const unwanted = new Set(leftOut);
    const assets = this.history.assets.filter((asset) => !unwanted.has(asset));
    const { start: earlier } = this.#options;
    const start =
      earlier?.assets.length === assets.length && earlier.assets.every((asset, i) => asset === assets[i])
        ? earlier
        : undefined;
    const options = { start, ...(usesFactors(specification) && { factors: this.factors }) };
    if (leftOut.length === 0) return model.fit(this.history, options);
    const kept = overAssets(this.history, assets);
    try {
      return model.fit(kept, options);
    } finally {
      kept.dispose();
    }
  }
}
