import {
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  failure,
  InputError,
  inAssetOrder,
  quote,
  type RiskOracle,
  type Scenarios,
  type Solution,
  scenarioOracle,
} from "@riskbudget/core";
import type { CovarianceEstimate } from "@riskbudget/models";
import { sum } from "@riskbudget/numerics";
import { type ClassicalSolution, volatility } from "@riskbudget/portfolios";
import {
  allocate,
  allowsShorts,
  checkedWeights,
  checkStrategy,
  estimatedOracle,
  estimateFor,
  riskSourceOf,
  type Strategy,
  type StrategySolution,
  setsLeverage,
} from "@riskbudget/strategies";
import { ROUNDING } from "../holdings.ts";
import type { FailureReason } from "../results/result.ts";
import { type Definition, seesHoldings, strategyOf } from "../strategies/definition.ts";
import type { AllocatingStrategy } from "../strategies/given.ts";
import { ownSeed } from "../strategies/shared-settings.ts";
import type { Market } from "../study/market.ts";
import type { DecisionDate } from "./decision-date.ts";
import type { DecisionSplit } from "./executor.ts";
import { factorData, splitOf } from "./factor-data.ts";

/** Arrays have an entry for each of the study's assets. */
export type Allocation =
  | {
      readonly weights: number[];
      readonly shares?: number[];
      readonly split?: DecisionSplit;
      readonly shrinkage?: number;
      readonly diagnostics: readonly Diagnostic[];
    }
  | { readonly reason: FailureReason; readonly cause: Diagnostic };

/** One strategy through the dates of one task. It may keep warm starts from date to date. */
export interface Allocator {
  /** Set if it wants the same holdings on every date, so that one asset alone needs no further trade. */
  readonly isFixed?: boolean;
  allocate(date: DecisionDate, holdings: Float64Array): Allocation;
  /** The risk whose shares a drift rule watches: the strategy's own, or else the window's volatility. */
  riskOn(date: DecisionDate): RiskOracle;
  /** What it expects of the returns: its scenarios or its covariance, or else the window. */
  distributionOn(date: DecisionDate): Scenarios | CovarianceEstimate;
}

type AnySolution = Solution | ClassicalSolution | StrategySolution;

export function allocatorOf(
  definition: Definition,
  market: Market,
  own?: AllocatingStrategy["weights"],
): Allocator {
  const strategy = strategyOf(definition);
  if (strategy) return strategyAllocator(strategy, market, seesHoldings(definition));
  if (own) {
    return {
      allocate: (date, holdings) => call(own, market, date, holdings, definition.signed),
      riskOn: ({ cache }) => scenarioOracle(cache.history, volatility()),
      distributionOn: ({ cache }) => cache.history,
    };
  }
  throw new InputError(
    "invalid-task",
    `The strategy ${quote(definition.name)} is a function, which cannot be sent as data.`,
  );
}

function strategyAllocator(strategy: Strategy, market: Market, showsHoldings: boolean): Allocator {
  const { assets } = market;
  const [checked, base] = [checkStrategy(strategy), ownSeed(strategy)];
  const seedOn = (date: DecisionDate): number =>
    checked.model?.commonDraws ? date.commonSeed(base) : date.seedFrom(base);
  const sourceOn = (date: DecisionDate): ReturnType<typeof riskSourceOf> =>
    riskSourceOf(strategy, { cache: date.cache, seed: seedOn(date), rowsPerYear: date.annual.rowsPerYear });
  let start: StrategySolution | undefined;
  return {
    isFixed: checked.objective.part.name === "fixed" && !setsLeverage(strategy.sizing),
    allocate(date, exposures) {
      const held = showsHoldings ? unlevered(exposures, strategy) : exposures;
      const { cache } = date;
      const holdings = showsHoldings ? new Map(assets.map((asset, i) => [asset, held[i]])) : undefined;
      const factors = factorData(strategy, cache, date.loadings);
      const data = {
        ...factors.data,
        ...date.annual,
        scenarios: cache.history,
        cache,
        checked,
        seed: seedOn(date),
        universe: assets,
        holdings,
        start,
      };
      start = allocate(withRoomForCash(strategy, held, market.listings.complete), data);
      const diagnostics = start.diagnostics.filter(
        ({ code }) => code !== "holdings-with-cash" && code !== "idle-seed",
      );
      return allocationOf({ ...start, ...diagnosed([...factors.doubts, ...diagnostics]) }, assets);
    },
    riskOn(date) {
      const estimated = estimatedOracle(strategy, checked, date.cache);
      if (estimated) return estimated;
      const { scenarios, measure } = sourceOn(date);
      return scenarioOracle(scenarios, measure);
    },
    distributionOn: (date) =>
      checked.covariance
        ? estimateFor(strategy, checked, checked.covariance, date.cache)
        : sourceOn(date).scenarios,
  };
}

/** A turnover limit and an objective see the mix that is held, as weights, since sizing comes after them. */
function unlevered(held: Float64Array, { sizing, mandate }: Strategy): Float64Array {
  if (!setsLeverage(sizing)) return held;
  const size = sum(mandate?.normalise === "gross" ? held.map(Math.abs) : held);
  return size > ROUNDING ? held.map((exposure) => exposure / size) : held;
}

/** Investing cash, at the first purchase or after an asset has left, does not count against a turnover limit. */
function withRoomForCash(strategy: Strategy, held: Float64Array, isFixed: boolean): Strategy {
  if (!strategy.mandate?.turnover) return strategy;
  const { turnover, ...others } = strategy.mandate;
  if (held.every((weight) => weight === 0)) return { ...strategy, mandate: others };
  // Closing a short position leaves a debt, not cash. A gross exposure also moves by drift, which makes no room.
  const ofGross = isFixed ? 0 : 1 - sum(held.map(Math.abs));
  const cash = others.normalise === "gross" ? ofGross : Math.abs(1 - sum(held));
  if (cash < ROUNDING) return strategy;
  const max = allowsShorts(others) ? turnover.max + cash : Math.min(2, turnover.max + cash);
  return { ...strategy, mandate: { ...others, turnover: { max } } };
}

function allocationOf(solution: AnySolution, assets: readonly string[]): Allocation {
  const diagnostics = diagnosticsOf(solution);
  if (solution.status !== "optimal" && solution.status !== "approximate") {
    const cause = diagnostics.find(({ severity }) => severity);
    return { reason: solution.status, cause: cause ?? failure(solution.status, solution.message ?? "") };
  }
  // A drift rule starts from the shares that a solver proved. For other portfolios it finds them itself.
  const shares = "budgets" in solution ? solution.shares : undefined;
  const leverage = ("leverage" in solution && solution.leverage) || 1;
  return {
    weights: spread(
      leverage === 1 ? solution.weights : solution.weights.map((weight) => leverage * weight),
      solution.assets,
      assets,
    ),
    ...(shares && { shares: spread(shares, solution.assets, assets) }),
    split: splitOf(solution),
    ...("covariance" in solution && !solution.simulation && { shrinkage: solution.covariance?.shrinkage }),
    diagnostics,
  };
}

/** Values for some assets, in the order of all. Adding 0 turns −0, which JSON would not keep, into 0. */
export function spread(
  values: ArrayLike<number>,
  some: readonly string[],
  assets: readonly string[],
): number[] {
  const byName = new Map(some.map((asset, i) => [asset, values[i]]));
  return assets.map((asset) => (byName.get(asset) ?? 0) + 0);
}

/** The function gets a window of its own, so nothing that it does can reach other strategies or later rows. */
function call(
  own: AllocatingStrategy["weights"],
  market: Market,
  date: DecisionDate,
  held: Float64Array,
  isSigned = false,
): Allocation {
  const { row } = date;
  const scenarios = market.window(row);
  const { assets } = scenarios;
  const holdings = new Map(market.members(row).map((asset) => [market.assets[asset], held[asset]]));
  const checked = (weights: Parameters<typeof checkedWeights>[0]): number[] =>
    spread(checkedWeights(weights, assets, "function", isSigned), assets, market.assets);
  const signed = (weights: ReadonlyMap<string, number>): number[] =>
    spread(
      inAssetOrder(weights, assets, "the function's weights").map((weight) => weight ?? 0),
      assets,
      market.assets,
    );
  try {
    const answer = own({ scenarios, date: market.label(row), holdings, seed: date.seedFrom() });
    if (answer instanceof Promise) {
      answer.catch(() => undefined);
      throw new InputError(
        "invalid-weights",
        "The function returned a promise. It must return the weights at once.",
      );
    }
    if (!isSolution(answer)) return { weights: checked(answer), diagnostics: [] };
    const allocation = allocationOf(answer, answer.assets);
    if ("reason" in allocation) return allocation;
    const byName = new Map(answer.assets.map((asset, i) => [asset, allocation.weights[i]]));
    // Only a solver's answer that allowed for shorts or leverage may have them undeclared.
    const weights = "gross" in answer || "leverage" in answer ? signed(byName) : checked(byName);
    return { weights, diagnostics: allocation.diagnostics };
  } finally {
    scenarios.dispose();
  }
}

function isSolution(answer: unknown): answer is AnySolution {
  return typeof (answer as Solution | undefined)?.status === "string";
}
