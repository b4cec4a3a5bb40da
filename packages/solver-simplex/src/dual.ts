import { crash } from "./crash.ts";
import { updateWeights } from "./devex.ts";
import { DualRatioTest } from "./dual-ratio-test.ts";
import type { Progress } from "./progress.ts";
import { type Tableau, TOLERANCE } from "./tableau.ts";

/** A bound further off than this is not flipped to: the other values would drown in its rounding. */
const FAR = 1e6;
/** A violation below this share of the terms behind it is rounding, not a conflict. */
const ROUNDING = 3e-11;

const allowance = (bound: number, tolerance: number): number => tolerance * (1 + Math.abs(bound));

/** Flips each nonbasic variable to the bound that its reduced cost asks for, or else shifts its cost. */
function makeDualFeasible(
  { size, basic, values, lower, upper, reducedCosts }: Tableau,
  progress: Progress,
): void {
  for (let j = 0; j < size; j++) {
    const bound = reducedCosts[j] > 0 ? lower[j] : upper[j];
    if (basic[j] || values[j] === bound || Math.abs(reducedCosts[j]) <= progress.tolerance) continue;
    if (Math.abs(bound - values[j]) < FAR) values[j] = bound;
    else
      reducedCosts[j] =
        inwards(values[j], lower[j], upper[j]) * Math.min(Math.abs(reducedCosts[j]), progress.perturbation());
  }
}

/** The sign of a reduced cost that holds a variable where it rests. */
function inwards(value: number, lower: number, upper: number): number {
  return Number(value === lower) - Number(value === upper);
}

function perturbCosts(
  { size, basic, values, lower, upper, reducedCosts }: Tableau,
  progress: Progress,
): void {
  for (let j = 0; j < size; j++)
    if (!basic[j]) reducedCosts[j] += inwards(values[j], lower[j], upper[j]) * progress.perturbation();
}

/** The variable furthest out of bounds for the length of its edge, or −1 if all are within. */
function chooseLeaving(
  { size, values, lower, upper }: Tableau,
  weights: Float64Array,
  tolerance: number,
): number {
  let leaving = -1;
  let best = 0;
  for (let j = 0; j < size; j++) {
    const value = values[j];
    if (value >= lower[j] && value <= upper[j]) continue;
    const violation = value < lower[j] ? lower[j] - value : value - upper[j];
    if (violation <= allowance(value, tolerance) || violation * violation <= best * weights[j]) continue;
    best = (violation * violation) / weights[j];
    leaving = j;
  }
  return leaving;
}

/** The size of the terms that add up to the variable in `tableau.row`. */
function termSize({ row, values }: Tableau): number {
  let size = 0;
  for (let entry = 0; entry < row.count; entry++)
    size += Math.abs(row.values[row.indices[entry]] * values[row.indices[entry]]);
  return size;
}

/** Row multipliers that prove a conflict, since `leaving` cannot move in this direction. */
function conflict(tableau: Tableau, leaving: number, direction: number): Float64Array {
  const { firstRow } = tableau;
  tableau.computeRow(leaving, true);
  const multipliers = tableau.row.values.slice(firstRow).map((rate) => -direction * rate);
  if (leaving >= firstRow) multipliers[leaving - firstRow] = direction;
  return multipliers;
}

/**
 * The dual simplex method, from any basis. It shifts costs as it needs to, so it ends at a feasible basis that may not
 * be optimal, or with multipliers that show there is none.
 */
export function dualSimplex(tableau: Tableau, progress: Progress): "feasible" | "exhausted" | Float64Array {
  const { values, lower, upper, reducedCosts, column, row } = tableau;
  const weights = new Float64Array(tableau.size).fill(1);
  const ratioTest = new DualRatioTest(tableau);
  makeDualFeasible(tableau, progress);
  if (progress.steps === 0 && tableau.basis.kernel.rows.length === 0) crash(tableau);
  tableau.computeValues();
  let computedAt = progress.steps;
  while (!progress.exhausted) {
    const leaving = chooseLeaving(tableau, weights, progress.tolerance);
    let entering = -1;
    const bound = leaving >= 0 && values[leaving] < lower[leaving] ? lower : upper;
    const shortfall = leaving < 0 ? 0 : bound[leaving] - values[leaving];
    if (leaving >= 0) {
      tableau.computeRow(leaving);
      entering = ratioTest.choose(shortfall, allowance(bound[leaving], progress.tolerance));
    }
    if (entering >= 0) {
      tableau.computeColumn(entering);
      if (!tableau.trusts(entering, leaving)) {
        tableau.computeValues();
        continue;
      }
      ratioTest.flip();
      const step = ratioTest.step(entering);
      // A reduced cost of the wrong sign, within the tolerance, is shifted to 0 lest the step go backwards.
      if (step === 0) reducedCosts[entering] = 0;
      column.add(leaving, row.values[entering] - column.values[leaving]);
      tableau.move((bound[leaving] - values[leaving]) / column.values[leaving]);
      values[leaving] = bound[leaving];
      updateWeights(weights, column, leaving, entering);
      tableau.pivot(entering, leaving);
      if (progress.stalls(step > TOLERANCE)) perturbCosts(tableau, progress);
    } else if (computedAt !== progress.steps) {
      // No conclusion is drawn from updated values.
      tableau.computeValues();
      computedAt = progress.steps;
    } else if (leaving < 0) return "feasible";
    else if (Math.abs(shortfall) <= ROUNDING * termSize(tableau)) bound[leaving] -= 2 * shortfall;
    else return conflict(tableau, leaving, Math.sign(shortfall));
  }
  return "exhausted";
}
