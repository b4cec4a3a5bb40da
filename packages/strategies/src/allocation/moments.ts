import {
  inputError,
  isInputError,
  type Moments,
  mention,
  type Phrase,
  phrase,
  type RiskMeasure,
  type RiskOracle,
} from "@riskbudget/core";
import { closedForm, volatility } from "@riskbudget/measures";
import type { ObjectiveProblem } from "../objectives/objective.ts";
import type { CheckedStrategy } from "../strategy/check.ts";
import { DEFAULTS, type Strategy } from "../strategy/strategy.ts";

type Settings = Omit<ObjectiveProblem, "scenarios" | "measure" | "source" | "moments">;

function needsRows(field: string, subject: Phrase | string, remedy: string): never {
  const text = phrase`${subject} needs rows of returns, and a covariance matrix has none. ${remedy}, or give prices or returns.`;
  throw inputError("needs-scenarios", text, { option: field, path: [field] });
}

/** Refuses every part of a strategy that moments cannot serve. */
export function refuseRowNeeds(strategy: Strategy, { objective, model, algorithm }: CheckedStrategy): void {
  if (!objective.part.fromMoments)
    needsRows("objective", `The objective ${objective.part.name}`, "Choose another");
  if (strategy.uncertainty) needsRows("uncertainty", mention("uncertainty"), "Leave it out");
  if (strategy.views?.length) needsRows("views", mention("views"), "Leave it out");
  if (model) {
    // A horizon alone implies the historical model, which the user has not named.
    const option = model.part.exhaustive && model.horizon !== undefined ? "horizon" : "model";
    needsRows("model", mention(option), "Leave it out");
  }
  if (algorithm.part.name !== DEFAULTS.algorithm)
    needsRows("algorithm", `The algorithm ${algorithm.part.name}`, "Leave it out");
}

/** A matrix that is given cannot be estimated. @internal */
export function refuseEstimate({ covariance }: CheckedStrategy): void {
  if (covariance) needsRows("covariance", mention("covariance"), "Leave it out");
}

/** The closed form of a strategy's measure, which here is volatility unless the strategy names another. */
export function momentsSource(
  strategy: Strategy,
  checked: CheckedStrategy,
  moments: Moments,
): { measure: RiskMeasure; oracle: RiskOracle } {
  const measure = strategy.measure === undefined ? volatility() : checked.measure;
  try {
    return { measure, oracle: closedForm(measure.name, moments) };
  } catch (error) {
    if (isInputError(error) && error.code === "unsupported-measure") error.path ??= ["measure"];
    throw error;
  }
}

export function problemOnMoments(
  settings: Settings,
  { measure, oracle }: ReturnType<typeof momentsSource>,
  moments: Moments,
  objective: string,
): ObjectiveProblem {
  const problem = { ...settings, measure, moments, source: { oracle } };
  // Not enumerable, so that only an objective that reads the rows is refused, and not one that copies its input.
  return Object.defineProperty(problem, "scenarios", {
    get: () => needsRows("objective", `The objective ${objective}`, "Choose another"),
  }) as typeof problem & Pick<ObjectiveProblem, "scenarios">;
}
