import {
  checkDraws,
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
import { checkCompoundable, checkLength, checkTimeSeries, type History, readHistory } from "./history.ts";
import { checkHorizon, checkSimulationNames } from "./simulator.ts";

/** The fit of `historical`, which has no parameters. */
export interface HistoricalFit extends ModelFit {
  readonly model: "historical";
}

/** History itself: every row, or over a longer horizon every window of successive rows. Windows overlap. */
export function historical(): ScenarioModel<HistoricalFit> {
  return {
    name: "historical",
    fit(scenarios, options) {
      const history = readHistory(scenarios, options);
      return {
        model: "historical",
        observations: history.count,
        assets: history.assets,
        exhaustive: true,
        converged: true,
        ...diagnosed([]),
        simulate(simulation) {
          checkSimulationNames(simulation);
          const [option] = simulation.skip ? ["skip"] : Object.keys(drawSettingsOf(simulation));
          if (option)
            throw inputError("invalid-option", `History is listed whole, so leave out \`${option}\`.`, {
              option,
            });
          const { returns, count: _, ...description } = windowsOf(history, checkHorizon(simulation.horizon));
          return Scenarios.fromReturns(returns, description);
        },
        sampler: (horizon) => rowSampler(windowsOf(history, checkHorizon(horizon))),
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

function rowSampler(history: History): Sampler {
  const { assets, returns: rows } = history;
  const rowAt = rowFinder(history);
  return (returns, random) => {
    const at = rowAt(random.uniform()) * assets.length;
    for (let i = 0; i < assets.length; i++) returns[i] = rows[at + i];
  };
}
