import type { LpSolver } from "../../contracts/lp-solver.ts";
import { type Case, demand } from "../runner.ts";
import { atMost, demandAnswer, demandSolves, type Example, variable, withModel } from "./examples.ts";

const SOLVES = 2000;
const WARM_UP = 200;
/** A backend that kept each model or each dropped row would grow by several times this. */
const ALLOWED_GROWTH = 2 ** 21;

/** Node's count of live bytes, WebAssembly memories included. It is asked for at run time, so browsers can load this. */
export function nodeMemoryInUse(): number {
  const host = globalThis.process;
  demand(host?.getBuiltinModule !== undefined, "memory cannot be measured here: pass the option memoryInUse");
  host.getBuiltinModule("v8").setFlagsFromString("--expose-gc");
  const collect: () => void = host.getBuiltinModule("vm").runInNewContext("gc");
  // Array buffers are freed one collection late.
  collect();
  collect();
  const { heapUsed, external } = host.memoryUsage();
  return heapUsed + external;
}

function demandNoGrowth(memoryInUse: () => number, solve: (round: number) => void): void {
  for (let round = 0; round < WARM_UP; round++) solve(round);
  const before = memoryInUse();
  for (let round = 0; round < SOLVES; round++) solve(round);
  const growth = memoryInUse() - before;
  demand(growth <= ALLOWED_GROWTH, `memory grew by ${Math.round(growth / 1024)} KiB in ${SOLVES} solves`);
}

const WIDTH = 20;
const HEIGHT = 12;

/** Maximise Σx under rows whose first is Σx ≤ `limit`, and whose others are slack. */
function packing(limit: number): Example {
  const row = (i: number): number[] =>
    Array.from({ length: WIDTH }, (_, j) => 1 + ((i * (j + 1)) % HEIGHT) / HEIGHT);
  return {
    sense: "maximise",
    variables: row(0).map((cost) => variable(cost)),
    rows: Array.from({ length: HEIGHT }, (_, i) => atMost(row(i), limit * (1 + i))),
  };
}

export function leakCases(memoryInUse: () => number): Case<LpSolver>[] {
  const everyRow = Array.from({ length: HEIGHT }, (_, i) => i);
  return [
    {
      name: "thousands of models without a leak",
      check: (solver) =>
        demandNoGrowth(memoryInUse, (round) =>
          demandSolves(solver, packing(1 + round), { objective: 1 + round }),
        ),
    },
    {
      name: "thousands of solves of one model without a leak",
      check: (solver) =>
        withModel(solver, packing(1), (model) =>
          demandNoGrowth(memoryInUse, (round) => {
            const example = packing(1 + (round % 7));
            model.addRows(example.rows);
            model.dropRows(everyRow);
            demandAnswer(example, model.solve(), { objective: 1 + (round % 7) });
          }),
        ),
    },
  ];
}
