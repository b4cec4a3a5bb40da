import {
  checkIsMeasure,
  checkOptions,
  type Decomposition,
  inputError,
  type OptionTable,
  quote,
  type RiskMeasure,
  type Sampler,
  type Scenarios,
} from "@riskbudget/core";

/** The form of the problem that the descent works on: see `SgdOptions`. */
export type SgdVariant = "projected" | "lagrangian";
const VARIANTS: readonly SgdVariant[] = ["projected", "lagrangian"];

/** How long a stochastic descent runs, and in which form. */
export interface SgdOptions {
  /** The default is 1. */
  readonly seed?: number;
  /** How many scenarios the descent draws. The default is 1,000,000; errors fall with its square root. */
  readonly draws?: number;
  /** The draws behind each step. The default is 100. */
  readonly batchSize?: number;
  /** "projected", the default, minimises ρ subject to Σ b log v ≥ 0; "lagrangian" minimises ρ − Σ b log v. */
  readonly variant?: SgdVariant;
}

/** A problem by position: every array has an entry for each asset. */
export type SgdProblem = SgdOptions & {
  /** Expected Shortfall, a mixture of them, or Entropic VaR. */
  readonly measure: RiskMeasure;
  /** In any scale. An asset with a budget of 0 gets a weight of exactly 0. The default is equal budgets. */
  readonly budgets?: ArrayLike<number>;
} & (
    | { readonly scenarios: Scenarios; readonly sampler?: undefined; readonly assets?: undefined }
    | { readonly sampler: Sampler; readonly assets: readonly string[]; readonly scenarios?: undefined }
  );

/** For a caller that checks or passes on `SgdOptions`. @internal */
export const SGD_OPTION_TABLE: OptionTable<SgdOptions> = {
  seed: { type: "integer", label: "seed", min: 0 },
  draws: { type: "integer", label: "number of draws", min: 1 },
  batchSize: { type: "integer", label: "batch size", min: 1 },
  variant: { type: "choice", label: "variant", choices: VARIANTS },
};

/** The keys of `SgdOptions`. @internal */
export const SGD_OPTIONS: readonly string[] = /* @__PURE__ */ Object.keys(SGD_OPTION_TABLE);

export interface Settings extends Required<SgdOptions> {
  readonly decomposition: Decomposition;
}

export function checkedSettings(problem: SgdProblem): Settings {
  const table: OptionTable<SgdProblem> = {
    measure: true,
    budgets: true,
    scenarios: true,
    sampler: true,
    assets: true,
    ...SGD_OPTION_TABLE,
  };
  checkOptions(problem, table, "stochasticGradient");
  const { seed = 1, draws = 1e6, batchSize = 100, variant = "projected" } = problem;
  return { seed, draws, batchSize, variant, decomposition: decompositionOf(problem.measure) };
}

function decompositionOf(measure: RiskMeasure): Decomposition {
  checkIsMeasure(measure);
  const { decomposition, name } = measure;
  if (!decomposition) {
    throw inputError(
      "unsupported-measure",
      `Stochastic gradient cannot take ${quote(name)} scenario by scenario. It serves es, mixtures of es, and evar; for other measures, use cutting planes.`,
      { option: "measure" },
    );
  }
  // At level 0 both measures are the mean, which EVaR reaches only as its temperature goes to infinity.
  const isMean = decomposition.kind === "entropic" && decomposition.level === 0;
  return isMean ? { kind: "shortfall", parts: [{ level: 0, weight: 1 }] } : decomposition;
}
