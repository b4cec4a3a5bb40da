import { unlessCovariance } from "./covariance/recognise.ts";
import { checkReadOptions, type ReadOptions } from "./options.ts";
import { dateRange } from "./select/range.ts";
import type { Source } from "./source.ts";
import { readTables } from "./table/read-tables.ts";
import type { Table } from "./table/series.ts";

/** Reads files, once the options are known to be sound: a slip in a date should not wait for a large file. */
export async function checkedTables(
  caller: string,
  sources: readonly Source[],
  options: ReadOptions,
): Promise<Table[]> {
  checkReadOptions(options, caller);
  dateRange(options);
  const tables = await readTables(sources, options);
  return tables.map((table) => unlessCovariance(table, options, caller === "inspect"));
}
