// What the terminal and the page both show.
import { rounded, roundedPercent } from "@riskbudget/core";
import { type Finding, meetsTarget } from "../finding.ts";
import type { CellResult, Standing } from "../grid/standings.ts";

export interface StandingColumn {
  readonly heading: string;
  readonly cell: (standing: Standing) => string;
}

const NONE = "–";
const figure = (value: number | undefined): string => (value === undefined ? NONE : rounded(value, 3));
const floorIfTimedOut = (value: number | undefined, { timedOut }: Standing): string =>
  value !== undefined && timedOut > 0 ? `> ${figure(value)}` : figure(value);

export const STANDING_COLUMNS: readonly StandingColumn[] = [
  { heading: "ms", cell: (row) => floorIfTimedOut(row.milliseconds, row) },
  { heading: "CPU ms", cell: (row) => figure(row.cpuMilliseconds) },
  { heading: "first ms", cell: (row) => figure(row.firstMilliseconds) },
  { heading: "passes", cell: (row) => figure(row.passes) },
  { heading: "iterations", cell: (row) => String(row.iterations ?? NONE) },
  { heading: "peak MB", cell: (row) => figure(row.peakMegabytes) },
  { heading: "error", cell: (row) => row.worstError?.toExponential(1) ?? NONE },
  {
    heading: "shares",
    cell: ({ shareError }) => (shareError === undefined ? NONE : roundedPercent(shareError)),
  },
  { heading: "accurate", cell: (row) => `${row.accurate}/${row.runs}` },
  { heading: "our lead", cell: (row) => floorIfTimedOut(row.lead, row) },
];

export function mishapsOf({ timedOut, failures }: Standing): string {
  const reasons = [...new Set(failures)].join("; ");
  return [
    timedOut > 0 && `${timedOut} timed out`,
    failures.length > 0 && `${failures.length} failed: ${reasons}`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function describeUnsolvable({ withoutSolution, contests }: CellResult): string {
  if (withoutSolution === 0) return "";
  const timed = contests.filter(({ hasSolution, bound }) => !hasSolution && bound !== undefined).length;
  return `${withoutSolution} of ${contests.length} without a solution${timed > 0 ? `, ${timed} timed with the mean removed` : ""}`;
}

export function amountOf({ value, unit }: Finding): string {
  return `${rounded(value, 3)} ${unit}`;
}

export function verdictOf(finding: Finding): string {
  const { atMost, atLeast = 0 } = finding;
  const met = meetsTarget(finding);
  const bound = atMost === undefined ? `≥ ${rounded(atLeast, 3)}` : `≤ ${rounded(atMost, 3)}`;
  return met === undefined ? "" : `${met ? "met" : "MISSED"} (${bound})`;
}
