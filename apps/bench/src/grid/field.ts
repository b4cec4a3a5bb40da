import type { Recorder } from "../output/recorder.ts";
import { type Contender, contenderNames, loadContender } from "./contender.ts";
import type { Field } from "./contest.ts";
import type { Plan } from "./plan.ts";
import { measureNamed } from "./problem.ts";

/** The plan's contenders that can run here, ours first. Each one's version, or the reason for its absence, is recorded. */
export async function fieldOf(
  plan: Pick<Plan, "contenders" | "measures" | "timeLimit">,
  recorder: Recorder,
): Promise<Field> {
  const entrants: [string, Contender][] = [];
  for (const name of plan.contenders ?? contenderNames()) {
    const contender = await loadContender(name);
    if (!plan.measures.map(measureNamed).some(contender.supports)) continue;
    const state = contender.install();
    if ("missing" in state) recorder.notice(`${name} was not run: ${state.missing}`);
    else {
      recorder.version(name, state.version);
      entrants.push([name, contender]);
    }
  }
  entrants.sort(([, a], [, b]) => Number(a.rival) - Number(b.rival));
  return { contenders: new Map(entrants), timeLimit: plan.timeLimit };
}
