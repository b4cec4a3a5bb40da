import {
  type Diagnostic,
  inputError,
  joinWords,
  mention,
  phrase,
  printable,
  warning,
} from "@riskbudget/core";
import { checkStrategy, type Strategy, sectionOf } from "@riskbudget/strategies";
import type { Shared } from "./shared-settings.ts";
import { isBlind } from "./shared-views.ts";
import type { Resolved } from "./warnings.ts";

const hasHalfLife = (strategy: Strategy): boolean =>
  (sectionOf(strategy, "model").halfLife ?? sectionOf(strategy, "covariance").halfLife) !== undefined;

function takesWindow(strategy: Strategy): boolean {
  const { model, covariance } = checkStrategy(strategy);
  return !model && !covariance && !isBlind(strategy);
}

/** Refuses a backtest's half-life that no strategy has taken, and names those that keep the window's equal weights. */
export function halfLifeWarnings(resolved: readonly Resolved[], { modelOptions }: Shared): Diagnostic[] {
  if (modelOptions?.halfLife === undefined) return [];
  const namesWhere = (holds: (strategy: Strategy) => boolean): string[] =>
    resolved.flatMap(({ name, strategy }) => (strategy && holds(strategy) ? printable(name) : []));
  const [weighted, passed] = [namesWhere(hasHalfLife), namesWhere(takesWindow)];
  if (weighted.length === 0) {
    throw inputError(
      "invalid-option",
      phrase`${mention("halfLife")} has no effect on these strategies. Beside ${mention("covariance")}, it is for the exponential one alone: leave one out.`,
    );
  }
  if (passed.length === 0 || modelOptions.covariance !== undefined) return [];
  const text = phrase`${mention("halfLife")} applies to ${joinWords(weighted)}, and not to ${joinWords(passed)}: with no model, every row weighs the same. To weigh those, run them apart and ${mention("covariance", "exponential", "give")}.`;
  return [warning("idle-half-life", text)];
}
