import type { RiskMeasure } from "../../contracts/risk-measure.ts";
import { demandClose } from "../runner.ts";
import type { TrialCase } from "./convexity-cases.ts";
import { allowance, measured, spaceOf, type Trial, weightAllowance } from "./trials.ts";

function checkReordered(measure: RiskMeasure, { space, losses, random }: Trial): void {
  const keys = losses.map(() => random.uniform());
  const order = Array.from(losses.keys()).sort((j, k) => keys[j] - keys[k]);
  const shuffled = (values: Float64Array): Float64Array => Float64Array.from(order, (row) => values[row]);
  const probabilities = space.probabilities && shuffled(space.probabilities);
  const { risk, weights } = measured(measure, space, losses);
  const after = measured(measure, { ...space, probabilities }, shuffled(losses));
  demandClose("the risk of the shuffled rows", after.risk, risk, allowance(losses, weights));
  const allowed = weightAllowance(weights);
  for (const [j, row] of order.entries())
    demandClose("the weight of a row that has moved", after.weights[j], weights[row], allowed);
}

function checkRepeated(measure: RiskMeasure, { space, losses }: Trial): void {
  if (space.probabilities || space.count === 1) return;
  const masses = losses.map((_, j) => 1 + (j % 2));
  const repeated = Float64Array.of(...losses, ...losses.filter((_, j) => masses[j] === 2));
  const { risk, weights } = measured(measure, spaceOf(repeated.length), repeated);
  const doubled = measured(measure, spaceOf(space.count, masses), losses).risk;
  demandClose("the risk with doubled probabilities", doubled, risk, allowance(losses, weights));
}

function checkImpossible(measure: RiskMeasure, { space, losses }: Trial): void {
  const { risk, weights } = measured(measure, space, losses);
  const masses = [0, ...(space.probabilities ?? losses.map(() => 1)), 0];
  const padded = measured(measure, spaceOf(masses.length, masses), Float64Array.of(1e6, ...losses, -1e6));
  demandClose("the risk with impossible scenarios added", padded.risk, risk, allowance(losses, weights));
  for (const row of [0, masses.length - 1])
    demandClose("the weight of an impossible scenario", padded.weights[row], 0, 0);
}

/** What holds for a measure that depends only on the distribution of the losses, as all do but those of a path. */
export const DISTRIBUTION_CASES: readonly TrialCase[] = [
  { name: "does not depend on the order of the rows, even where losses tie", check: checkReordered },
  { name: "treats a doubled probability as a repeated row", check: checkRepeated },
  { name: "ignores scenarios of probability zero", check: checkImpossible },
];
