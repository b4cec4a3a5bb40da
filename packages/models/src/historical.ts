import {
  checkDraws,
  checkOptions,
  diagnosed,
  inputError,
  type ModelDescriptor,
  type ModelFit,
  rowFinder,
  type Sampler,
  type ScenarioModel,
  Scenarios,
} from "@riskbudget/core";
import { compound } from "./compound.ts";
import { drawSettingsOf } from "./draws/settings.ts";
import { decayingWeights, HALF_LIFE, halfLifeWarnings } from "./half-life.ts";
import { checkCompoundable, checkLength, checkTimeSeries, type History, readHistory } from "./history.ts";
import { checkHorizon, checkSimulationNames } from "./simulator.ts";

/** What `historical` takes. */
export interface HistoricalOptions {
  /** The rows over which a scenario's probability halves, going back from the last. The default is equal probabilities. */
  readonly halfLife?: number;
}

const PARAMETERS = { halfLife: HALF_LIFE };

/** The fit of `historical`, which estimates nothing. */
export interface HistoricalFit extends ModelFit {
  readonly model: "historical";
  /** Present if recent rows weigh more. */
  readonly halfLife?: number;
}

/** History itself: every row, or over a longer horizon every window of successive rows. Windows overlap. */
export function historical(settings: HistoricalOptions = {}): ScenarioModel<HistoricalFit> {
  checkOptions(settings, PARAMETERS, "The model historical");
  const { halfLife } = settings;
  return {
    name: "historical",
    fit(scenarios, options) {
      const history = readHistory(scenarios, options);
      if (halfLife !== undefined) checkTimeSeries(history, "The model historical, with a half-life,");
      const over = (horizon: number | undefined): History =>
        aged(windowsOf(history, checkHorizon(horizon)), halfLife);
      return {
        model: "historical",
        ...(halfLife !== undefined && { halfLife }),
        observations: history.count,
        assets: history.assets,
        exhaustive: true,
        converged: true,
        ...diagnosed(halfLifeWarnings(halfLife)),
        simulate(simulation) {
          checkSimulationNames(simulation);
          const [option] = simulation.skip ? ["skip"] : Object.keys(drawSettingsOf(simulation));
          if (option)
            throw inputError("invalid-option", `History is listed whole, so leave out \`${option}\`.`, {
              option,
            });
          const { returns, count: _, ...description } = over(simulation.horizon);
          return Scenarios.fromReturns(returns, description);
        },
        sampler: (horizon) => rowSampler(over(horizon)),
      };
    },
  };
}

/** Compounding needs two windows, since one scenario has no risk. */
const leastRows = (horizon: number): number => (horizon === 1 ? 1 : horizon + 1);

export const HISTORICAL: ModelDescriptor = {
  name: "historical",
  label: "History",
  help: "The rows as they are, or over a longer horizon every window of successive rows.",
  parameters: PARAMETERS,
  exhaustive: true,
  leastHistory: ({ horizon }) => leastRows(horizon),
  create: historical,
};

function windowsOf(history: History, horizon: number): History {
  if (horizon === 1) return history;
  const user = `The model historical, over ${horizon} periods,`;
  checkTimeSeries(history, user);
  checkLength(history.count, leastRows(horizon), user);
  checkCompoundable(history, user);
  const size = history.assets.length;
  const count = history.count - horizon + 1;
  checkDraws(count, horizon, size);
  const returns = new Float64Array(count * size);
  for (let step = 0; step < horizon; step++) {
    for (let at = 0; at < returns.length; at++)
      returns[at] = compound(returns[at], history.returns[at + step * size]);
  }
  // Overlapping windows are not successive periods, so a drawdown over them would mean nothing.
  return { ...history, count, returns, labels: history.labels?.slice(horizon - 1), simulated: true };
}

/** A window is as old as its last row. */
function aged(windows: History, halfLife: number | undefined): History {
  return halfLife === undefined
    ? windows
    : { ...windows, probabilities: decayingWeights(windows.count, halfLife) };
}

function rowSampler(history: History): Sampler {
  const { assets, returns: rows } = history;
  const rowAt = rowFinder(history);
  return (returns, random) => {
    const at = rowAt(random.uniform()) * assets.length;
    for (let i = 0; i < assets.length; i++) returns[i] = rows[at + i];
  };
}
