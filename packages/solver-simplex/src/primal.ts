import { updateWeights } from "./devex.ts";
import type { Progress } from "./progress.ts";
import { NEGLIGIBLE, type Tableau } from "./tableau.ts";

/** The nonbasic variable whose edge descends most steeply, or −1 at an optimum. */
function chooseEntering(
  { size, basic, reducedCosts, values, lower, upper }: Tableau,
  weights: Float64Array,
  tolerance: number,
): number {
  let entering = -1;
  let best = 0;
  for (let j = 0; j < size; j++) {
    const cost = reducedCosts[j];
    const improves = cost > tolerance ? values[j] > lower[j] : cost < -tolerance && values[j] < upper[j];
    if (!improves || basic[j] || cost * cost <= best * weights[j]) continue;
    best = (cost * cost) / weights[j];
    entering = j;
  }
  return entering;
}

function room({ values, lower, upper }: Tableau, j: number, rate: number): number {
  return Math.max(0, rate > 0 ? upper[j] - values[j] : values[j] - lower[j]);
}

/**
 * Harris's ratio test: of the variables that block within the tolerance, the one with the largest pivot. That may be
 * the entering variable itself, at its other bound. It is −1 if nothing blocks.
 */
function chooseLeaving(tableau: Tableau, entering: number, direction: number, tolerance: number): number {
  const { indices, values, count } = tableau.column;
  const negligible = NEGLIGIBLE * tableau.column.largest();
  let limit = room(tableau, entering, direction);
  for (let entry = 0; entry < count; entry++) {
    const rate = direction * values[indices[entry]];
    if (Math.abs(rate) > negligible)
      limit = Math.min(limit, (room(tableau, indices[entry], rate) + tolerance / 2) / Math.abs(rate));
  }
  if (limit === Infinity) return -1;
  if (limit === room(tableau, entering, direction)) return entering;
  let leaving = -1;
  let largest = negligible;
  for (let entry = 0; entry < count; entry++) {
    const j = indices[entry];
    const size = Math.abs(values[j]);
    if (size <= largest || room(tableau, j, direction * values[j]) / size > limit) continue;
    largest = size;
    leaving = j;
  }
  return leaving;
}

function widenBasicBounds({ size, basic, lower, upper }: Tableau, progress: Progress): void {
  for (let j = 0; j < size; j++) {
    if (!basic[j]) continue;
    lower[j] -= progress.perturbation() * (1 + Math.abs(lower[j]));
    upper[j] += progress.perturbation() * (1 + Math.abs(upper[j]));
  }
}

/** The primal simplex method, from a feasible basis. It may leave bounds widened. */
export function primalSimplex(tableau: Tableau, progress: Progress): "optimal" | "unbounded" | "exhausted" {
  const { values, lower, upper, column } = tableau;
  const weights = new Float64Array(tableau.size).fill(1);
  while (!progress.exhausted) {
    const entering = chooseEntering(tableau, weights, progress.tolerance);
    if (entering < 0) return "optimal";
    const direction = -Math.sign(tableau.reducedCosts[entering]);
    tableau.computeColumn(entering);
    const leaving = chooseLeaving(tableau, entering, direction, progress.tolerance);
    if (leaving < 0 && tableau.basis.fresh) return "unbounded";
    if (leaving >= 0 && leaving !== entering) tableau.computeRow(leaving);
    if (leaving < 0 || (leaving !== entering && !tableau.trusts(entering, leaving))) {
      tableau.computeReducedCosts();
      continue;
    }
    const rate = direction * column.values[leaving];
    const distance = room(tableau, leaving, rate);
    tableau.move((direction * distance) / Math.abs(rate));
    if (distance > 0) values[leaving] = rate > 0 ? upper[leaving] : lower[leaving];
    if (leaving !== entering) {
      // Rounding may leave the row without the pivot that the column has chosen.
      if (tableau.row.values[entering] === 0) tableau.row.add(entering, column.values[leaving]);
      updateWeights(weights, tableau.row, entering, leaving);
      tableau.pivot(entering, leaving);
    }
    if (progress.stalls(distance > progress.tolerance)) widenBasicBounds(tableau, progress);
  }
  return "exhausted";
}
