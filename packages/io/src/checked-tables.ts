import { pickOptions } from "@riskbudget/core";
import { unlessCovariance } from "./covariance/recognise.ts";
import { CURRENCY_OPTIONS } from "./currency/options.ts";
import { checkReadOptions, type ReadOptions } from "./options.ts";
import { dateRange } from "./select/range.ts";
import type { Tables } from "./select/select.ts";
import type { Source } from "./source.ts";
import { readTables } from "./table/read-tables.ts";

/** Reads files, once the options are known to be sound: a slip in a date should not wait for a large file. */
export async function checkedTables(
  caller: string,
  sources: readonly Source[],
  options: ReadOptions,
): Promise<Tables> {
  checkReadOptions(options, caller);
  dateRange(options);
  const converts = Object.keys(pickOptions(options, CURRENCY_OPTIONS)).length > 0;
  const convert = converts
    ? await (await import("./currency/converter.ts")).converterFor(options)
    : undefined;
  const tables = await readTables(sources, options);
  const checked = tables.map((table) => unlessCovariance(table, options, caller === "inspect"));
  return Object.assign(checked, { convert });
}
