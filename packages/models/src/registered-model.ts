import {
  diagnosed,
  diagnosticsOf,
  InputError,
  type ModelDescriptor,
  type ModelFit,
  quote,
  type ScenarioModel,
  show,
} from "@riskbudget/core";
import { MODELS } from "./model-list.ts";

/** A strategy writes these beside a model's parameters. */
const RESERVED = ["name", "horizon", "scenarios", "seed", "sampling", "commonDraws"];

/** Gives a model of your own a name, which `scenarioModel` and strategies then read. Only the calling thread learns of it. */
export function registerModel(descriptor: ModelDescriptor): void {
  const reserved = Object.keys(descriptor?.parameters ?? {}).find((name) => RESERVED.includes(name));
  if (reserved !== undefined) {
    throw new InputError(
      "invalid-descriptor",
      `To be registered, the model needs another name for its parameter ${quote(reserved)}, which every model has in a strategy.`,
    );
  }
  MODELS.register(descriptor, "create");
}

/** The model's own fit behind each renamed one. A warm start may need the very object, as the DCC models do. */
const originals = new WeakMap<ModelFit, ModelFit>();

/** The model that a registered descriptor made, with the descriptor's name on it and on its fits. */
export function underRegisteredName(
  { name, exhaustive }: ModelDescriptor,
  model: ScenarioModel,
): ScenarioModel {
  if (typeof model?.fit !== "function") {
    throw new InputError(
      "invalid-descriptor",
      `The \`create\` of the model ${name} must return a model with the function fit, not ${show(model)}.`,
    );
  }
  return {
    name,
    fit(history, options) {
      const start = options?.start && originals.get(options.start);
      const original = model.fit(history, start ? { ...options, start } : options);
      // A spread alone would lose the getters and methods of a class.
      const fit: ModelFit = {
        ...original,
        model: name,
        assets: original.assets,
        observations: original.observations,
        converged: original.converged,
        ...((exhaustive || original.exhaustive) && { exhaustive: true }),
        ...diagnosed(diagnosticsOf(original)),
        simulate: (simulation) => original.simulate(simulation),
        sampler: (horizon) => original.sampler(horizon),
      };
      originals.set(fit, original);
      return fit;
    },
  };
}
