import {
  checkCount,
  checkedBlockLength,
  type Diagnostic,
  nextBootstrapRow,
  Scenarios,
  type SimulationOptions,
  type Simulator,
  show,
  warning,
} from "@riskbudget/core";
import { Random } from "@riskbudget/numerics";
import { optionError } from "../option-error.ts";

/** The scenarios to solve, and a way to draw others that might as well have come up. */
export interface Resampler {
  readonly method: "simulation" | "bootstrap";
  readonly scenarios: Scenarios;
  readonly blockLength?: number;
  readonly warnings: Diagnostic[];
  /** A bootstrap always has the size of its history. */
  resample(count: number): Scenarios;
}

/** A stream that no simulation reaches, so resamples are independent of the scenarios of the same seed. */
const RESAMPLING_STREAM = -1;
/** Blocks this many horizons long keep over 90% of the variance that the overlap of windows adds to a mean. */
const HORIZONS_PER_BLOCK = 5;
/** With fewer blocks, resamples are too much like the history itself. */
const FEW_BLOCKS = 10;

export function checkSimulator(simulator: Simulator | undefined): Simulator {
  if (typeof simulator?.simulate === "function") return simulator;
  throw optionError("simulator", `Give a simulator, such as dccGjr().fit(history), not ${show(simulator)}.`, {
    code: "invalid-simulator",
  });
}

/** Fresh simulations of the same size, each from a seed of its own. */
export function simulationResampler(simulator: Simulator, simulation: SimulationOptions): Resampler {
  const random = new Random(simulation.seed, RESAMPLING_STREAM);
  return {
    method: "simulation",
    scenarios: simulator.simulate(simulation),
    warnings: [],
    resample: (scenarios) => simulator.simulate({ ...simulation, scenarios, seed: random.integer(2 ** 52) }),
  };
}

/**
 * The stationary bootstrap of the rows, which are returns over `horizon` periods. Every row is as likely to be drawn
 * and takes its probability along, as the weighted observation that it is. Rows of probability 0 are no observations.
 */
export function bootstrapResampler(
  scenarios: Scenarios,
  options: { readonly seed: number; readonly horizon?: number; readonly blockLength?: number },
): Resampler {
  const { assets, simulated, probabilities } = scenarios;
  const { seed, horizon = 1 } = options;
  const observed = Array.from({ length: scenarios.count }, (_, row) => row).filter(
    (row) => probabilities?.[row] !== 0,
  );
  const count = checkCount(observed.length, "The number of rows to resample", 2);
  const least = horizon > 1 && options.blockLength === undefined ? HORIZONS_PER_BLOCK * horizon : 1;
  const blockLength = Math.max(least, checkedBlockLength(options.blockLength, count));
  const random = new Random(seed, RESAMPLING_STREAM);
  const size = assets.length;
  const few = `${count} rows make fewer than ${FEW_BLOCKS} blocks of ${blockLength}, so the standard errors are likely to be too small. Use a longer history or shorter blocks.`;
  return {
    method: "bootstrap",
    scenarios,
    blockLength,
    warnings: count < FEW_BLOCKS * blockLength ? [warning("few-blocks", few, { option: "blockLength" })] : [],
    resample() {
      let position = random.integer(count);
      const rows = observed.map(() => {
        position = nextBootstrapRow(position, count, blockLength, random);
        return observed[position];
      });
      const carried = probabilities && rows.map((row) => probabilities[row]);
      return Scenarios.generate(
        { assets, count, simulated, probabilities: carried },
        (values, first, length) => {
          for (let k = 0; k < length; k++)
            scenarios.readReturns(rows[first + k], values.subarray(k * size, (k + 1) * size));
        },
      );
    },
  };
}
