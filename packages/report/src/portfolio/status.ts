import type { Solution } from "@riskbudget/core";
import type { ClassicalSolution } from "@riskbudget/portfolios";
import type { StrategySolution } from "@riskbudget/strategies";
import { countOf } from "../format.ts";
import { list, notice } from "../frame/blocks.ts";
import type { Html } from "../frame/html.ts";

/** What was found and how far it can be trusted, in a box at the top of the page. */
export function statusNotice(solution: Solution | ClassicalSolution | StrategySolution): Html {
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
          ? `The objective is proven to be within a relative gap of ${solution.gap.toExponential(1)} of the best possible, in ${countOf(solution.iterations, "iteration")}.`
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
        `${solution.message} Their shares may miss the budgets.`,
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
