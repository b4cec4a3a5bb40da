import { checkCost } from "@riskbudget/core";
import {
  type FileMetaData,
  parquetMetadata,
  parquetScan,
  parquetSchema,
  type SchemaElement,
} from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { DAY } from "../../cells/calendar.ts";
import { type Cell, toCell } from "../../cells/cell.ts";
import { checkBytes, checkShape, MAX_PARQUET_BYTES, MAX_STREAMED_BYTES } from "../../limits.ts";
import { damaged, type Grid, inBatches, type Row } from "../grid.ts";
import { zoneWriter } from "../zone.ts";
import { arrowZones } from "./arrow-zones.ts";
import { checkPages } from "./pages.ts";

interface PandasColumn {
  readonly field_name?: string;
  readonly metadata?: { readonly timezone?: string } | null;
}

/** What pandas and Dask note of a table that they write. */
interface PandasNotes {
  readonly columns?: readonly PandasColumn[];
  /** The names of those that are stored, and descriptions of those that are mere ranges. */
  readonly index_columns?: readonly unknown[];
}

const UNNAMED_INDEX = /^__(index_level_\d+|null_dask_index)__$/;

function pandasNotes({ key_value_metadata }: FileMetaData): PandasNotes {
  const notes = key_value_metadata?.find(({ key }) => key === "pandas")?.value ?? "{}";
  // Python writes NaN and Infinity into JSON, which has neither.
  return Object(JSON.parse(notes.replace(/(?<=[:,] |\[)(NaN|-?Infinity)(?=[,}\]])/g, "null")));
}

/** pandas stores its index last, where row numbers would pass for an asset. It goes first, as in pandas' CSV files. */
function indexFirst(columns: readonly SchemaElement[], { index_columns = [] }: PandasNotes): SchemaElement[] {
  const isIndex = ({ name }: SchemaElement): boolean =>
    UNNAMED_INDEX.test(name) || index_columns.includes(name);
  return [...columns.filter(isIndex), ...columns.filter((column) => !isIndex(column))];
}

/** Parquet stores instants. Their zone, without which midnight in Tokyo is the day before, is in the writer's notes. */
function zonesOf({ key_value_metadata }: FileMetaData, { columns = [] }: PandasNotes): Map<string, string> {
  const schema = key_value_metadata?.find(({ key }) => key === "ARROW:schema")?.value;
  // Instants in UTC need no rewriting.
  const zones = new Map(
    [...(schema ? arrowZones(schema) : [])].filter(([, zone]) => !/^(Etc\/)?UTC$|^Z$|^\+00:00$/.test(zone)),
  );
  for (const { field_name = "", metadata } of columns)
    if (metadata?.timezone)
      zones.set(field_name, metadata.timezone.replace(/^dateutil\/(.*zoneinfo\/)?/, ""));
  return zones;
}

function cellMaker({ logical_type }: SchemaElement, zone: string | undefined): (value: unknown) => Cell {
  // hyparquet leaves dates as counts of days unless they also carry the older mark of their type.
  if (logical_type?.type === "DATE")
    return (value) => toCell(typeof value === "number" ? new Date(value * DAY) : value);
  if (!zone) return toCell;
  const inZone = zoneWriter(zone);
  return (value) => (value instanceof Date ? inZone(value.getTime()) : toCell(value));
}

async function* rowBatches(title: string, file: ArrayBuffer): AsyncIterable<readonly Row[]> {
  try {
    const metadata = parquetMetadata(file);
    const notes = pandasNotes(metadata);
    const schema = indexFirst(
      parquetSchema(metadata).children.map(({ element }) => element),
      notes,
    );
    const names = schema.map(({ name }) => name);
    checkShape(title, Number(metadata.num_rows), names.length);
    const sizes = metadata.row_groups.map((group) => Number(group.total_byte_size));
    checkBytes(
      title,
      sizes.reduce((sum, size) => sum + size, 0),
      MAX_STREAMED_BYTES,
    );
    const zones = zonesOf(metadata, notes);
    const makers = schema.map((column) => cellMaker(column, zones.get(column.name)));
    for (const group of metadata.row_groups) checkPages(title, file, group);
    yield [{ line: 0, cells: names.map((name) => name.replace(UNNAMED_INDEX, "")) }];
    let rowStart = 0;
    for (const [group, { num_rows }] of metadata.row_groups.entries()) {
      checkBytes(title, sizes[group], MAX_PARQUET_BYTES);
      // A group is unpacked whole, and runs of one value pack to almost nothing.
      checkCost(
        { heapBytes: 8 * Number(num_rows) * (names.length + 1) },
        { what: title, advice: "Save it in smaller groups of rows." },
      );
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
