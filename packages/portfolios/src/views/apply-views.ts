import {
  checkOptions,
  type Diagnostic,
  diagnosed,
  failure,
  InputError,
  inputError,
  isInputError,
  joinWords,
  type OptionTable,
  quote,
  rounded,
  type Scenarios,
  show,
  warning,
} from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { namesOf, resolveGroups } from "../mandate/groups.ts";
import { type Comparison, checkViews, parseView } from "./parse-view.ts";
import { missOf, pool, type Requirement } from "./pool.ts";
import type { AppliedViews, ViewConflict, ViewOptions, ViewOutcome } from "./problem.ts";
import { covarianceOf, type Losses, lossesIn, quantityOf, toleranceOf } from "./statistics.ts";

const OPTIONS: OptionTable<ViewOptions> = {
  groups: true,
  periodsPerYear: { type: "number", label: "number of periods in a year", above: 0 },
};

/** A scenario's loss may stand in for a stated VaR if it is within this fraction of it. */
const NEAR = 0.05;
const PERIOD_HINT = 'A number is over the period of one scenario, unless the view ends in "a year".';

/**
 * Entropy pooling: gives the scenarios the probabilities nearest to their own under which views such as
 * `mean(A) = 0.0002`, `vol(A) >= 30% a year` or `es(Tech, 95%) = 6%` hold. A view that cannot be read throws an `InputError`.
 */
export function applyViews(
  scenarios: Scenarios,
  views: readonly string[],
  options: ViewOptions = {},
): AppliedViews | ViewConflict {
  if (typeof scenarios?.multiply !== "function")
    throw new InputError(
      "invalid-scenarios",
      `Views apply to scenarios made by Scenarios.fromReturns, not to ${show(scenarios)}.`,
    );
  checkViews(views);
  checkOptions(options, OPTIONS, "applyViews");
  const { assets, count } = scenarios;
  const names = namesOf(assets, resolveGroups(options.groups, assets));
  const lossesOf = lossesIn(scenarios, names);
  const prior = scenarios.probabilities ?? new Float64Array(count).fill(1 / count);
  const stated = views.flatMap((view, position) => {
    try {
      return parseView(view, names, options.periodsPerYear).map((one) => checkVarying(one, lossesOf, prior));
    } catch (error) {
      if (isInputError(error)) error.path ??= ["views", position];
      throw error;
    }
  });
  const requirements = stated.map((one) => requirementOf(one, lossesOf, prior));
  const found = pool(requirements, lossesOf, prior);
  if (!found) return conflictOf(requirements, lossesOf, prior);

  const viewed = scenarios.reweighted(found);
  const posterior = found === prior ? prior : (viewed.probabilities ?? found);
  const outcomes = stated.map((comparison, i): ViewOutcome => {
    const { view, quantity, annual, min, max } = comparison;
    const value = quantityOf(comparison, lossesOf, posterior);
    return {
      view,
      quantity,
      annual,
      ...(Number.isFinite(min) && { min }),
      ...(Number.isFinite(max) && { max }),
      prior: quantityOf(comparison, lossesOf, prior),
      posterior: value,
      ...(missOf({ ...requirements[i], min, max }, value) !== 0 && { nearest: true }),
    };
  });
  // The last word is with the probabilities that are handed out.
  const missed = requirements.filter((one, i) => missOf(one, outcomes[i].posterior) !== 0);
  if (missed.length > 0) return infeasible([...new Set(missed.map(({ view }) => view))]);
  const summary = { outcomes, ...entropies(prior, posterior) };
  return {
    status: "optimal",
    scenarios: found === prior ? scenarios : viewed,
    ...summary,
    ...diagnosed(doubtsOf(summary)),
  };
}

function checkVarying(comparison: Comparison, lossesOf: Losses, prior: Float64Array): Comparison {
  const constant = comparison.terms
    .flatMap(({ kind, names }) => (kind === "correlation" ? names : []))
    .find(
      (name) =>
        covarianceOf(lossesOf(name), lossesOf(name), prior) <= (1e-9 * dot(lossesOf(name), prior)) ** 2,
    );
  if (constant === undefined) return comparison;
  throw inputError(
    "invalid-view",
    `In the view ${quote(comparison.view)}: ${quote(constant)} never varies, so it has no correlation.`,
    { assets: [constant] },
  );
}

/** A VaR is always some scenario's loss, so an equality moves to the nearest, if that is near. */
function requirementOf(comparison: Comparison, lossesOf: Losses, prior: Float64Array): Requirement {
  const requirement = { ...comparison, tolerance: toleranceOf(comparison, lossesOf, prior) };
  const { terms, min, max } = comparison;
  if (terms[0].kind !== "var" || min !== max) return requirement;
  const nearest = lossesOf(terms[0].names[0]).reduce((best, loss, j) => {
    const value = terms[0].coefficient * loss;
    return prior[j] > 0 && Math.abs(value - min) < Math.abs(best - min) ? value : best;
  }, Number.POSITIVE_INFINITY);
  return Math.abs(nearest - min) <= NEAR * Math.abs(min)
    ? { ...requirement, min: nearest, max: nearest }
    : requirement;
}

function entropies(
  prior: Float64Array,
  posterior: Float64Array,
): Pick<AppliedViews, "relativeEntropy" | "effectiveScenarios" | "priorEffectiveScenarios"> {
  let relative = 0;
  let after = 0;
  let before = 0;
  let logPrior = 0;
  for (let j = 0; j < prior.length; j++) {
    if (prior[j] === 0) continue;
    if (j === 0 || prior[j] !== prior[j - 1]) logPrior = Math.log(prior[j]);
    before -= prior[j] * logPrior;
    if (posterior[j] === 0) continue;
    const log = Math.log(posterior[j]);
    after -= posterior[j] * log;
    relative += posterior[j] * (log - logPrior);
  }
  return {
    relativeEntropy: Math.max(0, relative),
    effectiveScenarios: Math.exp(after),
    priorEffectiveScenarios: Math.exp(before),
  };
}

function doubtsOf({
  outcomes,
  effectiveScenarios: left,
  priorEffectiveScenarios: before,
}: Pick<AppliedViews, "outcomes" | "effectiveScenarios" | "priorEffectiveScenarios">): Diagnostic[] {
  const doubts = outcomes
    .filter(({ nearest }) => nearest)
    .map(({ view, posterior }) =>
      warning(
        "view-not-exact",
        `The view ${quote(view)} is met only as ${rounded(posterior, 6)}, since a VaR is the loss of some scenario, and that is the nearest.`,
        { option: "views" },
      ),
    );
  if (left >= before / 10 && (left >= 250 || left >= before / 2)) return doubts;
  const text = `The views leave in effect ${rounded(left, 3)} of ${Math.round(before)} scenarios, so the result rests on few of them. Soften the views, or use more scenarios. ${PERIOD_HINT}`;
  return [...doubts, warning("few-effective-scenarios", text, { option: "views" })];
}

/** Drops each view in turn that the conflict does not need. */
function conflictOf(
  requirements: readonly Requirement[],
  lossesOf: Losses,
  prior: Float64Array,
): ViewConflict {
  let kept = requirements;
  for (const view of new Set(requirements.map((one) => one.view))) {
    const others = kept.filter((one) => one.view !== view);
    if (!pool(others, lossesOf, prior)) kept = others;
  }
  const isVar = kept.some(({ terms, min, max }) => terms[0].kind === "var" && min === max);
  return infeasible(
    [...new Set(kept.map(({ view }) => view))],
    isVar ? " A VaR is the loss of some scenario, so try >= or <=." : "",
  );
}

function infeasible(conflict: string[], hint = ""): ViewConflict {
  const listed = joinWords(conflict.map((view) => `"${view}"`));
  const subject = conflict.length === 1 ? `the view ${listed}` : `the views ${listed} together`;
  const message = `These scenarios cannot meet ${subject}: views only reweight the scenarios, and add none. ${PERIOD_HINT}${hint}`;
  const cause = failure("infeasible-views", message, { option: "views", constraints: conflict });
  return { status: "infeasible", conflict, message, ...diagnosed([cause]) };
}
