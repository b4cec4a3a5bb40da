import {
  checkedBlockLength,
  checkOptions,
  diagnosed,
  type ModelDescriptor,
  type ModelFit,
  nextBootstrapRow,
  type OptionTable,
  type Sampler,
  type ScenarioModel,
} from "@riskbudget/core";
import { compound } from "./compound.ts";
import { checkCompoundable, checkLength, checkTimeSeries, type History, readHistory } from "./history.ts";
import { defineSimulator } from "./simulator.ts";

/** What `bootstrap` takes. */
export interface BootstrapOptions {
  /** The mean number of successive rows in a block, 1 or more. The default is the cube root of the number of rows. */
  readonly blockLength?: number;
}

/** The fit of `bootstrap`. */
export interface BootstrapFit extends ModelFit {
  readonly model: "bootstrap";
  /** The mean number of successive rows in a block. */
  readonly blockLength: number;
}

const USER = "The model bootstrap";
const LEAST_ROWS = 2;

const PARAMETERS = {
  blockLength: {
    type: "number",
    label: "block length",
    help: "the mean length of a block; the default is the cube root of the number of rows",
    min: 1,
    unit: "rows",
  },
} satisfies OptionTable<BootstrapOptions>;

/** Paths made of blocks of history, of random start and length, which keep its tails and its short-run dependence. */
export function bootstrap(options: BootstrapOptions = {}): ScenarioModel<BootstrapFit> {
  checkOptions(options, PARAMETERS, USER);
  const { blockLength: given } = options;
  return {
    name: "bootstrap",
    fit(scenarios, fitOptions) {
      const history = readHistory(scenarios, fitOptions);
      checkTimeSeries(history, USER);
      checkLength(history.count, LEAST_ROWS, USER);
      const blockLength = checkedBlockLength(given, history.count);
      return {
        model: "bootstrap",
        observations: history.count,
        ...defineSimulator({
          assets: history.assets,
          sampler: (horizon) => blockSampler(history, blockLength, horizon),
        }),
        blockLength,
        converged: true,
        ...diagnosed([]),
      };
    },
  };
}

export const BOOTSTRAP: ModelDescriptor = {
  name: "bootstrap",
  label: "Stationary bootstrap",
  help: "Paths made of blocks of history, of random start and length.",
  parameters: PARAMETERS,
  leastHistory: () => LEAST_ROWS,
  varianceReduction: () => ["sobol"],
  create: bootstrap,
};

function blockSampler(history: History, blockLength: number, horizon: number): Sampler {
  if (horizon > 1) checkCompoundable(history, USER);
  const { count, returns: rows } = history;
  const size = history.assets.length;
  return (returns, random) => {
    let row = random.integer(count);
    for (let i = 0; i < size; i++) returns[i] = rows[row * size + i];
    for (let step = 1; step < horizon; step++) {
      row = nextBootstrapRow(row, count, blockLength, random);
      for (let i = 0; i < size; i++) returns[i] = compound(returns[i], rows[row * size + i]);
    }
  };
}
