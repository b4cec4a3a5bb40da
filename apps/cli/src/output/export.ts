import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { type BacktestResult, type BacktestTable, backtestTable } from "@riskbudget/backtest";
import { formatCsv } from "@riskbudget/io";
import { fileError, writeFileWhole } from "@riskbudget/io/node";
import { deliver } from "./deliver.ts";

const TABLES: readonly BacktestTable[] = [
  "statistics",
  "yearly-sharpe",
  "weights",
  "returns",
  "wealth",
  "turnover",
  "failures",
];

export const EXPORTED_FILES: readonly string[] = TABLES.map((table) => `${table}.csv`);

/** Writes the files of `--export`, each whether or not the others can be. */
export async function exportBacktest(
  result: BacktestResult,
  folder: string,
  inputs: readonly string[],
): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error) =>
    Promise.reject(fileError(error, "write", folder)),
  );
  await deliver(
    ...TABLES.map(
      (table, k) => () =>
        writeFileWhole(join(folder, EXPORTED_FILES[k]), formatCsv(backtestTable(result, table)), { inputs }),
    ),
  );
}
