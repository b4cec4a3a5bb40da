import { checkOptions, inputError, quote, type ScenarioModel, withDefaults } from "@riskbudget/core";
import type { BootstrapFit, BootstrapOptions } from "./bootstrap.ts";
import type { DccFit } from "./dcc/model.ts";
import type { DccOptions } from "./dcc/options.ts";
import type { CovarianceOptions } from "./elliptical/estimators.ts";
import type { GaussianFit, GaussianOptions } from "./elliptical/gaussian.ts";
import type { StudentTFit, StudentTOptions } from "./elliptical/student-t.ts";
import type { FactorModelOptions } from "./factor/model.ts";
import type { HistoricalFit } from "./historical.ts";
import type { MixtureOptions } from "./mixture/model.ts";
import { MODELS } from "./model-list.ts";
import { underRegisteredName } from "./registered-model.ts";

/** A model as plain data, which can be stored or sent to a worker: its name, and any options that it takes. */
export interface ModelSpecification
  extends BootstrapOptions,
    GaussianOptions,
    StudentTOptions,
    DccOptions,
    MixtureOptions,
    FactorModelOptions {
  /** One of `modelNames()`. */
  readonly name: string;
}

/** The fits that have a type of their own, told apart by `model`. Any other has the members of `ModelFit`. */
export type NamedFit = HistoricalFit | BootstrapFit | GaussianFit | StudentTFit | DccFit;

/** Every name that `scenarioModel` knows. */
export function modelNames(): string[] {
  return MODELS.list().map(({ name }) => name);
}

/**
 * The model that a name such as "dcc-gjr" stands for, or `{ name: "dcc-gjr", innovations: "residuals" }`. Any other
 * model's parameters go beside its name in the same way.
 */
export function scenarioModel(
  specification: string | ModelSpecification | (CovarianceOptions & { readonly name: string }),
): ScenarioModel<NamedFit> {
  const { name, ...given } =
    typeof specification === "string" ? { name: specification } : { ...specification };
  const descriptor = MODELS.get(name);
  const user = `The model ${descriptor.name}`;
  const { parameters = {} } = descriptor;
  const values = withDefaults(parameters, given);
  const [option] = Object.keys(values);
  if (option !== undefined && Object.keys(parameters).length === 0)
    throw inputError("unknown-option", `${user} has no options, so leave out ${quote(option)}.`, {
      option,
      path: [option],
    });
  // A built-in model's function may say why a value is wrong, which its range cannot, so it goes first.
  const builtIn = MODELS.isRegistered(descriptor) ? undefined : descriptor.create(values);
  checkOptions(values, parameters, user);
  return (builtIn ?? underRegisteredName(descriptor, descriptor.create(values))) as ScenarioModel<NamedFit>;
}

/** Whether the model is fitted to the history of factors, where there is one. @internal */
export function usesFactors({ name, ...given }: ModelSpecification): boolean {
  const descriptor = MODELS.get(name);
  return descriptor.usesFactors?.(withDefaults(descriptor.parameters ?? {}, given)) ?? false;
}
