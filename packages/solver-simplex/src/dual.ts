import { crash } from "./crash.ts";
import { updateWeights } from "./devex.ts";
import { DualRatioTest } from "./dual-ratio-test.ts";
import type { Progress } from "./progress.ts";
import type { Tableau } from "./tableau.ts";
import { allowance, Violations } from "./violations.ts";

/** A bound further off than this is not flipped to: the other values would drown in its rounding. */
const FAR = 1e6;
/** A violation below this share of the terms behind it is rounding, not a conflict. */
const ROUNDING = 3e-11;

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

function exchange(
  tableau: Tableau,
  weights: Float64Array,
  entering: number,
  leaving: number,
  bound: number,
): void {
  const { values, column, row } = tableau;
  // Rounding may leave the column without the pivot that the row has chosen.
  if (column.values[leaving] === 0) column.add(leaving, row.values[entering]);
  tableau.move((bound - values[leaving]) / column.values[leaving]);
  values[leaving] = bound;
  updateWeights(weights, column, leaving, entering);
  tableau.pivot(entering, leaving);
}

/**
 * The dual simplex method, from any basis. It shifts costs as it needs to, so it ends at a feasible basis that may not
 * be optimal, or with multipliers that show there is none.
 */
export function dualSimplex(tableau: Tableau, progress: Progress): "feasible" | "exhausted" | Float64Array {
  const { values, lower, upper } = tableau;
  const weights = new Float64Array(tableau.size).fill(1);
  const ratioTest = new DualRatioTest(tableau);
  makeDualFeasible(tableau, progress);
  if (progress.steps === 0 && tableau.basis.kernel.rows.length === 0) crash(tableau);
  const violations = new Violations(tableau);
  violations.review();
  let refreshedAt = -1;
  const refresh = (): void => {
    tableau.computeValues();
    violations.review();
    refreshedAt = progress.steps;
  };
  while (!progress.exhausted) {
    if (tableau.basis.fresh && refreshedAt !== progress.steps) refresh();
    const leaving = violations.worst(weights, progress.tolerance);
    // No conclusion is drawn from updated values.
    const conclusive = refreshedAt === progress.steps;
    if (leaving < 0) {
      if (conclusive) return "feasible";
      refresh();
      continue;
    }
    const bounds = values[leaving] < lower[leaving] ? lower : upper;
    const shortfall = bounds[leaving] - values[leaving];
    tableau.computeRow(leaving);
    const entering = ratioTest.choose(shortfall, allowance(bounds[leaving], progress.tolerance));
    if (entering >= 0) tableau.computeColumn(entering);
    if (entering >= 0 && tableau.trusts(entering, leaving)) {
      const step = ratioTest.step(entering);
      // A reduced cost of the wrong sign, within the tolerance, is shifted to 0 lest the step go backwards.
      if (step === 0) tableau.reducedCosts[entering] = 0;
      const flipped = ratioTest.flip();
      exchange(tableau, weights, entering, leaving, bounds[leaving]);
      violations.review(flipped ? undefined : tableau.column);
      if (progress.stalls(step > progress.tolerance)) perturbCosts(tableau, progress);
    } else if (!conclusive) refresh();
    else if (Math.abs(shortfall) <= ROUNDING * termSize(tableau)) bounds[leaving] -= 2 * shortfall;
    else return conflict(tableau, leaving, Math.sign(shortfall));
  }
  return "exhausted";
}
