import { dotLine, lineLength } from "./sparse-lines.ts";
import type { Tableau } from "./tableau.ts";

/** Rows up to this length are made binding; longer ones are met by moving all their columns. */
const SHORT_ROW = 4;
/** Meeting one long row upsets others, so they are gone through a few times. */
const SWEEPS = 8;

/** Moves a row's costless, bounded columns towards their bounds, all by the same fraction, to close its shortfall. */
function spread(
  { lines, values, lower, upper, reducedCosts }: Tableau,
  row: number,
  shortfall: number,
): void {
  const room = (entry: number): number => {
    const j = lines.indices[entry];
    const distance = (lines.values[entry] * shortfall > 0 ? upper[j] : lower[j]) - values[j];
    return reducedCosts[j] === 0 && Number.isFinite(distance) ? distance : 0;
  };
  const end = lines.starts[row + 1];
  let reach = 0;
  for (let entry = lines.starts[row]; entry < end; entry++) reach += lines.values[entry] * room(entry);
  const fraction = shortfall / reach;
  if (!(fraction > 0 && fraction < 1)) return;
  for (let entry = lines.starts[row]; entry < end; entry++)
    values[lines.indices[entry]] += fraction * room(entry);
}

/** Makes a costless column basic in a row's place. No earlier such row has it, so the basis stays triangular. */
function bind(
  { lines, basic, lower, upper, reducedCosts }: Tableau,
  row: number,
  taken: Uint8Array,
): boolean {
  const end = lines.starts[row + 1];
  for (let entry = lines.starts[row]; entry < end; entry++) {
    const j = lines.indices[entry];
    if (taken[j] || reducedCosts[j] !== 0 || lower[j] === upper[j] || Math.abs(lines.values[entry]) < 0.5)
      continue;
    basic[j] = 1;
    basic[row] = 0;
    for (let other = lines.starts[row]; other < end; other++) taken[lines.indices[other]] = 1;
    return true;
  }
  return false;
}

/**
 * Improves a start at which no row binds, for far less than a pivot per row. Only columns without cost take
 * part, so the reduced costs stay as they are. A search for any feasible point often ends here.
 */
export function crash(tableau: Tableau): void {
  const { firstRow, size, lines, values, lower, upper } = tableau;
  const nearest = (row: number, activity: number): number =>
    Math.min(Math.max(activity, lower[row]), upper[row]);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let row = firstRow; row < size; row++) {
      if (lineLength(lines, row) <= SHORT_ROW) continue;
      const activity = dotLine(lines, row, values);
      if (nearest(row, activity) !== activity) spread(tableau, row, nearest(row, activity) - activity);
    }
  }
  const taken = new Uint8Array(firstRow);
  for (let row = firstRow; row < size; row++) {
    if (lineLength(lines, row) > SHORT_ROW) continue;
    const activity = dotLine(lines, row, values);
    if (nearest(row, activity) !== activity && bind(tableau, row, taken))
      values[row] = nearest(row, activity);
  }
  tableau.basis.factorise();
}
