import { rounded } from "@riskbudget/core";
import type { Finding } from "../finding.ts";
import { type Cell, cellsOf, labelOf, PAPER } from "./plan.ts";
import type { CellResult, Standing } from "./standings.ts";

const PAPER_CELLS = new Set(cellsOf(PAPER).map(labelOf));
const inPaper = (cell: Cell): boolean => PAPER_CELLS.has(labelOf(cell));

type Rival = Standing & { readonly lead: number };

/** The rivals that did not always fail, from the fastest on. */
export function rivalsIn({ standings }: CellResult): Rival[] {
  return standings
    .filter((standing): standing is Rival => standing.lead !== undefined)
    .sort((a, b) => a.lead - b.lead);
}

export function describeLead({ contender, lead, timedOut }: Rival): string {
  return `${contender} ${timedOut > 0 ? "> " : ""}${rounded(lead, 3)}×`;
}

function* cellsWon(name: string, cells: readonly CellResult[], targeted: boolean): Iterable<Finding> {
  const contested = cells.flatMap((cell) =>
    rivalsIn(cell)
      .slice(0, 1)
      .map((rival) => ({ cell, rival })),
  );
  if (contested.length === 0) return;
  const closest = contested.reduce((a, b) => (b.rival.lead < a.rival.lead ? b : a));
  const scope = targeted ? `${contested.length} of its ${PAPER_CELLS.size} cells ran; ` : "";
  yield {
    name: `${name}: faster than every rival`,
    value: contested.filter(({ rival }) => rival.lead > 1).length,
    unit: `of ${contested.length} cells`,
    atLeast: targeted ? contested.length : undefined,
    detail: `${scope}closest: ${describeLead(closest.rival)} on ${labelOf(closest.cell)}`,
  };
}

function isHeadline(cell: Cell): boolean {
  return (
    inPaper(cell) && cell.dimension === 100 && cell.scenarios === 5000 && !cell.measure.startsWith("power")
  );
}

/** The targets against the rivals, as far as these cells bear on them. */
export function* gridFindings(cells: readonly CellResult[]): Iterable<Finding> {
  yield* cellsWon("the paper's grid", cells.filter(inPaper), true);
  yield* cellsWon(
    "other cells",
    cells.filter((cell) => !inPaper(cell)),
    false,
  );
  for (const cell of cells.filter(isHeadline)) {
    const rivals = rivalsIn(cell);
    if (rivals.length === 0) continue;
    const detail = rivals.map(describeLead).join(", ");
    yield { name: labelOf(cell), value: rivals[0].lead, unit: "× fastest rival", atLeast: 1000, detail };
  }
  const drawn = cells.reduce((count, { contests }) => count + contests.length, 0);
  yield {
    name: "instances without a solution",
    value: cells.reduce((count, { withoutSolution }) => count + withoutSolution, 0),
    unit: `of ${drawn}`,
  };
}
