import { rounded } from "@riskbudget/core";
import { paperParameters } from "@riskbudget/models";
import { riskBudget } from "@riskbudget/portfolios";
import type { Finding } from "../finding.ts";
import { type Contest, holdContest } from "../grid/contest.ts";
import { fieldOf } from "../grid/field.ts";
import { describeLead, rivalsIn } from "../grid/findings.ts";
import { drawInstance, type Instance } from "../grid/instances.ts";
import { sourceOf } from "../grid/ours.ts";
import { CHAMPION, TOLERANCE } from "../grid/plan.ts";
import { cellResult } from "../grid/standings.ts";
import { proven } from "../proven.ts";
import type { SuiteOptions } from "../suite.ts";
import { median, race } from "../timing.ts";

const CELL = { measure: "volatility", dimension: 1000, scenarios: 2000 };
const ENTRY = { contenders: [CHAMPION, "portfolio-allocation"], measures: [CELL.measure], timeLimit: 60 };

function paperCovariance(seed: number): Instance {
  const { dimension } = CELL;
  return {
    seed,
    problem: {
      measure: { kind: "volatility" },
      dimension,
      matrix: paperParameters(dimension, seed).covariance,
    },
  };
}

const hedgedCovariance = (seed: number): Instance => drawInstance({ ...CELL, data: "hedged" }, seed);

const CASES = [
  ["paper's covariance", paperCovariance],
  ["hedged covariance", hedgedCovariance],
] as const;

/** Our time includes the check that the matrix is a covariance, which the rival does not make. This is without it. */
function timeOnCheckedMatrix({ problem }: Instance): number {
  const source = sourceOf(problem)();
  return race([() => proven(riskBudget({ ...source, tolerance: TOLERANCE }))], 5)[0];
}

/** Volatility from a covariance of 1,000 assets, against `portfolio-allocation`. The full preset adds hedged data. */
export async function* volatilitySuite({ full, recorder }: SuiteOptions): AsyncIterable<Finding> {
  const field = await fieldOf(ENTRY, recorder);
  for (const [data, make] of full ? CASES : CASES.slice(0, 1)) {
    const instances = (full ? [1, 2, 3] : [1]).map(make);
    const contests: Contest[] = [];
    for (const instance of instances) contests.push(await holdContest(instance, field));
    const result = cellResult({ data, measure: CELL.measure, dimension: CELL.dimension }, contests);
    await recorder.cell(result);
    const [rival] = rivalsIn(result);
    if (!rival) continue;
    const alone = rounded(median(instances.map(timeOnCheckedMatrix)), 3);
    const detail = `${describeLead(rival)}; once the matrix is checked, our solve takes ${alone} ms`;
    yield { name: `${data}, d = 1,000`, value: rival.lead, unit: "× the rival", atLeast: 1, detail };
  }
}
