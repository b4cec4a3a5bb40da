import {
  checkCost,
  checkLimit,
  checkOptions,
  checkValue,
  type Diagnostic,
  type DrawSettings,
  diagnosed,
  joinWords,
  type OptionTable,
  type RiskMeasure,
  type Scenarios,
  type Simulator,
  type Solution,
  show,
  warning,
} from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { studentTQuantile } from "@riskbudget/numerics/distributions";
import { optionError } from "../option-error.ts";
import { RISK_BUDGET_OPTION_TABLE, type RiskBudgetOptions, riskBudget } from "../risk-budget.ts";
import { areScalable, resampleSize } from "./resample-size.ts";
import { bootstrapResampler, checkSimulator, type Resampler, simulationResampler } from "./resampler.ts";

/** A problem for `riskBudget`, but for its scenarios. */
export type MeasuredProblem = RiskBudgetOptions & { readonly measure: RiskMeasure };

/** A problem over a history, which is resampled, or over a simulator, which draws afresh. */
export type UncertainProblem = MeasuredProblem &
  (
    | { readonly scenarios: Scenarios; readonly simulator?: undefined }
    | { readonly simulator: Simulator; readonly scenarios?: undefined }
  );

/** What `weightUncertainty` takes. The `DrawSettings` are for a simulator. */
export interface UncertaintyOptions extends DrawSettings {
  /** A whole number. The solution is that of `simulator.simulate` with this seed. */
  readonly seed: number;
  /** How many further sets of scenarios are solved. The default of 100 gives a standard error to about 7%. */
  readonly resamples?: number;
  /** The intervals' level. The default is 0.9. */
  readonly confidence?: number;
  /** With a simulator: the size of each simulation. The default is 10,000. */
  readonly scenarios?: number;
  /** With a simulator: the periods over which returns are compounded. The default is 1. */
  readonly horizon?: number;
  /** With a history: the mean number of successive rows in a block. The default is the cube root of their number. */
  readonly blockLength?: number;
}

/** How far the weights would move with other scenarios. Arrays are parallel to the solution's assets. */
export interface WeightUncertainty {
  /** That of the problem itself, whose weights the rest is about. */
  readonly solution: Solution;
  /** Fresh draws from a simulator, or blocks of a history. */
  readonly method: "simulation" | "bootstrap";
  /** As given. */
  readonly seed: number;
  /** The number of scenarios behind the solution. */
  readonly scenarios: number;
  /** The number in each resample. Where it is smaller, the standard errors are scaled by the root of the ratio. */
  readonly resampleScenarios: number;
  /** Present for a bootstrap: the mean number of successive rows in a block. */
  readonly blockLength?: number;
  /** The intervals' level. */
  readonly confidence: number;
  /** The resamples tried, which is none unless the solution is optimal or approximate. */
  readonly resamples: number;
  /** Those of them that gave no portfolio, by status. The standard errors leave them out. */
  readonly failures: Readonly<Partial<Record<Solution["status"], number>>>;
  /** One per weight. It and the intervals are absent if fewer than two resamples gave a portfolio. */
  readonly standardErrors?: number[];
  /** The lower end of each weight's interval. */
  readonly lower?: number[];
  /** The upper end. */
  readonly upper?: number[];
  /** Doubts about the standard errors, as sentences for the user. */
  readonly warnings: string[];
  /** The same warnings as data. */
  readonly diagnostics?: Diagnostic[];
}

/** The options that `solveToPrecision` passes on. */
export const RESAMPLING_OPTION_TABLE: OptionTable<Omit<UncertaintyOptions, "blockLength">> = {
  seed: true,
  resamples: { type: "integer", label: "number of resamples", min: 2 },
  confidence: true,
  scenarios: true,
  horizon: true,
  sampling: true,
  commonDraws: true,
};

export const DEFAULT_SCENARIOS = 10_000;
/** Resamples that prove too small grow by this factor, which halves their noise. */
const RESAMPLE_GROWTH = 4;

/**
 * Solves a problem, and says how much of each weight is noise: its standard error is its standard deviation over the
 * solutions of resamples, and its interval is the weight ± Student's t times that, within 0 and 1.
 *
 * Under a simulator this is the noise of simulation, with the model taken as true. Under a history it is that of
 * having seen only so many rows.
 */
export function weightUncertainty(problem: UncertainProblem, options: UncertaintyOptions): WeightUncertainty {
  const table: OptionTable<UncertaintyOptions> = { ...RESAMPLING_OPTION_TABLE, blockLength: true };
  checkOptions(options, table, "weightUncertainty");
  checkOptions(problem, { ...RISK_BUDGET_OPTION_TABLE, simulator: true }, "The problem");
  const { seed, resamples = 100, confidence = 0.9 } = options;
  checkValue("seed", { type: "integer", label: "seed", min: 0 }, seed);
  if (!(typeof confidence === "number" && confidence > 0 && confidence < 1)) {
    throw optionError(
      "confidence",
      `The confidence is above 0 and below 1, such as 0.9, not ${show(confidence)}.`,
    );
  }
  const fewer = {
    advice: "Ask for fewer: a thousand give a standard error to about 2%.",
    option: "resamples",
  };
  checkLimit("resamples", resamples, { what: "The number of resamples", ...fewer });
  const assets = (problem.scenarios ?? problem.simulator)?.assets?.length ?? 0;
  checkCost(
    { heapBytes: 8 * resamples * assets },
    { what: `The weights of ${resamples} resamples`, ...fewer },
  );
  const resampler = resamplerOf(problem, options);
  const { simulator: _, scenarios: given, ...rest } = problem;
  const { method, blockLength, scenarios } = resampler;
  const solution = riskBudget({ ...rest, scenarios });
  const weights = weightsOf(solution);
  const solveAt = (size: number): Resampled =>
    solveResamples(weights ? resamples : 0, size, () => {
      const resample = resampler.resample(size);
      const resolved = riskBudget({ ...rest, scenarios: resample });
      resample.dispose();
      return resolved;
    });
  const full = scenarios.count;
  // Draws that depend on one another need not follow the 1/√N law.
  const isIndependent = method === "simulation" && (options.sampling ?? "independent") === "independent";
  let resampled = solveAt(isIndependent ? resampleSize(full, problem.measure, solution) : full);
  while (weights && resampled.size < full && !representFullSize(resampled, weights)) {
    resampled = solveAt(Math.min(full, RESAMPLE_GROWTH * resampled.size));
  }
  const { portfolios, size, ...counts } = resampled;
  if (scenarios !== given) scenarios.dispose();
  return {
    solution,
    method,
    seed,
    scenarios: scenarios.count,
    resampleScenarios: size,
    ...(blockLength !== undefined && { blockLength }),
    confidence,
    ...counts,
    ...(weights &&
      portfolios.length > 1 &&
      intervals(weights, portfolios, confidence, size / scenarios.count)),
    ...diagnosed([...resampler.warnings, ...failureWarnings(solution, counts, portfolios.length)]),
  };
}

function resamplerOf({ scenarios, simulator }: UncertainProblem, options: UncertaintyOptions): Resampler {
  const { seed, horizon, blockLength, sampling = "independent", commonDraws } = options;
  const draws = { ...(sampling !== "independent" && { sampling }), ...(commonDraws && { commonDraws }) };
  if (simulator === undefined) {
    if (typeof scenarios?.readReturns !== "function") {
      throw optionError("scenarios", `Give scenarios or a simulator to resample, not ${show(scenarios)}.`, {
        code: "invalid-scenarios",
      });
    }
    const [arranged] = Object.keys(draws);
    if (arranged)
      throw optionError(arranged, `\`${arranged}\` needs a simulator, such as gaussian().fit(history).`);
    if (options.scenarios === undefined && horizon === undefined)
      return bootstrapResampler(scenarios, options);
    throw optionError(
      horizon === undefined ? "scenarios" : "horizon",
      "A horizon or a number of scenarios needs a simulator, such as historical().fit(history).",
    );
  }
  if (scenarios !== undefined) throw optionError("simulator", "Give scenarios or a simulator, but not both.");
  const simulation = { seed, horizon, scenarios: options.scenarios ?? DEFAULT_SCENARIOS, ...draws };
  if (checkSimulator(simulator).exhaustive)
    return bootstrapResampler(simulator.simulate(simulation), options);
  if (blockLength !== undefined)
    throw optionError("blockLength", "A block length applies to a history, not to fresh simulations.");
  return simulationResampler(simulator, simulation);
}

/** The weights of a stopped search are off by an unknown amount, which is not the noise to be measured. */
function weightsOf(solution: Solution): number[] | undefined {
  return solution.status === "optimal" || solution.status === "approximate" ? solution.weights : undefined;
}

type Counts = Pick<WeightUncertainty, "resamples" | "failures">;

type Resampled = Counts & { readonly size: number; readonly portfolios: number[][] };

/** Small resamples may lack a solution, or swing widely, where those of full size do not. A limit stops both alike. */
function representFullSize({ failures, portfolios }: Resampled, weights: readonly number[]): boolean {
  if (failures["no-solution"]) return false;
  return portfolios.length < 2 || areScalable(weights, deviationsOf(portfolios));
}

function deviationsOf(portfolios: readonly number[][]): number[] {
  return portfolios[0].map((_, i) => {
    const values = portfolios.map((portfolio) => portfolio[i]);
    const mean = sum(values) / values.length;
    return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
  });
}

function solveResamples(wanted: number, size: number, solveNext: () => Solution): Resampled {
  const portfolios: number[][] = [];
  const failures: Partial<Record<Solution["status"], number>> = {};
  let resamples = 0;
  while (resamples < wanted) {
    const solution = solveNext();
    resamples++;
    const weights = weightsOf(solution);
    if (weights) portfolios.push(weights);
    else failures[solution.status] = (failures[solution.status] ?? 0) + 1;
    if (solution.status === "stopped" && solution.reason === "cancelled") break;
  }
  return { portfolios, size, resamples, failures };
}

function intervals(
  weights: readonly number[],
  portfolios: readonly number[][],
  confidence: number,
  relativeSize: number,
): Pick<WeightUncertainty, "standardErrors" | "lower" | "upper"> {
  const freedom = portfolios.length - 1;
  const standardErrors = deviationsOf(portfolios).map((deviation) => Math.sqrt(relativeSize) * deviation);
  const multiple = studentTQuantile((1 + confidence) / 2, freedom);
  return {
    standardErrors,
    lower: weights.map((weight, i) => Math.max(0, weight - multiple * standardErrors[i])),
    upper: weights.map((weight, i) => Math.min(1, weight + multiple * standardErrors[i])),
  };
}

function failureWarnings(solution: Solution, { resamples, failures }: Counts, solved: number): Diagnostic[] {
  if (resamples === 0)
    return [
      warning("no-standard-errors", `There are no standard errors, since the status is ${solution.status}.`),
    ];
  if (solved === resamples) return [];
  const reasons = joinWords(Object.entries(failures).map(([status, count]) => `${count} ${status}`));
  const finding = `${resamples - solved} of ${resamples} resamples gave no portfolio (${reasons}).`;
  if (solved < 2) return [warning("too-few-resamples", `${finding} Too few are left for standard errors.`)];
  const effect = `The standard errors come from the other ${solved}, so they understate the uncertainty.`;
  return [warning("failed-resamples", `${finding} ${effect}`)];
}
