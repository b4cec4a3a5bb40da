import type { LpRow, LpVariable } from "../contracts/lp-solver.ts";
import { descends, feasiblePoint, type Programme, provesInfeasible } from "./proofs.ts";
import type { Verdict } from "./scaled-model.ts";

/** Minimise the total by which the rows are missed. Its duals are Farkas multipliers if that total is positive. */
function leastViolation(programme: Programme): Programme {
  const variables = programme.variables.map(({ lower, upper }) => ({ cost: 0, lower, upper }));
  const rows = programme.rows.map(({ lower, upper, ...row }) => {
    const signs = [...(lower > -Infinity ? [1] : []), ...(upper < Infinity ? [-1] : [])];
    const misses = signs.map(() => variables.push({ cost: 1, lower: 0, upper: Infinity }) - 1);
    return {
      variables: Array.from(row.variables).concat(misses),
      coefficients: Array.from(row.coefficients).concat(signs),
      lower,
      upper,
    };
  });
  return { variables, rows };
}

/** Minimise the cost over the directions, within a unit box, that can be followed for ever. */
function steepestRay({ variables, rows }: Programme): Programme {
  const receding = <Bounded extends LpRow | LpVariable>(bounded: Bounded, reach: number): Bounded => ({
    ...bounded,
    lower: bounded.lower > -Infinity ? 0 : -reach,
    upper: bounded.upper < Infinity ? 0 : reach,
  });
  return {
    variables: variables.map((variable) => receding(variable, 1)),
    rows: rows.map((row) => receding(row, Infinity)),
  };
}

/** Proves why a programme has no optimum, if it has none, from two programmes that always have one. */
export function diagnose(
  programme: Programme,
  solve: (programme: Programme) => Verdict,
): Verdict | undefined {
  const nearest = solve(leastViolation(programme));
  if (nearest.status !== "optimal") return undefined;
  if (provesInfeasible(programme, nearest.duals)) return { status: "infeasible" };
  if (!feasiblePoint(programme, nearest.values.slice(0, programme.variables.length))) return undefined;
  const ray = solve(steepestRay(programme));
  return ray.status === "optimal" && descends(programme, ray.values) ? { status: "unbounded" } : undefined;
}
