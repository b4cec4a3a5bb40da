import {
  type DrawSettings,
  inputError,
  joinWords,
  type ModelDescriptor,
  mention,
  phrase,
  type VarianceReduction,
  withDefaults,
} from "@riskbudget/core";
import { MODELS, reductionsIn } from "@riskbudget/models";

const optionOf = (reduction: VarianceReduction): keyof DrawSettings =>
  reduction === "common-draws" ? "commonDraws" : "sampling";

const mentioned = (reduction: VarianceReduction): ReturnType<typeof mention> =>
  mention(optionOf(reduction), reduction === "common-draws" ? undefined : reduction);

function takes(
  { varianceReduction, parameters = {} }: ModelDescriptor,
  given: object,
): readonly VarianceReduction[] {
  return varianceReduction?.(withDefaults(parameters, { ...given })) ?? [];
}

/** Refuses what the model, with these parameters of its own, has not declared. */
export function checkReductions(model: ModelDescriptor, parameters: object, settings: DrawSettings): void {
  const refused = reductionsIn(settings).find((reduction) => !takes(model, parameters).includes(reduction));
  if (!refused) return;
  const others = MODELS.list().filter((other) => takes(other, {}).includes(refused));
  const given = Object.entries(parameters).map(([name, value]) => `${name} ${value}`);
  const obstacle = others.includes(model) ? ` with ${joinWords(given)}` : "";
  const advice = obstacle ? "" : ` It is for ${joinWords(others.map(({ name }) => name))}.`;
  throw inputError(
    "invalid-option",
    phrase`${mentioned(refused)} does not work with the model ${model.name}${obstacle}.${advice} Leave it out.`,
    { path: ["model", optionOf(refused)] },
  );
}

/** A stochastic algorithm draws its batches independently, which would undo any arrangement. */
export function refuseReductions(algorithm: string, settings: DrawSettings): void {
  const [refused] = reductionsIn(settings);
  if (!refused) return;
  throw inputError(
    "invalid-option",
    phrase`${mentioned(refused)} does not work with the algorithm ${algorithm}, whose draws are independent. Leave one of the two out.`,
    { path: ["model", optionOf(refused)] },
  );
}
