import { inputError, isInputError, mention, type Phrase, phrase, type RiskMeasure } from "@riskbudget/core";
import { closedForm } from "@riskbudget/measures";
import { COVARIANCE_PARAMETERS, type CovarianceOptions, checkCovarianceOptions } from "@riskbudget/models";
import type { ObjectiveDescriptor } from "../objectives/objective.ts";
import { isMapping } from "./paths.ts";
import { DEFAULTS, type Strategy } from "./strategy.ts";

/** What the estimate of a strategy's `covariance` needs to know of its other parts. */
interface Parts {
  readonly objective: ObjectiveDescriptor;
  readonly algorithm: string;
  readonly measure: RiskMeasure;
}

function refuse(field: keyof Strategy, text: Phrase, code = "invalid-option"): never {
  throw inputError(code, text, { path: [field] });
}

/** The options of a strategy's `covariance`, once it is known to go with the rest. */
export function checkedCovariance(strategy: Strategy, parts: Parts): CovarianceOptions | undefined {
  const { covariance } = strategy;
  if (covariance === undefined) return undefined;
  const given: Readonly<Record<string, unknown>> = isMapping(covariance) ? covariance : { name: covariance };
  const { name, ...others } = given;
  if (name === undefined || "covariance" in others)
    refuse(
      "covariance",
      phrase`The covariance needs a name, which is one of ${COVARIANCE_PARAMETERS.covariance.choices?.join(", ") ?? ""}.`,
    );
  const options = { covariance: name, ...others } as CovarianceOptions;
  try {
    checkCovarianceOptions(options, "The covariance");
  } catch (error) {
    if (isInputError(error)) error.path = ["covariance"];
    throw error;
  }
  refuseOtherSources(strategy, parts);
  return options;
}

function refuseOtherSources(
  { model, uncertainty }: Strategy,
  { objective, algorithm, measure }: Parts,
): void {
  const [option, simulate] = [mention("covariance"), mention("model", "gaussian", "give")];
  if (model !== undefined) {
    const [setting] = isMapping(model) && model.name === "historical" ? Object.keys(model).slice(1) : [];
    refuse(
      "covariance",
      setting === undefined
        ? phrase`A strategy's own ${option} takes the place of ${mention("model")}. Leave one out, or give the covariance under the model gaussian.`
        : phrase`${option} alone is of one period and draws nothing, so it does not go with ${mention(setting)}. Leave one out, or ${simulate}.`,
    );
  }
  if (!objective.fromMoments)
    refuse("objective", phrase`The objective ${objective.name} needs rows of returns. Leave out ${option}.`);
  if (uncertainty !== undefined)
    refuse(
      "uncertainty",
      phrase`${mention("uncertainty")} needs scenarios, and ${option} alone draws none. Leave one out, or ${simulate}.`,
    );
  if (algorithm !== DEFAULTS.algorithm)
    refuse(
      "algorithm",
      phrase`The algorithm ${algorithm} needs scenarios, and ${option} alone draws none. Leave one out, or ${simulate}.`,
    );
  if (!hasClosedForm(measure))
    refuse(
      "measure",
      phrase`The measure ${measure.name} has no closed form, so ${option} alone cannot serve it. Use volatility, es or evar${measure.pathDependent ? "" : phrase`, or ${simulate}`}.`,
      "unsupported-measure",
    );
}

/** @internal */
export function hasClosedForm({ name }: RiskMeasure): boolean {
  try {
    closedForm(name, { covariance: [[1]] });
    return true;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}
