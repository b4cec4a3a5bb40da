import { InputError, inputError, mention, phrase, phraseOf, printable, show } from "@riskbudget/core";
import { openFile } from "../formats/open.ts";
import type { ReadOptions } from "../options.ts";
import { chunksOf, type Source } from "../source.ts";
import { fileStem } from "./finish.ts";
import { readArray } from "./read-array.ts";
import { readGrid } from "./read-grid.ts";
import type { Series, Table } from "./series.ts";

async function readTable(source: Source, options: ReadOptions): Promise<Table> {
  if (typeof source?.name !== "string") {
    throw new InputError(
      "invalid-source",
      `A source is an object with a name and contents, not ${show(source)}.`,
    );
  }
  const title = printable(source.name);
  const chunks = chunksOf(source);
  try {
    const opened = await openFile(title, chunks, options);
    return await ("batches" in opened
      ? readGrid(source.name, opened, options)
      : readArray(source.name, title, opened, options));
  } finally {
    // Closes a file that was refused half read. A pipe may still be waiting for input, so this is not awaited.
    chunks.return(undefined).catch(() => undefined);
  }
}

const assetsOf = ({ series }: Table): Series[] => series.filter(({ leftOut }) => !leftOut);

/** The series under another name, which its deferred error then carries too. */
function renamed(series: Series, name: string): Series {
  const { fault } = series;
  return {
    ...series,
    name,
    fault: fault && inputError(fault.code, phraseOf(fault), { ...fault, assets: [name] }),
  };
}

/** Reads each file. Where there are several and each holds one asset, they are named after their files. */
export async function readTables(sources: readonly Source[], options: ReadOptions): Promise<Table[]> {
  if (!Array.isArray(sources) || sources.length === 0)
    throw new InputError("no-files", "Give an array of one or more files to read.");
  const tables: Table[] = [];
  for (const source of sources) tables.push(await readTable(source, options));
  if (options.sheet !== undefined && !tables.some(({ inWorkbook }) => inWorkbook)) {
    throw inputError(
      "unknown-sheet",
      phrase`${mention("sheet")} chooses a sheet of an .xlsx workbook, but no file is one.`,
    );
  }
  if (tables.length === 1) return tables;
  const onePerFile = tables.every((table) => assetsOf(table).length === 1);
  return tables.map((table) => {
    const headless =
      table.summary.columns.every(({ heading }) => heading === "") && assetsOf(table).length === 1;
    if (table.symbols || !(onePerFile || headless)) return table;
    const name = fileStem(table.summary.name);
    return {
      ...table,
      series: table.series.map((series) => (series.leftOut ? series : renamed(series, name))),
    };
  });
}
