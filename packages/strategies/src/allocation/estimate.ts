import {
  type Diagnostic,
  diagnosed,
  type ModelFit,
  type Moments,
  type RiskOracle,
  type Scenarios,
} from "@riskbudget/core";
import { closedForm } from "@riskbudget/measures";
import type { CovarianceEstimate, CovarianceOptions, CovarianceSummary } from "@riskbudget/models";
import { OBJECTIVE } from "../objectives/objectives.ts";
import type { CheckedStrategy } from "../strategy/check.ts";
import type { CheckedModel } from "../strategy/model.ts";
import { plainCopy } from "../strategy/plain.ts";
import type { Strategy } from "../strategy/strategy.ts";
import { leftOutBy } from "./mandate.ts";
import type { ScenarioCache } from "./scenario-cache.ts";

/** Assets that will have no weight are left out: cash would be refused, and any would change the shrinkage. @internal */
export function estimateFor(
  { mandate = {} }: Strategy,
  { objective }: CheckedStrategy,
  options: CovarianceOptions,
  cache: ScenarioCache,
): CovarianceEstimate {
  const holdsAnything = OBJECTIVE.registry.isRegistered(objective.part);
  return cache.estimate(options, holdsAnything ? [] : leftOutBy(mandate, cache.history.assets));
}

/** An estimate over a longer list of assets. Those that are new never move. */
export function momentsOver({ moments }: CovarianceEstimate, assets: Scenarios["assets"]): Moments {
  if (moments.assets.length === assets.length) return moments;
  const positions = new Map(moments.assets.map((asset, i) => [asset, i]));
  const widened = (values: readonly number[] = []): number[] =>
    assets.map((asset) => values[positions.get(asset) ?? -1] ?? 0);
  return {
    assets,
    mean: widened(moments.mean),
    covariance: assets.map((asset) => widened(moments.covariance[positions.get(asset) ?? -1])),
  };
}

/** Adds how the covariance was estimated, and the doubts about it. */
export function withEstimate<Result extends { readonly diagnostics?: readonly Diagnostic[] }>(
  result: Result,
  { moments: _, warnings: __, diagnostics, ...covariance }: CovarianceEstimate,
): Result & { readonly covariance: CovarianceSummary } {
  return { ...result, covariance, ...diagnosed([...diagnostics, ...(result.diagnostics ?? [])]) };
}

/** How a model estimated its covariance, if the strategy chose that. */
export function fittedCovariance(
  { specification }: CheckedModel,
  fit: ModelFit,
): { covariance?: CovarianceSummary } {
  const { estimator, shrinkage, halfLife, components } = fit as Partial<CovarianceSummary>;
  if (specification.covariance === undefined || estimator === undefined) return {};
  return { covariance: plainCopy({ estimator, shrinkage, halfLife, components }) };
}

/** The risk of a strategy that has a `covariance`, over the assets of the history. @internal */
export function estimatedOracle(
  strategy: Strategy,
  checked: CheckedStrategy,
  cache: ScenarioCache,
): RiskOracle | undefined {
  if (!checked.covariance) return undefined;
  const estimate = estimateFor(strategy, checked, checked.covariance, cache);
  return closedForm(checked.measure.name, momentsOver(estimate, cache.history.assets));
}
