import {
  checkSimulationCounts,
  type Diagnostic,
  type ModelDescriptor,
  mention,
  phrase,
  warning,
} from "@riskbudget/core";
import { drawSettingsOf, MODELS, type ModelSpecification, scenarioModel } from "@riskbudget/models";
import { type Chosen, choose, type Section } from "./choice.ts";
import { at } from "./paths.ts";
import { type ModelChoice, SIMULATION_FIELDS, type SimulationSettings } from "./strategy.ts";
import { checkReductions } from "./variance-reduction.ts";

/** @internal */
export const MODEL: Section<ModelDescriptor> = {
  field: "model",
  registry: MODELS,
  parametersOf({ parameters, exhaustive }) {
    const { scenarios: _, sampling: __, commonDraws: ___, ...withoutDraws } = SIMULATION_FIELDS;
    return { ...parameters, ...(exhaustive ? withoutDraws : SIMULATION_FIELDS) };
  },
};

/** A strategy's model, checked. What was left out is still undefined. @internal */
export interface CheckedModel extends Chosen<ModelDescriptor>, SimulationSettings {
  /** What is fitted: the name, and the model's own parameters. */
  readonly specification: ModelSpecification;
}

/** @internal */
export function checkedModel(choice: string | ModelChoice): CheckedModel {
  const chosen = choose(MODEL, choice);
  const { horizon, scenarios, seed, sampling, commonDraws, ...own }: SimulationSettings = chosen.parameters;
  // History refuses a long horizon for want of rows.
  if (!chosen.part.exhaustive) checkSimulationCounts({ scenarios, horizon });
  const specification = { ...own, name: chosen.part.name };
  // A model checks how its parameters go together.
  at(["model"], () => scenarioModel(specification));
  const draws = drawSettingsOf({ sampling, commonDraws });
  checkReductions(chosen.part, own, draws);
  return { ...chosen, horizon, scenarios, seed, ...draws, specification };
}

/** Whether its scenarios are anything but successive periods. @internal */
export const isSimulated = ({ part, horizon = 1 }: CheckedModel): boolean => !part.exhaustive || horizon > 1;

/** @internal */
export const IDLE_SEED: Diagnostic = /* @__PURE__ */ warning(
  "idle-seed",
  phrase`${mention("seed")} has no effect, since history is used as it is. To draw scenarios, choose another ${mention("model")}.`,
);

/** Settings that a script may pass whatever the model are not refused, but it is told when they do nothing. @internal */
export function idleSettings(model: CheckedModel, seedIsUsed = false): Diagnostic[] {
  const { part, parameters, horizon = 1, seed } = model;
  if (part.exhaustive && seed !== undefined && !seedIsUsed) return [IDLE_SEED];
  if (part.name !== "bootstrap" || parameters.blockLength === undefined || horizon > 1) return [];
  return [
    warning(
      "idle-block-length",
      phrase`${mention("blockLength")} has no effect over one period, where each scenario is a single row. Set ${mention("horizon")}.`,
    ),
  ];
}
