import {
  assetScales,
  type Diagnostic,
  diagnosed,
  diagnosticsOf,
  failure,
  joinWords,
  mention,
  NO_RISK,
  type Phrase,
  phrase,
  quote,
  rounded,
  roundedPercent,
} from "@riskbudget/core";
import { grossOf, type NoOptimum } from "@riskbudget/cutting-plane";
import { dot, largestAbsolute } from "@riskbudget/numerics";
import type { Conflict } from "../mandate/conflict.ts";
import { isAllowed } from "./feasible.ts";
import type { OptimisedBase, OptimisedConflict, OptimisedWitness } from "./solution.ts";
import type { Task } from "./task.ts";

/** A risk or a mean below this share of the assets' own scales explains nothing. */
const NEGLIGIBLE = 1e-5;

export function baseOf(
  { oracle, allowance, budgets }: Task,
  iterations: number,
  ...others: Diagnostic[]
): OptimisedBase {
  return {
    measure: oracle.name,
    assets: oracle.assets,
    ...(budgets && { budgets: Array.from(budgets) }),
    iterations,
    ...diagnosed([...diagnosticsOf(oracle), ...allowance.warnings, ...others]),
  };
}

export function infeasible(
  task: Task,
  { conflict, message }: { conflict: Conflict["conflict"]; message: string | Phrase },
  code = "conflicting-constraints",
  iterations = 0,
): OptimisedConflict {
  const cause = failure(code, message, { constraints: conflict });
  return { status: "infeasible", ...baseOf(task, iterations, cause), conflict, message: cause.message };
}

/** `explain` gets the positions, scaled to a gross exposure of 1, in words, and their risk. */
export function witnessed(
  task: Task,
  positions: Float64Array,
  iterations: number,
  explain: (holdings: string, risk: number, witness: Float64Array) => [code: string, text: string | Phrase],
): OptimisedWitness {
  const { assets } = task.oracle;
  const gross = grossOf(positions);
  const witness = positions.map((position) => position / gross);
  const risk = task.oracle.evaluate(witness, new Float64Array(witness.length));
  const held = Array.from(witness.keys())
    .filter((i) => Math.abs(witness[i]) > 1e-4 / witness.length)
    .sort((i, j) => Math.abs(witness[j]) - Math.abs(witness[i]));
  const holdings = joinWords(
    held.map((i) => `${quote(assets[i])} (${roundedPercent(witness[i])})`),
    5,
  );
  const cause = failure(...explain(holdings, risk, witness), { assets: held.map((i) => assets[i]) });
  return {
    status: "no-solution",
    ...baseOf(task, iterations, cause),
    witness: Array.from(witness),
    risk,
    message: cause.message,
  };
}

/** `gain` says what improves without end. */
export function unbounded(
  task: Task,
  direction: Float64Array,
  iterations: number,
  gain: string,
): OptimisedWitness {
  return witnessed(task, direction, iterations, (holdings) => [
    "unbounded",
    phrase`The problem is unbounded: ${gain} with ever more of the long–short position ${holdings}, which costs nothing. Limit the shorts with ${mention("maxGross")} or ${mention("minWeight")}.`,
  ]);
}

export function withoutOptimum(task: Task, outcome: NoOptimum, iterations: number): OptimisedWitness {
  if ("unbounded" in outcome) return unbounded(task, outcome.unbounded, iterations, "the risk keeps falling");
  const { oracle, problem } = task;
  const budgeting = (problem.objective ?? "risk-budget") === "risk-budget";
  const opening = budgeting ? "No risk budgeting portfolio exists" : "The ratio has no maximum";
  return witnessed(task, simplest(task, outcome.riskless), iterations, (holdings, risk, witness) => {
    const sizes = witness.map(Math.abs);
    const negligible = NEGLIGIBLE * dot(assetScales(oracle), sizes);
    const finding = `${opening}, because the portfolio of ${holdings} has`;
    if (dot(oracle.spreads, sizes) <= negligible)
      return [
        "constant-return",
        `${finding} the same return in every scenario, like cash. Leave it out, and hold it beside the portfolio.`,
      ];
    const amount = `${risk < -negligible ? `a risk of ${rounded(risk)}` : "no risk"} under ${oracle.name}`;
    const gain = oracle.meanLosses ? -dot(oracle.meanLosses, witness) : 0;
    if (gain > negligible && (oracle.evaluateDemeaned?.(witness, sizes) ?? 0) > negligible)
      return [
        "mean-outweighs-risk",
        phrase`${finding} ${amount}: its mean return of ${rounded(gain)} outweighs its losses. Remove the mean from the risk (${mention("demean")}), use more scenarios, or limit the weights.`,
      ];
    return [
      "riskless-hedge",
      `${finding} ${amount}. Leave out assets that hedge one another, use more scenarios, or limit the weights.`,
    ];
  });
}

/** The largest position alone, if that is allowed and riskless too, as cash is. */
function simplest(task: Task, positions: Float64Array): Float64Array {
  const { allowance } = task;
  const sizes = positions.map(Math.abs);
  const largest = sizes.indexOf(largestAbsolute(sizes));
  const alone = positions.map((position, i) => (i === largest ? Math.sign(position) : 0));
  return isRiskless(task, alone) && isAllowed(alone, allowance.restrictions, allowance) ? alone : positions;
}

export function isRiskless({ oracle }: Task, positions: Float64Array): boolean {
  const risk = oracle.evaluate(positions, new Float64Array(positions.length));
  return risk <= NO_RISK * dot(assetScales(oracle), positions.map(Math.abs));
}
