import { type Diagnostic, joinWords, mention, phrase, printable, warning } from "@riskbudget/core";
import { checkStrategy, DEFAULTS, hasClosedForm, type Strategy, sectionOf } from "@riskbudget/strategies";
import { inStrategy } from "./check.ts";
import { canonical, usualName } from "./definition.ts";
import type { Shared } from "./shared-settings.ts";
import type { Resolved } from "./warnings.ts";

/**
 * Beside a strategy on the model gaussian, these are that model's alone. Such studies were released with the others on
 * the window as it is, and their results and checkpoints must hold.
 */
const MODEL_FIRST: readonly unknown[] = ["sample", "ledoit-wolf", "exponential"];

/** Whether an estimate can take the place of the window. Equal weights would be the same under any. */
function takesEstimate(strategy: Strategy): boolean {
  const { objective, model, algorithm, measure } = checkStrategy(strategy);
  const { fromMoments, name } = objective.part;
  if (model || !fromMoments || name === "ew" || algorithm.part.name !== DEFAULTS.algorithm) return false;
  return hasClosedForm(measure);
}

const modelTakesEstimate = ({ strategy }: Resolved): boolean =>
  strategy !== undefined && Object.hasOwn(checkStrategy(strategy).model?.part.parameters ?? {}, "covariance");

/**
 * Gives the backtest's covariance to the strategies that have no model. `unused` is the backtest's settings without
 * those that this has found a use for.
 */
export function withSharedCovariance(
  all: readonly Resolved[],
  shared: Shared,
  diagnostics: Diagnostic[],
): { resolved: readonly Resolved[]; unused: Shared } {
  const { covariance: name, ...others } = shared.modelOptions ?? {};
  const takers = name === undefined ? [] : all.filter(({ strategy }) => strategy && takesEstimate(strategy));
  if (takers.length === 0) return { resolved: all, unused: shared };
  const namesOf = (some: readonly Resolved[]): string => joinWords(some.map((one) => printable(one.name)));
  const simulated = all.filter(modelTakesEstimate);
  if (simulated.length > 0 && MODEL_FIRST.includes(name)) {
    const passed = takers.filter(({ strategy }) => strategy?.covariance === undefined);
    const text = phrase`${mention("covariance")} applies to ${namesOf(simulated)}, and not to ${namesOf(passed)}: beside the model gaussian, ${String(name)} is for that model alone. Run them apart, or give a strategy its own covariance.`;
    if (passed.length > 0) diagnostics.push(warning("idle-covariance", text));
    return { resolved: all, unused: shared };
  }
  const { halfLife, ...rest } = others;
  const isWeighted = name === "exponential" && halfLife !== undefined;
  const covariance = { name: String(name), ...(isWeighted && { halfLife: halfLife as number }) };
  const resolved = all.map((one, k) => {
    if (!one.strategy || !takers.includes(one)) return one;
    if (one.strategy.covariance === undefined) {
      const strategy = { ...one.strategy, covariance };
      return {
        ...one,
        strategy,
        name: one.unnamed ? inStrategy(k, strategy, () => usualName(strategy)) : one.name,
      };
    }
    if (canonical(sectionOf(one.strategy, "covariance")) !== canonical(covariance)) {
      const text = phrase`${printable(one.name)} has its own covariance, so the backtest's ${mention("covariance")} does not apply to it.`;
      diagnostics.push(warning("own-setting", text));
    }
    return one;
  });
  return { resolved, unused: { ...shared, modelOptions: isWeighted ? rest : others } };
}
