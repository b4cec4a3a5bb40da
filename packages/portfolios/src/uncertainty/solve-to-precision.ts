import {
  checkCount,
  checkOptions,
  checkValue,
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  type OptionTable,
  rounded,
  type Simulator,
  warning,
} from "@riskbudget/core";
import { optionError } from "../option-error.ts";
import { checkSimulator } from "./resampler.ts";
import {
  DEFAULT_SCENARIOS,
  type MeasuredProblem,
  RESAMPLING_OPTION_TABLE,
  type UncertaintyOptions,
  type WeightUncertainty,
  weightUncertainty,
} from "./weight-uncertainty.ts";

/** What `solveToPrecision` takes. */
export interface PrecisionOptions extends Omit<UncertaintyOptions, "blockLength"> {
  /** The standard error that every weight is to get below, such as 0.001. */
  readonly precision: number;
  /** The number of scenarios to begin with. The default is 10,000. */
  readonly scenarios?: number;
  /** The cap on the number of scenarios. The default is 1,000,000. */
  readonly maxScenarios?: number;
  /** Told of each round's result, as a long run goes on. */
  readonly onRound?: (round: WeightUncertainty) => void;
}

/** What `solveToPrecision` returns: its last round, and whether that was enough. */
export interface PreciseWeights extends WeightUncertainty {
  /** The standard error that was asked for. */
  readonly precision: number;
  /** The cap that applied. */
  readonly maxScenarios: number;
  /** Whether every resample gave a portfolio, and every standard error is below `precision`. */
  readonly reached: boolean;
}

/** The largest of several estimated standard errors is itself noisy. Aiming past the target saves a further round. */
const MARGIN = 1.3;
/** The growth when resamples have no solution, which more scenarios may cure. */
const BLIND_GROWTH = 4;

/**
 * Adds scenarios until every weight's standard error is below `precision`, or their number reaches the cap. Standard
 * errors fall as 1/√N, which picks the next size; they are then estimated again for that size.
 */
export function solveToPrecision(
  problem: MeasuredProblem & { readonly simulator: Simulator },
  options: PrecisionOptions,
): PreciseWeights {
  const table: OptionTable<PrecisionOptions> = {
    precision: true,
    maxScenarios: true,
    onRound: true,
    ...RESAMPLING_OPTION_TABLE,
  };
  checkOptions(options, table, "solveToPrecision");
  const { precision, maxScenarios = 1_000_000, onRound, ...uncertainty } = options;
  checkValue("precision", { type: "number", label: "precision", above: 0 }, precision);
  let scenarios = options.scenarios ?? Math.min(DEFAULT_SCENARIOS, maxScenarios);
  checkCount(maxScenarios, "The cap on the number of scenarios", options.scenarios ?? 1);
  if (checkSimulator(problem.simulator).exhaustive) {
    throw optionError(
      "precision",
      "History has no more scenarios to add. A precision needs a model that draws them.",
    );
  }
  for (;;) {
    const round = weightUncertainty(problem, { ...uncertainty, scenarios });
    onRound?.(round);
    const result = { ...round, precision, maxScenarios };
    const largest = Math.max(...(round.standardErrors ?? [0]));
    const failed = round.resamples === 0 || Object.keys(round.failures).length > 0;
    if (!failed && largest < precision) return { ...result, reached: true };
    // More scenarios cure neither conflicting constraints nor a limit on the search.
    const incurable = round.resamples === 0 || round.failures.stopped !== undefined;
    if (incurable || scenarios === maxScenarios) {
      return {
        ...result,
        reached: false,
        ...diagnosed([...diagnosticsOf(round), missWarning(result, largest, failed)]),
      };
    }
    const growth = Math.max(MARGIN * (largest / precision) ** 2, failed ? BLIND_GROWTH : 1);
    scenarios = Math.min(maxScenarios, roundedUp(scenarios * growth));
  }
}

/** Up to two significant digits. */
function roundedUp(count: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(Math.min(count, Number.MAX_SAFE_INTEGER))) - 1);
  return Math.ceil(count / unit) * unit;
}

function missWarning(result: Omit<PreciseWeights, "reached">, largest: number, failed: boolean): Diagnostic {
  const { precision, scenarios } = result;
  const missed = `The precision of ${precision} was not reached`;
  if (failed)
    return warning(
      "precision-missed-by-failures",
      `${missed}: with ${scenarios} scenarios, not every solve gave a portfolio.`,
    );
  const needed = roundedUp(scenarios * MARGIN * (largest / precision) ** 2);
  const draws =
    result.solution.status === "approximate"
      ? " Stochastic gradient adds noise of its own, which only more draws reduce."
      : "";
  return warning(
    "precision-missed-at-cap",
    `${missed} at the cap of ${scenarios} scenarios, where the largest standard error is ${rounded(largest, 3)}. Raise the cap to about ${needed}.${draws}`,
    { option: "maxScenarios" },
  );
}
