import { type FileMetaData, parquetMetadata, parquetScan, parquetSchema } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { type Cell, toCell } from "../cells/cell.ts";
import { checkBytes, checkShape, MAX_PARQUET_BYTES, MAX_STREAMED_BYTES } from "../limits.ts";
import { damaged, type Grid, inBatches, type Row } from "./grid.ts";

interface PandasColumn {
  readonly field_name?: string;
  readonly metadata?: { readonly timezone?: string } | null;
}

/** Parquet stores instants. Their zone, without which midnight in Tokyo is the day before, is in pandas' notes. */
function cellMaker(metadata: FileMetaData, name: string): (value: unknown) => Cell {
  const notes = metadata.key_value_metadata?.find(({ key }) => key === "pandas")?.value;
  const columns: PandasColumn[] = notes?.includes('"timezone"') ? (JSON.parse(notes).columns ?? []) : [];
  const zone = columns.find((column) => column.field_name === name)?.metadata?.timezone;
  if (!zone) return toCell;
  const fixed = /[+-]\d\d:\d\d$/.exec(zone)?.[0];
  const format = fixed
    ? undefined
    : new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  return (value) => {
    if (!(value instanceof Date)) return toCell(value);
    const offset = fixed ?? /[+-]\d\d:\d\d/.exec(format?.format(value) ?? "")?.[0] ?? "+00:00";
    const ahead = Date.parse("1970-01-01T00:00Z") - Date.parse(`1970-01-01T00:00${offset}`);
    return new Date(value.getTime() + ahead).toISOString().replace("Z", offset);
  };
}

async function* rowBatches(title: string, file: ArrayBuffer): AsyncIterable<readonly Row[]> {
  try {
    const metadata = parquetMetadata(file);
    const names = parquetSchema(metadata).children.map(({ element }) => element.name);
    checkShape(title, Number(metadata.num_rows), names.length);
    const sizes = metadata.row_groups.map((group) => Number(group.total_byte_size));
    checkBytes(
      title,
      sizes.reduce((sum, size) => sum + size, 0),
      MAX_STREAMED_BYTES,
    );
    const makers = names.map((name) => cellMaker(metadata, name));
    yield [{ line: 0, cells: names.map((name) => name.replace(/^__index_level_\d+__$/, "")) }];
    let rowStart = 0;
    for (const [group, { num_rows }] of metadata.row_groups.entries()) {
      checkBytes(title, sizes[group], MAX_PARQUET_BYTES);
      const rowEnd = rowStart + Number(num_rows);
      const columns = await readColumns(file, metadata, names, rowStart, rowEnd);
      const rows = Array.from({ length: rowEnd - rowStart }, (_, row) => row);
      yield* inBatches(rows, rowStart + 1, (row) => columns.map((column, i) => makers[i](column[row])));
      rowStart = rowEnd;
    }
  } catch (error) {
    throw damaged(title, "Parquet", error);
  }
}

/** One group of rows, by column: rows as objects would take several times the memory. */
async function readColumns(
  file: ArrayBuffer,
  metadata: FileMetaData,
  names: readonly string[],
  rowStart: number,
  rowEnd: number,
): Promise<ArrayLike<unknown>[]> {
  const scan = await parquetScan({ file, metadata, compressors });
  return Promise.all(names.map((column) => scan.readColumn({ column, rowStart, rowEnd })));
}

export function readParquet(file: string, bytes: Uint8Array<ArrayBuffer>): Grid {
  return {
    title: file,
    format: "Parquet",
    lineWord: "row",
    named: true,
    decimalPoint: true,
    batches: rowBatches(file, bytes.buffer),
  };
}
