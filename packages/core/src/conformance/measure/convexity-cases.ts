import { dot, largestAbsolute } from "@riskbudget/numerics";
import type { RiskMeasure } from "../../contracts/risk-measure.ts";
import { demand, demandClose } from "../runner.ts";
import { allowance, call, measured, prepared, spaceOf, type Trial } from "./trials.ts";

/** A requirement that is checked on every trial. */
export interface TrialCase {
  readonly name: string;
  check(measure: RiskMeasure, trial: Trial): void;
}

/** Losses far from the trial's, and near them, where a slope that is only slightly wrong cuts into the risk. */
function* otherLosses({ losses, random }: Trial): Generator<Float64Array> {
  const size = largestAbsolute(losses) || 1;
  yield losses.map((loss) => -loss);
  for (const distance of [1, 1e-2, 1e-4]) {
    const row = random.integer(losses.length);
    const directions = [
      losses.map(() => random.normal()),
      losses.map((_, j) => Number(j === row)),
      losses.map(() => 1),
    ];
    for (const direction of directions) {
      for (const step of [distance * size, -distance * size])
        yield losses.map((loss, j) => loss + step * direction[j]);
    }
  }
}

/** What the certificate rests on. */
export const CONVEXITY_CASES: readonly TrialCase[] = [
  {
    name: "writes every weight, and leaves the losses alone",
    check(measure, { space, losses }) {
      const given = losses.slice();
      const weights = new Float64Array(space.count).fill(Number.NaN);
      demand(Number.isFinite(prepared(measure, space)(given, weights)), "the risk is not a finite number");
      demand(weights.every(Number.isFinite), "a weight is not finite, or was not overwritten");
      demand(
        given.every((loss, j) => loss === losses[j]),
        "the losses were changed",
      );
    },
  },
  {
    name: "gives weights under which the losses add up to the risk",
    check(measure, { space, losses }) {
      const { risk, weights } = measured(measure, space, losses);
      demandClose("weights·losses", dot(weights, losses), risk, allowance(losses, weights));
    },
  },
  {
    name: "scales with the losses",
    check(measure, { space, losses }) {
      const riskOf = prepared(measure, space);
      const { risk, weights } = call(riskOf, losses);
      for (const factor of [1e-6, 3, 1e6]) {
        const scaled = call(
          riskOf,
          losses.map((loss) => factor * loss),
        ).risk;
        demandClose(
          `the risk of ${factor} times the losses, over ${factor},`,
          scaled / factor,
          risk,
          allowance(losses, weights),
        );
      }
    },
  },
  {
    name: "gives cuts that never exceed the risk of other losses",
    check(measure, trial) {
      const riskOf = prepared(measure, trial.space);
      const { weights } = call(riskOf, trial.losses);
      for (const other of otherLosses(trial)) {
        const [cut, { risk }] = [dot(weights, other), call(riskOf, other)];
        demand(
          cut <= risk + allowance(other, weights),
          `the weights give other losses ${cut}, above their risk of ${risk}, so they are no subgradient or the measure is not convex`,
        );
      }
    },
  },
  {
    name: "gives the same risk whatever it was asked before",
    check(measure, { space, losses, random }) {
      const { risk, weights } = measured(measure, space, losses);
      const riskOf = prepared(measure, space);
      call(
        riskOf,
        losses.map(() => 1e3 * random.studentT(2)),
      );
      // Two functions of one measure may be in use at once.
      prepared(measure, spaceOf(space.count + 1));
      demandClose("the risk on a later call", call(riskOf, losses).risk, risk, allowance(losses, weights));
    },
  },
];
