import type { LpRow, LpSolver, LpVariable } from "../../contracts/lp-solver.ts";
import type { Case } from "../runner.ts";
import { type Answer, atLeast, atMost, between, demandSolves, equal, free, variable } from "./examples.ts";

const known =
  (sense: "minimise" | "maximise") =>
  (name: string, variables: LpVariable[], rows: LpRow[], answer: Answer): Case<LpSolver> => ({
    name,
    check: (solver) => demandSolves(solver, { sense, variables, rows }, answer),
  });
const minimum = known("minimise");
const maximum = known("maximise");
const costing = (...costs: number[]): LpVariable[] => costs.map((cost) => variable(cost));
const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const INFEASIBLE: Answer = { status: "infeasible" };
const UNBOUNDED: Answer = { status: "unbounded" };

/** Job j costs worker i (i + 1)(j + 1), so the best assignment reverses the order. Every vertex is degenerate. */
function assignment(size: number): Case<LpSolver> {
  const cells = upTo(size * size).map((cell) => [Math.floor(cell / size), cell % size]);
  const rows = [0, 1].flatMap((side) =>
    upTo(size).map((k) =>
      equal(
        cells.map((cell) => Number(cell[side] === k)),
        1,
      ),
    ),
  );
  return minimum(
    "a degenerate assignment problem",
    costing(...cells.map(([i, j]) => (i + 1) * (j + 1))),
    rows,
    {
      objective: (size * (size + 1) * (size + 2)) / 6,
    },
  );
}

function kleeMinty(size: number): Case<LpSolver> {
  const rows = upTo(size).map((i) => atMost([...upTo(i).map((j) => 2 ** (i - j + 1)), 1], 5 ** (i + 1)));
  return maximum("Klee and Minty's cube", costing(...upTo(size).map((j) => 2 ** (size - 1 - j))), rows, {
    objective: 5 ** size,
  });
}

// biome-ignore format: a case to a line or two reads as a table
export const KNOWN_ANSWERS: readonly Case<LpSolver>[] = [
  minimum("bounded variables and no rows", [variable(1, -2, 3), variable(-1, -2, 3)], [], { values: [-2, 3] }),
  minimum("free variables", [free(2), free(1)], [atLeast([1, 1], -3), atLeast([1, -1], -1)],
    { values: [-2, -1], duals: [1.5, 0.5] }),
  maximum("a fixed variable", [variable(5, 2, 2), variable(1)], [atMost([1, 1], 7)], { values: [2, 5], duals: [1] }),
  maximum("a variable with only an upper bound", [variable(-1, -Infinity, -1)], [atLeast([1], -4)], { values: [-4] }),
  maximum("variables that rest on either bound", [variable(3, 1, 2), variable(2, 1, 2), variable(1, 1, 2)],
    [atMost([1, 1, 1], 4.5)], { values: [2, 1.5, 1], duals: [2] }),
  minimum("a variable in no row", [variable(1), free(0), variable(-1, 0, 2)], [atLeast([1], 1)], { objective: -1 }),
  minimum("no costs", costing(0, 0), [equal([1, 1], 1), atLeast([1, -1], 0.5)], { objective: 0 }),
  minimum("equalities", [free(1), free(2)], [equal([1, 1], 3), equal([1, -1], 1)],
    { values: [2, 1], duals: [1.5, -0.5] }),
  minimum("redundant equalities", costing(1, 2, 4), [equal([1, 1, 0], 1), equal([0, 1, 1], 1), equal([1, 2, 1], 2)],
    { values: [0, 1, 0] }),
  minimum("empty and unbounded rows", costing(1), [between(-1, [], 1), atMost([1], Infinity), atLeast([2], 1)],
    { values: [0.5], duals: [0, 0, 0.5] }),
  maximum("entries out of order, zero, or in typed arrays", costing(1, 1, -1),
    [{ variables: Int32Array.of(2, 1, 0), coefficients: Float64Array.of(0, 4, 2), lower: -Infinity, upper: 2 }],
    { values: [1, 0, 0] }),
  minimum("the signs of duals when minimising", [free(2), free(-3)], [atLeast([1], 1), atMost([0, 1], 1)],
    { duals: [2, -3] }),
  maximum("the signs of duals when maximising", [free(-2), free(3)], [atLeast([1], 1), atMost([0, 1], 1)],
    { duals: [-2, 3] }),
  maximum("the duals of ranges, at either end", [free(1), free(-1)], [between(1, [2], 6), between(1, [0, 4], 6)],
    { values: [3, 0.25], duals: [0.5, -0.25] }),
  maximum("a degenerate vertex", costing(1, 1),
    [atMost([1], 1), atMost([0, 1], 1), atMost([1, 1], 2), atMost([1, 1], 2), atMost([2, 1], 3)], { values: [1, 1] }),
  assignment(8),
  minimum("Beale's cycling problem", costing(-0.75, 150, -0.02, 6),
    [atMost([0.25, -60, -0.04, 9], 0), atMost([0.5, -90, -0.02, 3], 0), atMost([0, 0, 1], 1)], { objective: -0.05 }),
  minimum("the dual of Beale's cycling problem", costing(0, 0, 1),
    [atLeast([0.25, 0.5], 0.75), atLeast([-60, -90], -150), atLeast([-0.04, -0.02, 1], 0.02), atLeast([9, 3], -6)],
    { objective: 0.05 }),
  minimum("Kuhn's cycling problem", costing(-2, -3, 1, 12),
    [atMost([-2, -9, 1, 9], 0), atMost([1 / 3, 1, -1 / 3, -2], 0), atMost([2, 3, -1, -12], 2)], { objective: -2 }),
  kleeMinty(8),
  minimum("infeasible rows", [free(1), free(1)], [atLeast([1, 1], 2), atMost([1], 0), atMost([0, 1], 1)], INFEASIBLE),
  minimum("infeasible through bounds", [variable(1, 0, 1), variable(1, 0, 1)], [equal([1, 1], 3)], INFEASIBLE),
  minimum("infeasible by a millionth", costing(1, 1), [atLeast([1, 1], 1.000001), atMost([1, 1], 1)], INFEASIBLE),
  minimum("infeasible crossed bounds", [variable(1, 2, 1)], [], INFEASIBLE),
  minimum("an infeasible empty row", costing(1), [atLeast([], 1)], INFEASIBLE),
  maximum("infeasible, with an infeasible dual too", costing(1, 1), [atLeast([1, -1], 1), atMost([1, -1], -1)],
    INFEASIBLE),
  minimum("unbounded with no rows", [free(1)], [], UNBOUNDED),
  maximum("unbounded along an edge", costing(1, 1), [between(2, [1, -1], 3)], UNBOUNDED),
  maximum("unbounded at a shallow slope", costing(1, -0.999999), [atMost([1, -1], 1)], UNBOUNDED),
  minimum("an unbounded region with an optimum", costing(1, 1), [atLeast([1, 2], 2)], { values: [0, 1] }),
];
