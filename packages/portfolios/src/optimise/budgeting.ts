import {
  checkedBudgets,
  entriesByName,
  inputError,
  listNames,
  mention,
  phrase,
  quote,
  type RiskOracle,
  suggestion,
  warning,
} from "@riskbudget/core";
import { type CheckedLoadings, refuseCollinear } from "../factors/loadings.ts";
import { resolveBudgets, shareOut } from "../mandate/budgets.ts";
import { excludedAssets, resolveMandate } from "../mandate/resolve-mandate.ts";
import { limitsOf, type Restriction } from "../mandate/restriction.ts";
import { spelt } from "../mandate/weight-bounds.ts";
import { within } from "../mandate/within.ts";
import { allowanceOf } from "./allowed.ts";
import { leastRatio } from "./least-ratio.ts";
import { longShort } from "./long-short.ts";
import { refusal } from "./options.ts";
import type { ExtendedMandate, OptimiseProblem } from "./problem.ts";
import { richardRoncalli } from "./richard-roncalli.ts";
import type { OptimisedSolution } from "./solution.ts";
import { type NamedExposure, type Task, warned } from "./task.ts";

/** Risk budgeting with shorts, with factors, or by Richard and Roncalli's definition. */
export function extendedBudgeting(
  problem: OptimiseProblem,
  oracle: RiskOracle,
  mandate: ExtendedMandate,
  loadings: CheckedLoadings | undefined,
  guess: Float64Array | undefined,
): OptimisedSolution {
  const importance = mandate.factorBudgets === undefined ? 0 : (mandate.factorImportance ?? 1);
  checkCombination(mandate, importance, loadings);
  const factorBudgets = loadings && within(["factorBudgets"], () => factorBudgetsOf(mandate, loadings));
  if (loadings && importance > 0) refuseCollinear(loadings);
  const base = { problem, oracle, loadings, factorBudgets };
  const task = importance < 1 ? withAssetBudgets(base, mandate) : withFactorsAlone(base, mandate);
  const { budgets = [], allowance } = task;
  const exposures: NamedExposure[] = [
    ...Array.from(budgets, (budget, asset) => {
      const sign = allowance.sides[asset];
      return {
        name: `${spelt(oracle.assets[asset])} ${sign > 0 ? ">" : "<"} 0`,
        asset,
        sign,
        budget: (1 - importance) * budget,
      };
    }),
    ...(loadings?.factors ?? []).map((factor, j) => ({
      name: `exposure to ${factor} > 0`,
      loadings: (loadings as CheckedLoadings).columns[j],
      budget: importance * (factorBudgets?.[j] ?? 0),
    })),
  ].filter(({ budget }) => budget > 0);
  if (importance === 1) return leastRatio(task, exposures, guess);
  return longShort(task, importance === 0, (free) =>
    mandate.constraintMethod ? richardRoncalli(task, exposures, free) : leastRatio(task, exposures, free),
  );
}

function checkCombination(
  mandate: ExtendedMandate,
  importance: number,
  loadings: CheckedLoadings | undefined,
): void {
  const { factorBudgets, factorImportance, short, allowShort, normalise, maxGross, constraintMethod } =
    mandate;
  const refuse = (option: keyof ExtendedMandate, when: unknown, text: ReturnType<typeof phrase>): void => {
    if (when) throw refusal(option, text);
  };
  const hasFactors = factorBudgets !== undefined;
  const assetBudgets = mandate.budgets ? "budgets" : "groupBudgets";
  refuse(
    "factorBudgets",
    hasFactors && !loadings,
    phrase`Factor budgets need each asset's loadings. Give ${mention("factors")} or ${mention("loadings")}.`,
  );
  refuse(
    "factorImportance",
    !hasFactors && factorImportance !== undefined,
    phrase`${mention("factorImportance")} weighs factor budgets, and there are none. ${mention("factorBudgets", undefined, "Give")}.`,
  );
  refuse(
    assetBudgets,
    importance === 1 && mandate[assetBudgets],
    phrase`Beside factor budgets, ${mention(assetBudgets)} counts only if ${mention("factorImportance")} is below 1. Lower that, or leave the assets' budgets out.`,
  );
  refuse(
    "allowShort",
    allowShort && !hasFactors,
    phrase`An asset with a budget needs a sign, since each choice of signs has a portfolio of its own. In place of ${mention("allowShort")}, name the shorts with ${mention("short")}.`,
  );
  refuse(
    "allowShort",
    allowShort && short,
    phrase`${mention("short")} fixes every sign, and ${mention("allowShort")} leaves them free. Give one of the two.`,
  );
  refuse(
    "maxGross",
    normalise && maxGross,
    phrase`Under ${mention("normalise", "gross")} the gross exposure is 1, so ${mention("maxGross")} has nothing to limit. Leave one out.`,
  );
  refuse(
    "constraintMethod",
    constraintMethod && (short || importance > 0),
    phrase`${mention("constraintMethod", "richard-roncalli")} is defined for long-only asset budgets, not with ${mention(short ? "short" : "factorBudgets")}. Leave one out.`,
  );
}

function factorBudgetsOf(
  { factorBudgets }: ExtendedMandate,
  { factors }: CheckedLoadings,
): Float64Array | undefined {
  if (factorBudgets === undefined) return undefined;
  if (factorBudgets === "equal") return checkedBudgets(undefined, factors);
  const given = new Map(entriesByName(factorBudgets, "the factor budgets"));
  for (const name of given.keys()) {
    if (!factors.includes(name))
      throw inputError(
        "unknown-factor",
        `Unknown factor ${quote(name)} in the factor budgets. ${suggestion(name, factors)}`,
      );
  }
  const lacking = factors.filter((factor) => !given.has(factor));
  if (lacking.length > 0)
    throw inputError(
      "missing-budget",
      `There is no budget for ${listNames(lacking)}. Give every factor one; a budget of 0 leaves its exposure free.`,
    );
  return checkedBudgets(
    factors.map((factor) => given.get(factor) as number),
    factors,
  );
}

function withFactorsAlone(base: Omit<Task, "allowance">, mandate: ExtendedMandate): Task {
  const allowance = allowanceOf(mandate, base.oracle);
  if (!mandate.normalise || !allowance.sides.includes(0)) return { ...base, allowance };
  // With free signs, weights of gross exposure 1 are no convex set. Only what holds at every size can be asked of them.
  const isZero = (bound: number): boolean => bound === 0 || !Number.isFinite(bound);
  const sized = allowance.restrictions.find((one) =>
    one.kind === "turnover"
      ? true
      : one.kind === "range"
        ? !isZero(one.min) || !isZero(one.max)
        : one.value !== 0,
  );
  if (!sized) return { ...base, allowance: { ...allowance, total: undefined } };
  throw refusal(
    "normalise",
    phrase`With free signs, [${sized.name}] cannot be proven optimal under ${mention("normalise", "gross")}. Let the weights add up to 1, or fix the signs with ${mention("short")}.`,
  );
}

/** An asset that has no budget, or no room under the constraints, is held at exactly 0. */
function withAssetBudgets(base: Omit<Task, "allowance">, { allowShort, ...mandate }: ExtendedMandate): Task {
  const { assets } = base.oracle;
  const budgetsOf = (
    groups: Parameters<typeof resolveBudgets>[2],
    held = (_: number): boolean => true,
  ): Float64Array =>
    checkedBudgets(shareOut(resolveBudgets(mandate, assets, groups), assets.length, held), assets);
  const allowance = allowanceOf(mandate, base.oracle, budgetsOf);
  const { lower, upper } = limitsOf(allowance.restrictions, allowance.sides);
  const hasRoom = (i: number): boolean => lower[i] !== 0 || upper[i] !== 0;
  const asked = budgetsOf(allowance.groups);
  const budgets = !mandate.short
    ? resolveMandate(mandate, base.oracle).budgets
    : asked.some((budget, i) => budget > 0 && hasRoom(i))
      ? budgetsOf(allowance.groups, hasRoom)
      : asked;
  const zeros = assets.flatMap((asset, i): Restriction[] =>
    budgets[i] > 0
      ? []
      : [
          {
            kind: allowance.sides[i] > 0 ? "max" : "min",
            name: `budget of ${spelt(asset)} = 0`,
            assets: [i],
            value: 0,
          },
        ],
  );
  const squeezed = assets.filter((_, i) => asked[i] > 0 && budgets[i] === 0);
  const task = {
    ...base,
    budgets,
    allowance: { ...allowance, restrictions: [...zeros, ...allowance.restrictions] },
  };
  return warned(
    task,
    ...(squeezed.length > 0 ? [excludedAssets(squeezed)] : []),
    ...(allowShort
      ? [
          warning(
            "shorts-unused",
            phrase`${mention("allowShort")} has no effect, since below a factor importance of 1 every asset has a budget, and so a sign. Name any shorts with ${mention("short")}.`,
          ),
        ]
      : []),
  );
}
