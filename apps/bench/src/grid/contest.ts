import { riskBudget } from "@riskbudget/portfolios";
import { shareError } from "../judge/closed-form.ts";
import { objectiveOf, provenBound, provesNoSolution } from "../judge/judge.ts";
import type { Contender } from "./contender.ts";
import { type Instance, withoutMean } from "./instances.ts";
import { runIsolated } from "./isolated.ts";
import type { Measurement } from "./measure-run.ts";
import { sourceOf } from "./ours.ts";
import { CHAMPION, TOLERANCE } from "./plan.ts";
import type { Problem } from "./problem.ts";

/** The judge tells no errors apart below this, and the bound is proven ten times as closely. */
export const RESOLUTION = 1e-11;

export interface Run extends Omit<Measurement, "weights"> {
  readonly contender: string;
  readonly rival: boolean;
  /** 1 − the best proven bound / the objective at its weights. */
  readonly error?: number;
  /** The largest relative miss of a budget, under the closed form. */
  readonly shareError?: number;
  /** For a rival that was the more accurate: our default solver again, with the rival's error as its tolerance. */
  readonly rematch?: Run;
}

/** Every contender on one instance. */
export interface Contest {
  readonly seed?: number;
  /** If not, the runs are on the same data with the mean removed; if that has no solution either, there are none. */
  readonly hasSolution: boolean;
  readonly bound?: number;
  readonly runs: readonly Run[];
}

export interface Field {
  readonly contenders: ReadonlyMap<string, Contender>;
  readonly timeLimit: number;
}

/** Our solver finds the evidence, for a bound or against a solution, and the judge accepts it or not. */
export function boundOn(problem: Problem): number | undefined {
  const source = sourceOf(problem)();
  const solution = riskBudget({
    ...source,
    tolerance: RESOLUTION / 10,
    stress: source.scenarios !== undefined,
  });
  source.scenarios?.dispose();
  if (solution.status === "no-solution" && provesNoSolution(problem, solution.witness)) return undefined;
  const evidence = "lowerBound" in solution ? [solution.stress ?? Float64Array.from(solution.weights)] : [];
  const bound = provenBound(problem, evidence);
  if (bound > 0) return bound;
  throw new Error(`The judge does not accept the evidence of a solve that ended as ${solution.status}.`);
}

function judged(
  { problem, law }: Instance,
  bound: number,
  { weights, ...measurement }: Measurement,
): Omit<Run, "contender" | "rival"> {
  const objective = weights && objectiveOf(problem, weights);
  if (weights && objective !== undefined)
    return {
      ...measurement,
      error: 1 - bound / objective,
      shareError: law && shareError(law, problem.measure, weights),
    };
  if (measurement.outcome !== "solved") return measurement;
  return { ...measurement, outcome: "failed", message: "weights that are not all positive" };
}

export function asAccurate(run: Run, other: Run): boolean {
  return (run.error ?? 1) <= (other.error ?? 1) + RESOLUTION;
}

async function runsOn(instance: Instance, bound: number, field: Field): Promise<Run[]> {
  const { problem } = instance;
  async function run(contender: string, rival: boolean, tolerance: number): Promise<Run> {
    const measurement = await runIsolated({
      contender,
      problem,
      limits: { tolerance, seconds: field.timeLimit },
    });
    return { contender, rival, ...judged(instance, bound, measurement) };
  }
  const runs: Run[] = [];
  for (const [name, { rival, supports }] of field.contenders)
    if (supports(problem.measure)) runs.push(await run(name, rival, TOLERANCE));
  const champion = runs.find(({ contender }) => contender === CHAMPION);
  for (const [k, other] of runs.entries()) {
    if (champion?.outcome !== "solved" || !other.rival || asAccurate(champion, other)) continue;
    runs[k] = { ...other, rematch: await run(CHAMPION, false, Math.max(other.error ?? 0, RESOLUTION)) };
  }
  return runs;
}

export async function holdContest(drawn: Instance, field: Field): Promise<Contest> {
  const { seed } = drawn;
  const bound = boundOn(drawn.problem);
  if (bound !== undefined) return { seed, hasSolution: true, bound, runs: await runsOn(drawn, bound, field) };
  if (drawn.problem.measure.kind === "volatility") return { seed, hasSolution: false, runs: [] };
  const centred = withoutMean(drawn);
  const centredBound = boundOn(centred.problem);
  const runs = centredBound === undefined ? [] : await runsOn(centred, centredBound, field);
  return { seed, hasSolution: false, bound: centredBound, runs };
}
