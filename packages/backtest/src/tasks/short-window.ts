import { countOf, inputError, isInputError, mention, phrase, quote } from "@riskbudget/core";
import { leastReturns } from "@riskbudget/models";
import { checkStrategy, DEFAULTS } from "@riskbudget/strategies";
import { type Definition, strategyOf } from "../strategies/definition.ts";
import type { Plan } from "../study/plan.ts";
import { allocatorOf } from "./allocators.ts";
import { DecisionDate } from "./decision-date.ts";

interface Shortfall {
  readonly name: string;
  /** The model, with what its need depends on. */
  readonly model: string;
  /** The window that is enough on every date. */
  readonly least: number;
}

/**
 * Refuses a window that is too short for some strategy's model on every date. One that grows long enough, or that is
 * long enough while the universe is small, is let through: its other dates fail, with a warning.
 */
export function refuseShortWindow(plan: Plan): void {
  const { strategies, settings } = plan.study;
  const [worst] = strategies
    .flatMap((definition) => shortfallOf(plan, definition) ?? [])
    .sort((a, b) => b.least - a.least);
  if (!worst) return;
  const { name, model, least } = worst;
  const growth = settings.expanding ? ", and never grows that long" : "";
  throw inputError(
    "window-too-short",
    phrase`The strategy ${quote(name)} would fail on every date: ${model} needs at least ${least} returns, but the window has ${settings.window}${growth}. ${mention("window", least, "Give")} or more, or leave the strategy out.`,
  );
}

function shortfallOf(plan: Plan, definition: Definition): Shortfall | undefined {
  const need = needOf(definition, plan.study.history.factors?.names.length);
  if (!need) return undefined;
  const { market, rows } = plan;
  let hardest = { least: 0, assets: 0 };
  let nearest = { row: rows[0], lack: Number.POSITIVE_INFINITY };
  for (const row of rows.toReversed()) {
    const assets = market.members(row).length;
    const least = need.least(assets);
    const lack = least - market.windowLength(row);
    if (!(lack > 0)) return undefined;
    if (least > hardest.least) hardest = { least, assets };
    if (lack < nearest.lack) nearest = { row, lack };
  }
  if (!lacksHistory(plan, definition, nearest.row)) return undefined;
  return { name: definition.name, model: need.words(countOf(hardest.assets, "asset")), least: hardest.least };
}

/** The returns that a strategy's model or covariance needs for so many assets, and what to call it. */
function needOf(
  definition: Definition,
  factors: number | undefined,
): { least(assets: number): number; words(assets: string): string } | undefined {
  const strategy = strategyOf(definition);
  if (!strategy) return undefined;
  const { model, covariance } = checkStrategy(strategy);
  if (covariance) {
    return {
      least: (assets) => leastReturns(covariance, assets),
      words: (assets) => `the ${covariance.covariance} covariance of ${assets}`,
    };
  }
  if (!model?.part.leastHistory) return undefined;
  const { horizon = DEFAULTS.horizon, parameters, part } = model;
  return {
    least: (assets) => part.leastHistory?.({ assets, horizon, parameters }, factors) ?? 0,
    words: (assets) => `the model ${part.name}, on ${assets} and over ${countOf(horizon, "period")},`,
  };
}

/** The model has the last word, since it needs less where assets are copies of one another or are left out of its fit. */
function lacksHistory(plan: Plan, definition: Definition, row: number): boolean {
  const date = new DecisionDate(plan, row);
  try {
    allocatorOf(definition, plan.market).allocate(date, new Float64Array(plan.market.assets.length));
    return false;
  } catch (error) {
    return isInputError(error);
  } finally {
    date.dispose();
  }
}
