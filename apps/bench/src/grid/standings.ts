import { median } from "../timing.ts";
import { asAccurate, type Contest, RESOLUTION, type Run } from "./contest.ts";
import { type Cell, CHAMPION, TOLERANCE } from "./plan.ts";

const MEDIANS = [
  "milliseconds",
  "cpuMilliseconds",
  "firstMilliseconds",
  "passes",
  "iterations",
  "peakMegabytes",
  "shareError",
] as const;

/** One contender in one cell: medians over the seeds on which it did not fail. A time-out counts as the time it ran. */
export interface Standing extends Pick<Run, "contender" | "rival" | (typeof MEDIANS)[number]> {
  readonly runs: number;
  readonly timedOut: number;
  /** The message of each failed run. */
  readonly failures: readonly string[];
  /** The runs that ended in time, and within the tolerance by the judge. */
  readonly accurate: number;
  readonly worstError?: number;
  /** A rival's time over that of our default solver at equal or better accuracy. With time-outs it is a floor. */
  readonly lead?: number;
}

export interface CellResult extends Cell {
  readonly withoutSolution: number;
  readonly standings: readonly Standing[];
  readonly contests: readonly Contest[];
}

function known(
  values: readonly (number | undefined)[],
  summarise: (values: number[]) => number,
): number | undefined {
  const present = values.filter((value) => value !== undefined);
  return present.length > 0 ? summarise(present) : undefined;
}

/** Zero where we did not reach the rival's accuracy, and nothing where the rival failed. */
function leadOver(rival: Run, { runs }: Contest): number | undefined {
  const ours = rival.rematch ?? runs.find(({ contender }) => contender === CHAMPION);
  if (!ours || rival.outcome === "failed" || rival.milliseconds === undefined) return undefined;
  const matched = ours.outcome === "solved" && asAccurate(ours, rival);
  return matched && ours.milliseconds ? rival.milliseconds / ours.milliseconds : 0;
}

function standingOf(contender: string, contests: readonly Contest[]): Standing {
  const isOwn = (run: Run): boolean => run.contender === contender;
  const runs = contests.flatMap((contest) => contest.runs.filter(isOwn));
  const finished = runs.filter(({ outcome }) => outcome !== "failed");
  const leads = contests.flatMap((contest) =>
    contest.runs.filter(isOwn).map((run) => leadOver(run, contest)),
  );
  return {
    contender,
    rival: runs[0].rival,
    runs: runs.length,
    timedOut: runs.filter(({ outcome }) => outcome === "timed-out").length,
    failures: runs
      .filter(({ outcome }) => outcome === "failed")
      .map(({ message = "no reason given" }) => message),
    accurate: runs.filter(({ outcome, error = 1 }) => outcome === "solved" && error <= TOLERANCE + RESOLUTION)
      .length,
    ...Object.fromEntries(
      MEDIANS.map((name) => [
        name,
        known(
          finished.map((run) => run[name]),
          median,
        ),
      ]),
    ),
    worstError: known(
      runs.map(({ error }) => error),
      (errors) => Math.max(...errors),
    ),
    lead: runs[0].rival ? known(leads, median) : undefined,
  };
}

export function cellResult(cell: Cell, contests: readonly Contest[]): CellResult {
  const contenders = new Set(contests.flatMap(({ runs }) => runs.map(({ contender }) => contender)));
  return {
    ...cell,
    withoutSolution: contests.filter(({ hasSolution }) => !hasSolution).length,
    standings: Array.from(contenders, (contender) => standingOf(contender, contests)),
    contests,
  };
}
