import { printable } from "@riskbudget/core";
import type { Finding } from "../finding.ts";
import { labelOf } from "../grid/plan.ts";
import type { CellResult } from "../grid/standings.ts";
import { amountOf, describeUnsolvable, mishapsOf, STANDING_COLUMNS, verdictOf } from "./columns.ts";

export function findingLine(finding: Finding): string {
  const { name, detail = "" } = finding;
  const line = `  ${name.padEnd(48)} ${amountOf(finding).padEnd(20)} ${verdictOf(finding).padEnd(17)} ${detail}`;
  return printable(line).trimEnd();
}

const HEADINGS = STANDING_COLUMNS.map(({ heading }) => heading);

/** Widths are fixed, so that cells printed one by one line up. */
function row(name: string, cells: readonly string[], remark = ""): string {
  const padded = cells.map((cell, k) => cell.padStart(Math.max(8, HEADINGS[k].length)));
  return `    ${name.padEnd(20)} ${padded.join(" ")}  ${remark}`.trimEnd();
}

export function cellTable(result: CellResult, progress?: string): string {
  const unsolvable = describeUnsolvable(result);
  const title = `  ${progress ? `[${progress}] ` : ""}${labelOf(result)}${unsolvable && `: ${unsolvable}`}`;
  const rows = result.standings.map((standing) =>
    row(
      standing.contender,
      STANDING_COLUMNS.map(({ cell }) => cell(standing)),
      mishapsOf(standing),
    ),
  );
  return (rows.length > 0 ? [title, row("", HEADINGS), ...rows] : [title]).map(printable).join("\n");
}
