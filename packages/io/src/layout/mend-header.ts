import { type Cell, filledLength, isBlank, textOf } from "../cells/cell.ts";
import { isNumber } from "../cells/number.ts";
import type { Row } from "../formats/grid.ts";
import { type Body, kindOf } from "./body.ts";
import { isDateHeading } from "./vocabulary.ts";

/** Market data services abbreviate their fields. In capitals, or alone, these letters are names. */
const INITIALS: ReadonlyMap<Cell, string> = new Map(
  Object.entries({ o: "open", h: "high", l: "low", c: "close", v: "volume", t: "timestamp" }),
);

function spelledOut(headings: readonly Cell[]): readonly Cell[] {
  const abbreviated = Array.from("ohlc").every((initial) => headings.includes(initial));
  return abbreviated ? headings.map((heading) => INITIALS.get(heading) ?? heading) : headings;
}

/** Row names are texts, row numbers, or dates such as 202401 that keep rising. */
function haveRowNames(sample: readonly Row[]): boolean {
  const names = sample.map(({ cells }) => cells[0]);
  const rises = (name: Cell, row: number): boolean =>
    /^(18|19|20)\d\d(\d\d){0,2}$/.test(textOf(name)) && (row === 0 || Number(name) > Number(names[row - 1]));
  return names.every((name, row) => !isNumber(name) || Number(name) === row + 1) || names.every(rises);
}

/** R and fixed-width text leave out the heading over the row names, so the others stand a column too far left. */
function lacksCorner(headings: readonly Cell[], sample: readonly Row[]): boolean {
  const titleOnly = headings.length === 1 && /\s/.test(textOf(headings[0]));
  if (titleOnly || headings.some(isBlank)) return false;
  const date = headings.findIndex((heading) => isDateHeading(textOf(heading)));
  const [{ cells: first }] = sample;
  if (date >= 0 && (kindOf(first[date]) === "date" || kindOf(first[date + 1]) !== "date")) return false;
  return sample.every(({ cells }) => filledLength(cells) === headings.length + 1) && haveRowNames(sample);
}

/** The body with its last heading row over the right columns, and in whole words. */
export function mendHeader({ above, sample }: Body, named: boolean | undefined): Body {
  const header = above.at(-1);
  if (!header) return { above, sample };
  const cells = spelledOut(
    !named && lacksCorner(header.cells, sample) ? ["", ...header.cells] : header.cells,
  );
  return { sample, above: above.with(-1, { ...header, cells }) };
}
