import {
  diagnosed,
  diagnosticsOf,
  failure,
  joinWords,
  type Parameter,
  phrase,
  phraseOf,
  pickOptions,
  type Solution,
} from "@riskbudget/core";
import type { ResolvedMandate } from "../mandate/resolve-mandate.ts";
import { optionError } from "../option-error.ts";

/** What `rockafellarUryasev()` and `sgd()` return. An algorithm is passed in, so that only its users bundle it. */
export interface Algorithm {
  /** Its name in messages, such as "sgd". */
  readonly name: string;
}

/** The side of an algorithm that `riskBudget` sees. */
export interface Runnable<Problem> extends Algorithm {
  /** The options of `riskBudget` that it would ignore. */
  readonly refuses: Readonly<Record<string, Parameter | true>>;
  solve(problem: Problem, mandate: ResolvedMandate): Solution;
}

/** Any other member is an option that was added afterwards, which the algorithm would not see. */
const MEMBERS = ["name", "refuses", "solve"];

/** Refuses what is no algorithm, and options that the algorithm would ignore. */
export function checkedAlgorithm<Problem extends object>(
  algorithm: Algorithm,
  problem: Problem,
): Runnable<Problem> {
  const runnable = algorithm as Runnable<Problem>;
  if (typeof runnable?.solve !== "function" || Object.keys(runnable).some((key) => !MEMBERS.includes(key))) {
    throw optionError(
      "algorithm",
      "Give algorithm: sgd() or rockafellarUryasev(), imported beside riskBudget, with nothing added to it. For cutting planes, leave it out.",
      { code: "unknown-algorithm" },
    );
  }
  const unused = Object.keys(pickOptions(problem, runnable.refuses));
  if (unused.length === 0) return runnable;
  const other = unused.includes("sampler") || unused.includes("assets") ? "sgd" : "cutting-plane";
  throw optionError(
    unused[0],
    `The algorithm ${runnable.name} has no use for ${joinWords(unused)}. Leave that out, or choose the algorithm ${other}.`,
  );
}

/** Only plain cutting planes take a measure with its mean removed, so advice to remove it has to say so. */
export function withRoute(solution: Solution): Solution {
  if (solution.status !== "no-solution") return solution;
  const diagnostics = diagnosticsOf(solution);
  const cause = diagnostics.at(-1);
  if (cause?.code !== "mean-outweighs-risk") return solution;
  const advice = phrase`${phraseOf(cause)} Removing the mean needs the algorithm cutting-plane.`;
  const routed = failure("mean-outweighs-risk", advice, cause);
  return { ...solution, message: routed.message, ...diagnosed(diagnostics.with(-1, routed)) };
}
