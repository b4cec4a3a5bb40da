import { basename } from "node:path";
import { InputError } from "@riskbudget/core";
import { readScenarios } from "@riskbudget/io";
import { fileSources } from "@riskbudget/io/node";
import type { Finding } from "../finding.ts";
import { type Contest, holdContest } from "../grid/contest.ts";
import { fieldOf } from "../grid/field.ts";
import { gridFindings } from "../grid/findings.ts";
import { drawInstance, type Instance, problemOn } from "../grid/instances.ts";
import { type Cell, cellsOf } from "../grid/plan.ts";
import { type CellResult, cellResult } from "../grid/standings.ts";
import type { SuiteOptions } from "../suite.ts";

/** A cell, and a way to make each of its instances when its turn comes. */
type Fixture = readonly [cell: Cell, instances: readonly (() => Instance)[]];

async function fixturesOf({ plan, file, recorder }: SuiteOptions): Promise<Fixture[]> {
  if (file === undefined)
    return cellsOf(plan).map((cell) => [cell, plan.seeds.map((seed) => () => drawInstance(cell, seed))]);
  const { scenarios, warnings } = await readScenarios(await fileSources([file]));
  for (const warning of warnings) recorder.notice(warning);
  return plan.measures.map((measure) => [
    { data: basename(file), measure, dimension: scenarios.assets.length, scenarios: scenarios.count },
    [() => ({ problem: problemOn(scenarios, measure) })],
  ]);
}

/** Our solvers and their rivals on the paper's grid, on hedged data or on a user's file. */
export async function* gridSuite(options: SuiteOptions): AsyncIterable<Finding> {
  const { plan, recorder } = options;
  const fixtures = await fixturesOf(options);
  const field = await fieldOf(plan, recorder);
  if (field.contenders.size === 0)
    throw new InputError(
      "no-contenders",
      "None of these contenders can run these measures here. Choose others.",
    );
  recorder.notice("MOSEK was not run: it needs a licence.");
  const cells: CellResult[] = [];
  for (const [cell, instances] of fixtures) {
    const contests: Contest[] = [];
    for (const make of instances) contests.push(await holdContest(make(), field));
    const result = cellResult(cell, contests);
    cells.push(result);
    await recorder.cell(result, `${cells.length}/${fixtures.length}`);
  }
  yield* gridFindings(cells);
}
