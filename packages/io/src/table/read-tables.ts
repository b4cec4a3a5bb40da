import {
  InputError,
  inputError,
  isInputError,
  mention,
  phrase,
  phraseOf,
  printable,
  show,
} from "@riskbudget/core";
import { fileStem } from "../folder.ts";
import type { Grid } from "../formats/grid.ts";
import { openTables } from "../formats/open.ts";
import { isTickerHeading } from "../layout/vocabulary.ts";
import type { ReadOptions } from "../options.ts";
import { chunksOf, type Source } from "../source.ts";
import { readArray } from "./read-array.ts";
import { readGrid } from "./read-grid.ts";
import type { Series, Table } from "./series.ts";

async function gridTable(name: string, grid: Grid, options: ReadOptions): Promise<Table> {
  try {
    return { ...(await readGrid(name, grid, options)), likelyEncodings: grid.decoder?.doubt };
  } catch (error) {
    throw grid.decoder && isInputError(error) ? grid.decoder.explain(error) : error;
  }
}

async function readSource(source: Source, options: ReadOptions): Promise<Table[]> {
  if (typeof source?.name !== "string") {
    throw new InputError(
      "invalid-source",
      `A source is an object with a name and contents, not ${show(source)}.`,
    );
  }
  const chunks = chunksOf(source);
  try {
    const tables: Table[] = [];
    const encoding = source.encoding ?? options.encoding;
    for await (const { member, table } of openTables(printable(source.name), chunks, {
      ...options,
      encoding,
    })) {
      const name = member === undefined ? source.name : `${source.name}/${member}`;
      tables.push(
        await ("batches" in table
          ? gridTable(name, table, options)
          : readArray(name, printable(name), table, options)),
      );
    }
    return tables;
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

/** A text under "name" or "id" that is the same in every file is the vendor's or the currency's, not the asset's. */
function shareOneId(tables: readonly Table[]): boolean {
  const [{ name }] = assetsOf(tables[0]);
  return tables.every(
    (table) =>
      assetsOf(table)[0].name === name &&
      table.summary.columns.some(({ heading, use }) => use === "symbol" && !isTickerHeading(heading)),
  );
}

/** Reads each file. Where there are several and each holds one asset, they are named after their files. */
export async function readTables(sources: readonly Source[], options: ReadOptions): Promise<Table[]> {
  if (!Array.isArray(sources) || sources.length === 0)
    throw new InputError("no-files", "Give an array of one or more files to read.");
  const tables: Table[] = [];
  for (const source of sources) for (const table of await readSource(source, options)) tables.push(table);
  if (options.sheet !== undefined && !tables.some(({ inWorkbook }) => inWorkbook)) {
    throw inputError(
      "unknown-sheet",
      phrase`${mention("sheet")} chooses a sheet of an .xlsx workbook, or names a table in an archive or in JSON, but no file is one of these, or has that table.`,
    );
  }
  if (tables.length === 1) return tables;
  const onePerFile = tables.every((table) => assetsOf(table).length === 1);
  const sharedId = onePerFile && shareOneId(tables);
  return tables.map((table) => {
    const headless =
      table.summary.columns.every(({ heading }) => heading === "") && assetsOf(table).length === 1;
    if ((table.symbols && !sharedId) || !(onePerFile || headless)) return table;
    const name = fileStem(table.summary.name);
    return {
      ...table,
      series: table.series.map((series) => (series.leftOut ? series : renamed(series, name))),
    };
  });
}
