import { backtestTable } from "@riskbudget/backtest";
import { formatCsv, solutionTable } from "@riskbudget/io";
import { backtestPage, type Fact, solutionPage } from "@riskbudget/report";
import type { Backtested, Solved, SolveRequest } from "../work/protocol.ts";

/** Some browsers fetch a download's contents well after the click. */
const KEEP_MILLISECONDS = 60_000;

function save(name: string, type: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: `text/${type};charset=utf-8` }));
  link.download = `${name}.${type}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}

const runFacts = (command: string): Fact[] => [
  ["Command", command],
  ["Made by", `riskbudget ${VERSION}, in a browser`],
];

/** A loaded file keeps its name and format. */
export async function saveStrategy({ strategy, strategyFile }: SolveRequest): Promise<void> {
  const { formatStrategy } = await import("@riskbudget/strategies/file");
  const [, name, ending] = /^(.*)\.(json|ya?ml)$/i.exec(strategyFile?.name ?? "") ?? [
    "",
    strategyFile?.name ?? "strategy",
    "yaml",
  ];
  save(name, ending, formatStrategy(strategy, /json/i.test(ending) ? "json" : "yaml"));
}

export function saveWeights({ solution }: Solved): void {
  save("weights", "csv", formatCsv(solutionTable(solution)));
}

export function saveReport(
  { solution, facts, ...options }: Solved,
  warnings: readonly string[],
  command: string,
): void {
  save(
    "portfolio",
    "html",
    solutionPage(solution, { ...options, warnings, facts: [...facts, ...runFacts(command)] }),
  );
}

export function saveBacktestTable({ result }: Backtested, table: "statistics" | "weights"): void {
  save(`backtest-${table}`, "csv", formatCsv(backtestTable(result, table)));
}

export function saveBacktestReport({ result, facts, warnings }: Backtested, command: string): void {
  save("backtest", "html", backtestPage(result, { warnings, facts: [...facts, ...runFacts(command)] }));
}
