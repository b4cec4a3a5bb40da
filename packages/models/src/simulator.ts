import {
  assetNames,
  checkCount,
  checkOptions,
  checkSimulation,
  checkSimulationCounts,
  inputError,
  type OptionTable,
  quote,
  type RowWriter,
  type Sampler,
  Scenarios,
  type SimulationOptions,
  type Simulator,
  show,
} from "@riskbudget/core";
import { arrangedDraws } from "./draws/arranged-draws.ts";
import { probe } from "./draws/directions.ts";
import { DRAW_FIELDS, reductionsIn } from "./draws/settings.ts";
import { independentDraws, type NumberedSampler, STREAM_SCENARIOS } from "./draws/streams.ts";

/** What `defineSimulator` takes. */
export interface SimulatorDefinition {
  /** The names, in the order of each scenario's returns. */
  readonly assets: readonly string[];
  /** Makes the function that draws one scenario of simple returns over `horizon` periods. */
  readonly sampler: (horizon: number) => Sampler;
}

/** The values are checked where they are used, since an exhaustive fit ignores the count and the seed. */
const SIMULATION_OPTIONS: OptionTable<SimulationOptions> = {
  scenarios: true,
  seed: true,
  horizon: true,
  skip: true,
  ...DRAW_FIELDS,
};
const DEFINITION: OptionTable<SimulatorDefinition> = { assets: true, sampler: true };

export function checkHorizon(horizon = 1): number {
  return checkCount(horizon, "The horizon");
}

export function checkSimulationNames(options: SimulationOptions): void {
  checkOptions(options, SIMULATION_OPTIONS, "A simulation");
}

/** Turns a way to draw one scenario into a `Simulator`, which sees to seeds, sampling, storage and checks. */
export function defineSimulator(definition: SimulatorDefinition): Simulator {
  checkOptions(definition, DEFINITION, "A simulator");
  const assets = assetNames(definition.assets, definition.assets?.length);
  const uncheckedSampler = (horizon = 1): Sampler => {
    checkSimulationCounts({ horizon: checkHorizon(horizon) });
    const draw = typeof definition.sampler === "function" && definition.sampler(horizon);
    if (typeof draw === "function") return draw;
    throw inputError(
      "invalid-sampler",
      "Give a sampler of the form (horizon) => (returns, random) => { … }.",
      { option: "sampler" },
    );
  };
  return {
    assets,
    sampler: (horizon) => finite(uncheckedSampler(horizon), assets),
    simulate(options) {
      checkSimulationNames(options);
      const count = checkCount(options.scenarios, "The number of scenarios");
      const seed = checkCount(options.seed, "The seed", 0);
      const skip = checkCount(options.skip ?? 0, "The number of scenarios to skip", 0);
      const horizon = checkHorizon(options.horizon);
      checkSimulation(count, horizon, assets.length);
      const draw = uncheckedSampler(horizon);
      const numbered =
        reductionsIn(options).length === 0
          ? independentDraws(finite(draw, assets), seed)
          : arrangedDraws(finite(draw, assets), probe(draw, assets.length), assets, options);
      const write = writerOf(numbered, assets.length, skip);
      return Scenarios.generate({ assets, count, simulated: true }, write);
    },
  };
}

/** Refuses a draw that is not finite. Entries start as NaN, so that one which the sampler forgets is caught too. */
function finite(draw: Sampler, assets: readonly string[]): Sampler {
  return (returns, random) => {
    for (let i = 0; i < assets.length; i++) returns[i] = Number.NaN;
    draw(returns, random);
    for (let i = 0; i < assets.length; i++) {
      if (Number.isFinite(returns[i])) continue;
      const advice = Number.isNaN(returns[i])
        ? "A sampler must set every asset's return to a number."
        : "Check that returns are fractions, or shorten the horizon.";
      throw inputError(
        "not-finite",
        `A simulated return of ${quote(assets[i])} is ${show(returns[i])}. ${advice}`,
        { assets: [assets[i]] },
      );
    }
  };
}

function writerOf(draw: NumberedSampler, size: number, skip: number): RowWriter {
  const returns = new Float64Array(size);
  let next = skip - (skip % STREAM_SCENARIOS);
  while (next < skip) draw(returns, next++);
  return (values, _firstRow, rows) => {
    for (let row = 0; row < rows; row++) {
      draw(returns, next++);
      for (let i = 0; i < size; i++) values[row * size + i] = returns[i];
    }
  };
}
