import {
  checkOptions,
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  inputError,
  mention,
  type OptionTable,
  phrase,
  scenarioOracle,
  warning,
} from "@riskbudget/core";
import type { CovarianceSummary } from "@riskbudget/models";
import {
  type Frontier,
  type FrontierOptions,
  frontier,
  type RiskSource,
  type ViewSummary,
} from "@riskbudget/portfolios";
import { inModel, settingsOf, withMandatePaths } from "../allocation/allocate.ts";
import { type AllocationData, checkData, hasMoments, type MomentsData } from "../allocation/data.ts";
import { estimateFor, fittedCovariance, momentsOver, withEstimate } from "../allocation/estimate.ts";
import { momentsSource, refuseEstimate, refuseRowNeeds } from "../allocation/moments.ts";
import { halfLifeOf } from "../allocation/result.ts";
import { ScenarioCache } from "../allocation/scenario-cache.ts";
import { scenariosOf, simulationOptions } from "../allocation/scenarios.ts";
import type { Simulation } from "../allocation/solution.ts";
import { unmetViews, viewsOn, withViews } from "../allocation/views.ts";
import { type CheckedStrategy, checkStrategy } from "../strategy/check.ts";
import { idleSettings } from "../strategy/model.ts";
import { isMapping } from "../strategy/paths.ts";
import { DEFAULTS, type Strategy } from "../strategy/strategy.ts";
import { type BudgetedPoint, budgetedPoint } from "./budgeted-point.ts";

/** What `strategyFrontier` returns, as plain data. Look at `status` first: only some kinds have points. */
export type StrategyFrontier = Frontier & {
  /** The strategy's name, if it has one. */
  readonly name?: string;
  /** Present under a model. */
  readonly simulation?: Simulation;
  /** Present if the strategy or its model has a `covariance`: how it was estimated. */
  readonly covariance?: CovarianceSummary;
  /** Present if the strategy has views that can be met: what they did. */
  readonly views?: ViewSummary;
  /** The long-only risk budgeting portfolio under the same mandate, for comparison. A warning says why if there is none. */
  readonly riskBudgeting?: BudgetedPoint;
};

/** The rows of a frontier, as `allocate` takes them. */
export interface FrontierRows
  extends Pick<AllocationData, "scenarios" | "holdings" | "solver" | "rowsPerYear"> {
  /** Where to fit and simulate. Its history is `scenarios`. @internal */
  readonly cache?: ScenarioCache;
}

/** The rows, or the moments in their place. */
export type FrontierData = FrontierRows | Pick<MomentsData, "moments" | "holdings" | "solver">;

/** Where a frontier ends, and how finely it is traced. */
export interface StrategyFrontierOptions extends Pick<FrontierOptions, "points" | "maxRisk"> {}

const OPTIONS: OptionTable<StrategyFrontierOptions> = { points: true, maxRisk: true };
const DATA: OptionTable<FrontierData> = {
  scenarios: true,
  moments: true,
  holdings: true,
  solver: true,
  cache: true,
  rowsPerYear: true,
};

/** These would make the marked portfolio of another kind than those on the frontier. */
const UNUSED = ["short", "normalise", "factorBudgets", "factorImportance"] as const;

/**
 * The least risk at each expected return, under a strategy's measure, model, constraints and solver. Its budgets are those
 * of the portfolio that is given for comparison.
 */
export function strategyFrontier(
  strategy: Strategy,
  data: FrontierData,
  options: StrategyFrontierOptions = {},
): StrategyFrontier {
  checkOptions(options, OPTIONS, "strategyFrontier");
  checkData(data);
  checkOptions(data, DATA, "strategyFrontier");
  const checked = checkFrontier(strategy);
  const { sizing, uncertainty, ...used } = strategy;
  const idle = Object.entries({ sizing, uncertainty }).flatMap(([option, value]) =>
    value === undefined
      ? []
      : warning(
          "idle-in-frontier",
          `A frontier has no use for the strategy's ${option}, and leaves it out.`,
          { option },
        ),
  );
  const { maxRisk = checked.objective.parameters.maxRisk as number | undefined } = options;
  const range = { ...options, maxRisk };
  const result = hasMoments(data)
    ? onMoments(used, checked, data, range)
    : onScenarios(used, checked, data as FrontierRows, range);
  return { ...result, ...(used.name && { name: used.name }), ...diagnosed([...idle, ...result.diagnostics]) };
}

/** Refuses what a frontier cannot honour, before any data is read. @internal */
export function checkFrontier(strategy: Strategy): CheckedStrategy {
  const checked = checkStrategy(isMapping(strategy) ? { ...strategy, uncertainty: undefined } : strategy);
  const { objective, algorithm } = checked;
  if (!objective.part.extendedFields) {
    const text = `A frontier is of the least risk under a measure, so it has no use for the objective ${objective.part.name}. Use risk-budget or min-risk.`;
    throw inputError("invalid-option", text, { option: "objective", path: ["objective"] });
  }
  if (algorithm.part.name !== DEFAULTS.algorithm) {
    const text = phrase`The algorithm ${algorithm.part.name} cannot trace a frontier. Leave out ${mention("algorithm")}.`;
    throw inputError("invalid-option", text, { path: ["algorithm"] });
  }
  const unused = UNUSED.find((field) => strategy.mandate?.[field] !== undefined);
  if (unused === undefined) return checked;
  throw inputError(
    "invalid-option",
    phrase`${mention(unused)} is for risk budgeting, and a frontier has no use for it. Leave it out. A negative ${mention("minWeight")} allows shorts.`,
    { path: ["mandate", unused] },
  );
}

function onMoments(
  strategy: Strategy,
  checked: CheckedStrategy,
  data: MomentsData,
  range: StrategyFrontierOptions,
): StrategyFrontier {
  refuseRowNeeds(strategy, checked);
  refuseEstimate(checked);
  const { oracle } = momentsSource(strategy, checked, data.moments);
  return traced(strategy, checked, data, { oracle }, range);
}

function onScenarios(
  strategy: Strategy,
  checked: CheckedStrategy,
  data: FrontierRows,
  range: StrategyFrontierOptions,
): StrategyFrontier {
  const cache = data.cache ?? new ScenarioCache(data.scenarios);
  try {
    const { covariance, ...plain } = checked;
    if (covariance) {
      const estimate = estimateFor({ mandate: limitsOf(strategy.mandate ?? {}) }, checked, covariance, cache);
      const given = {
        moments: momentsOver(estimate, cache.history.assets),
        holdings: data.holdings,
        solver: data.solver,
      };
      return withEstimate(onMoments({ ...strategy, covariance: undefined }, plain, given, range), estimate);
    }
    const { model, measure } = checked;
    // A budget of 0 leaves an asset out of the marked portfolio alone, so the model is still fitted to it.
    const scenarios = inModel(() =>
      scenariosOf({ mandate: limitsOf(strategy.mandate ?? {}), views: strategy.views }, checked, cache),
    );
    const fit = cache.lastFit;
    const viewed = viewsOn(scenarios, strategy, checked, data);
    const source = { scenarios: viewed?.status === "optimal" ? viewed.scenarios : scenarios, measure };
    const result: StrategyFrontier =
      viewed?.status === "infeasible"
        ? unmetViews(viewed, checked, scenarios)
        : withViews(traced(strategy, checked, { ...data, cache }, source, range), viewed);
    if (!model || !fit) return result;
    const { horizon, seed, scenarios: _, ...arrangement } = simulationOptions(model);
    const { converged, exhaustive } = fit;
    return {
      ...result,
      ...fittedCovariance(model, fit),
      simulation: {
        model: fit.model,
        converged,
        ...halfLifeOf(fit),
        scenarios: scenarios.count,
        horizon,
        ...(!exhaustive && { seed }),
        ...arrangement,
      },
      ...diagnosed([...diagnosticsOf(fit), ...idleSettings(model, false), ...result.diagnostics]),
    };
  } finally {
    if (!data.cache) cache.dispose();
  }
}

function limitsOf<Parts extends NonNullable<Strategy["mandate"]>>(
  mandate: Parts,
): Omit<Parts, "budgets" | "groupBudgets" | "constraintMethod"> {
  const { budgets: _, groupBudgets: __, constraintMethod: ___, ...limits } = mandate;
  return limits;
}

function traced(
  strategy: Strategy,
  checked: CheckedStrategy,
  data: AllocationData | MomentsData,
  source: RiskSource,
  range: StrategyFrontierOptions,
): StrategyFrontier {
  const oracle = source.oracle ?? scenarioOracle(source.scenarios, source.measure);
  const { mandate, search } = settingsOf(strategy, checked, data, oracle.assets);
  const result = withMandatePaths(() =>
    frontier({ ...source, mandate: limitsOf(mandate), ...search, ...range }),
  );
  if (!("points" in result)) return result;
  const point: BudgetedPoint | Diagnostic = budgetedPoint(strategy, data, oracle, result.assetReturns);
  return "weights" in point
    ? { ...result, riskBudgeting: point }
    : { ...result, ...diagnosed([...result.diagnostics, point]) };
}
