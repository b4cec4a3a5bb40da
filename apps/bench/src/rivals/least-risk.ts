import type { LpRow } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { highs } from "@riskbudget/solver-highs";
import type { Answer, Limits } from "../grid/contender.ts";
import type { Problem } from "../grid/problem.ts";
import { ipoptRun } from "./ipopt-driver.ts";
import { linearModel } from "./ipopt-linear.ts";
import { type Programme, programmeOf, type Term } from "./programme.ts";
import { type ScaledProblem, scaled } from "./scaling.ts";

/** The least risk of long-only weights that add up to at least their sum at v = 1. A positive risk makes that bind. */
function leastRiskProgramme(problem: ScaledProblem): Programme {
  const programme = programmeOf(problem);
  const units = problem.weightsOf(new Float64Array(problem.dimension).fill(1));
  const mean = sum(units) / units.length;
  const total = programme.add({ cost: 0, start: units.length, least: units.length });
  programme.equalities.add([...units.map((unit, i): Term => [i, unit / mean]), [total, -1]]);
  return programme;
}

export function leastRiskOnIpopt(original: Problem, limits: Limits): () => Answer {
  const problem = scaled(original);
  const model = linearModel(problem, leastRiskProgramme(problem));
  return ipoptRun(
    problem,
    { ...model, kind: "plain", options: { ...model.options, hessian_constant: "yes" } },
    limits,
  );
}

/** HiGHS has no time limit here, so give it only what it can finish. */
export async function leastRiskOnHighs(original: Problem): Promise<() => Answer> {
  const problem = scaled(original);
  const { variables: given, equalities, inequalities } = leastRiskProgramme(problem);
  const variables = given.map(({ cost, nonNegative, least }, i) => ({
    cost,
    lower: least ?? (nonNegative || i < problem.dimension ? 0 : Number.NEGATIVE_INFINITY),
    upper: Number.POSITIVE_INFINITY,
  }));
  const rows = [equalities, inequalities].flatMap((forms): LpRow[] => {
    const upper = forms === equalities ? 0 : Number.POSITIVE_INFINITY;
    const built = Array.from({ length: forms.count }, () => ({
      variables: [] as number[],
      coefficients: [] as number[],
      lower: 0,
      upper,
    }));
    for (const [k, row] of forms.rows.entries()) {
      built[row].variables.push(forms.columns[k]);
      built[row].coefficients.push(forms.values[k]);
    }
    return built;
  });
  const solver = await highs();
  return () => {
    const model = solver.createModel({ sense: "minimise", variables });
    model.addRows(rows);
    const result = model.solve();
    model.dispose();
    return result.status === "optimal"
      ? { outcome: "solved", weights: problem.weightsOf(result.values) }
      : { outcome: "failed" };
  };
}
