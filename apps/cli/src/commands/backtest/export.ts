import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { type BacktestResult, type BacktestTable, backtestTable } from "@riskbudget/backtest";
import { InputError, printable } from "@riskbudget/core";
import { formatCsv } from "@riskbudget/io";
import { checkOutputPath, writeFileWhole } from "@riskbudget/io/node";

const TABLES: readonly BacktestTable[] = [
  "statistics",
  "yearly-sharpe",
  "weights",
  "returns",
  "wealth",
  "turnover",
  "failures",
];

/** Makes the folder before the run, so that a bad path costs no work. Returns what writes the files afterwards. */
export async function prepareExport(
  folder: string,
  inputs: readonly string[],
): Promise<(result: BacktestResult) => Promise<void>> {
  await mkdir(folder, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    const message = `Cannot make the folder "${printable(folder)}" (${error.code}). Choose another for --export.`;
    throw new InputError("cannot-write", message, { cause: error });
  });
  const pathOf = (table: BacktestTable): string => join(folder, `${table}.csv`);
  for (const table of TABLES) await checkOutputPath(pathOf(table), { inputs });
  return async (result) => {
    for (const table of TABLES)
      await writeFileWhole(pathOf(table), formatCsv(backtestTable(result, table)), { inputs });
  };
}
