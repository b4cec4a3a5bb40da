import { checkOptions, InputError, inputError, quote, type RiskMeasure, show } from "@riskbudget/core";
import { demeaned, parseMeasure, volatility } from "@riskbudget/measures";
import type { CovarianceOptions } from "@riskbudget/models";
import { checkSizing, EXTENDED_MANDATE_FIELDS } from "@riskbudget/portfolios";
import type { ObjectiveDescriptor } from "../objectives/objective.ts";
import { OBJECTIVE } from "../objectives/objectives.ts";
import { ALGORITHM, type AlgorithmDescriptor } from "./algorithms.ts";
import { type Chosen, choose } from "./choice.ts";
import { checkFeatures, checkSearch, checkUncertainty } from "./combinations.ts";
import { checkedCovariance } from "./covariance.ts";
import { checkLeverage } from "./leverage.ts";
import { type CheckedModel, checkedModel, isSimulated } from "./model.ts";
import { at, isMapping } from "./paths.ts";
import {
  DEFAULTS,
  SIMULATION_FIELDS,
  SIZING_FIELDS,
  STRATEGY_FIELDS,
  type Strategy,
  UNCERTAINTY_FIELDS,
} from "./strategy.ts";
import { refuseReductions } from "./variance-reduction.ts";
import { checkViewsIn } from "./views.ts";

/** The parts that a strategy names. @internal */
export interface CheckedStrategy {
  readonly objective: Chosen<ObjectiveDescriptor>;
  readonly measure: RiskMeasure;
  /** Absent where the rows are taken as they are. */
  readonly model?: CheckedModel;
  /** Present where an estimated covariance takes the place of the rows. */
  readonly covariance?: CovarianceOptions;
  readonly algorithm: Chosen<AlgorithmDescriptor>;
}

const SECTIONS = {
  mandate: EXTENDED_MANDATE_FIELDS,
  model: SIMULATION_FIELDS,
  sizing: SIZING_FIELDS,
  uncertainty: UNCERTAINTY_FIELDS,
};

/**
 * Checks all that can be checked without data. An error's `path` is the field at fault.
 * @internal
 */
export function checkStrategy(strategy: Strategy): CheckedStrategy {
  checkFields(strategy);
  const objective = choose(
    OBJECTIVE,
    strategy.objective === undefined ? DEFAULTS.objective : strategy.objective,
  );
  checkFeatures(strategy, objective.part);
  const algorithm = choose(
    ALGORITHM,
    strategy.algorithm === undefined ? DEFAULTS.algorithm : strategy.algorithm,
  );
  checkSearch(strategy, objective.part, algorithm.part.name);
  // Without a model, standard errors come from resampling history.
  const { model: chosen = strategy.uncertainty && "historical" } = strategy;
  const model = chosen === undefined ? undefined : withSeedOf(algorithm, checkedModel(chosen));
  if (strategy.uncertainty && model) checkUncertainty(strategy.uncertainty, model);
  if (model && algorithm.part.stochastic) refuseReductions(algorithm.part.name, model);
  const measure = measureOf(strategy, objective.part);
  checkViewsIn(strategy, measure);
  const covariance = checkedCovariance(strategy, {
    objective: objective.part,
    algorithm: algorithm.part.name,
    measure,
  });
  // A measure of paths refuses simulated rows itself, and asking it now saves the fit.
  if (measure.pathDependent && model && isSimulated(model))
    at(["measure"], () => measure.prepare({ count: 2, probabilities: undefined, simulated: true }));
  return { objective, measure, model, algorithm, ...(covariance && { covariance }) };
}

/** A strategy has one seed, which its model or its algorithm may give. */
function withSeedOf({ parameters }: Chosen<AlgorithmDescriptor>, model: CheckedModel): CheckedModel {
  const seed = parameters.seed as number | undefined;
  if (seed === undefined || seed === (model.seed ?? seed)) return { ...model, seed: seed ?? model.seed };
  const message = `The algorithm has the seed ${seed}, and the model ${model.seed}. One seed serves both, so give it once.`;
  throw inputError("invalid-option", message, { option: "seed", path: ["algorithm", "seed"] });
}

function checkFields(strategy: Strategy): void {
  if (!isMapping(strategy)) {
    throw new InputError(
      "invalid-strategy",
      `A strategy has fields such as { measure: "es:0.95" }, but this is ${show(strategy)}.`,
    );
  }
  const { version = 1, name, mandate, sizing, uncertainty }: Strategy = strategy;
  if (version !== 1) {
    const fault = `The version is ${show(version)}, but this release of riskbudget reads strategies of version 1.`;
    throw inputError("invalid-strategy", fault, { path: ["version"] });
  }
  for (const field of Object.keys(strategy)) refuseMisplaced(field);
  checkOptions(strategy, STRATEGY_FIELDS, "A strategy");
  if (name?.trim() === "")
    throw inputError("invalid-strategy", "The name is empty. Leave it out.", { path: ["name"] });
  if (mandate !== undefined) at(["mandate"], () => checkMandate(mandate));
  if (uncertainty !== undefined)
    at(["uncertainty"], () => checkOptions(uncertainty, UNCERTAINTY_FIELDS, "The uncertainty"));
  if (sizing === undefined) return;
  at(["sizing"], () => {
    checkOptions(sizing, SIZING_FIELDS, "The sizing");
    checkSizing(sizing);
    checkLeverage(sizing);
  });
}

function refuseMisplaced(field: string): void {
  if (Object.hasOwn(STRATEGY_FIELDS, field)) return;
  const [section] = Object.entries(SECTIONS).find(([, fields]) => Object.hasOwn(fields, field)) ?? [];
  if (section === undefined) return;
  throw inputError("unknown-option", `In a strategy, ${quote(field)} goes under ${quote(section)}.`, {
    option: field,
    path: [field],
  });
}

/** Its names and numbers are checked against the assets, when it is solved. */
function checkMandate(mandate: object): void {
  if (isMapping(mandate) && mandate.kind === "mandate")
    throw new InputError(
      "invalid-option",
      "A strategy is plain data. Give its mandate without defineMandate.",
    );
  checkOptions(mandate, EXTENDED_MANDATE_FIELDS, "A mandate");
}

function measureOf(
  { covariance, measure = covariance === undefined ? DEFAULTS.measure : "volatility", demean }: Strategy,
  { takes }: ObjectiveDescriptor,
): RiskMeasure {
  if (!takes?.includes("measure")) return volatility();
  return at(["measure"], () => (demean ? demeaned(parseMeasure(measure)) : parseMeasure(measure)));
}
