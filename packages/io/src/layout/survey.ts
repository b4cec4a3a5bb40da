import { InputError, quote } from "@riskbudget/core";
import { isDateText } from "../cells/date.ts";
import { splitStamp } from "../cells/stamp.ts";
import { DateColumn } from "../columns/date-column.ts";
import { type Grid, place, type Row } from "../formats/grid.ts";
import { checkShape } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { type Body, findBody } from "./body.ts";
import { findHeader, type Header } from "./header.ts";
import { mendHeader } from "./mend-header.ts";
import { dateText, findRoles, type Roles } from "./roles.ts";

/** What a table's first rows show, before its assets are looked for. */
export interface Survey extends Body, Roles {
  readonly header: Header;
}

function refuseTransposed(grid: Grid, { main }: Header, { keys }: Roles): void {
  const dates =
    main?.texts.filter((text) => isDateText(text) || /^(19|20)\d\d[01]\d[0-3]\d$/.test(text)) ?? [];
  if (!main || keys.length > 0 || dates.length < 2 || 2 * dates.length < main.texts.length) return;
  throw new InputError(
    "transposed",
    `${place(grid, main.row.line)}: the dates, such as ${quote(dates[0])}, run across the columns. Transpose the table, so that it has a row per date.`,
  );
}

export function noTable(grid: Grid): InputError {
  return new InputError(
    "no-rows",
    `${grid.title} has no rows of numbers. Give a header, and below it a row per date or scenario.`,
  );
}

/** Finds the data, the header and the kind of each column in a file's first rows that are not empty. */
export function surveyTable(grid: Grid, rows: readonly Row[], options: ReadOptions): Survey {
  const found = findBody(grid, rows, options);
  if (found.sample.length === 0) throw noTable(grid);
  const body = mendHeader(found, grid.named);
  const { above, sample } = body;
  const width = [...above.slice(-3), ...sample].reduce((most, { cells }) => Math.max(most, cells.length), 0);
  checkShape(grid.title, 0, width);
  const columns = findRoles(body, width, options);
  if (!columns.roles.includes("number") && !columns.roles.includes("empty")) throw noTable(grid);
  const header = findHeader(above, columns, grid.named ?? (above.length > 0 ? options.header : undefined));
  refuseTransposed(grid, header, columns);
  return { ...body, ...columns, header };
}

/** Gives a row's time in the format of the first rows, or NaN. Undefined if those have no dates. */
export function rowClock(
  { keys: [key], sample }: Survey,
  options: ReadOptions,
): ((row: Row) => number) | undefined {
  if (!key) return undefined;
  const dates = new DateColumn(options.dateOrder, key.unixUnit);
  for (const { cells } of sample) {
    if (!dates.fits(dateText(key, cells))) return undefined;
    dates.accept();
  }
  const { format } = dates.settle();
  return ({ cells }) => {
    const { date, clock } = splitStamp(dateText(key, cells));
    return format.parse(date) + clock;
  };
}
