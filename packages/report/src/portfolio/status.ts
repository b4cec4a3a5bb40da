import type { Solution } from "@riskbudget/core";
import type { ClassicalSolution, OptimisedSolution } from "@riskbudget/portfolios";
import type { StrategySolution } from "@riskbudget/strategies";
import { countOf, significant } from "../format.ts";
import { list, notice, sentences } from "../frame/blocks.ts";
import type { Html } from "../frame/html.ts";

/** What each objective's gap is a gap in, and from what. */
const PROVEN: Readonly<Record<string, readonly [subject: string, best: string]>> = {
  "min-risk": ["risk", "least"],
  "max-ratio": ["ratio of expected return to risk", "highest"],
  "max-diversification": ["diversification ratio", "highest"],
  "max-return": ["expected return", "highest"],
};

function proofOf(
  {
    objectiveName = "",
    iterations,
    assumedGross,
  }: { objectiveName?: string; iterations: number; assumedGross?: number },
  gap: number,
): string {
  const [subject, best] = Object.hasOwn(PROVEN, objectiveName)
    ? PROVEN[objectiveName]
    : ["objective", "best"];
  return sentences(
    `The ${subject} is proven to be within a relative gap of ${gap.toExponential(1)} of the ${best} possible${objectiveName === "max-return" ? " within the limit on risk" : ""}, in ${countOf(iterations, "iteration")}.`,
    assumedGross !== undefined &&
      `Nothing limits the short positions, so the proof covers portfolios with a gross exposure of up to ${significant(100 * assumedGross, 4)}%.`,
  );
}

/** What was found and how far it can be trusted, in a box at the top of the page. */
export function statusNotice(
  solution: Solution | ClassicalSolution | StrategySolution | OptimisedSolution,
): Html {
  if ("rule" in solution && solution.rule)
    return notice(
      "caution",
      "Set by a rule, with no proof.",
      "The weights follow the rule exactly. It makes no claim that they are the best.",
    );
  switch (solution.status) {
    case "optimal":
      return notice(
        "good",
        "Optimal.",
        "gap" in solution && solution.gap !== undefined
          ? proofOf(solution, solution.gap)
          : "The weights meet the conditions of optimality.",
      );
    case "approximate":
      return notice(
        "caution",
        "Approximate, with no proof.",
        solution.draws === undefined
          ? "The weights are an estimate."
          : `The weights and their risk are estimates by stochastic gradient, from ${countOf(solution.draws, "draw")} with seed ${solution.seed}.`,
      );
    case "stopped":
      return notice(
        "bad",
        "Stopped before the proof was complete.",
        sentences(
          solution.message,
          ("budgets" in solution || "factors" in solution) && "Their shares may miss the budgets.",
        ),
      );
    case "no-solution":
      return notice("bad", "No solution.", solution.message);
    case "infeasible":
      return notice(
        "bad",
        "Infeasible.",
        solution.message,
        " The conflict lies in:",
        list(solution.conflict),
      );
  }
}
