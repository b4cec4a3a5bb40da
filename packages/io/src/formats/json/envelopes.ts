import { zoneWriter } from "../zone.ts";
import {
  type Fields,
  isColumn,
  isDateKey,
  isFields,
  isListOf,
  type JsonTable,
  transpose,
  withColumn,
} from "./table.ts";

const SYMBOL_KEYS = [/^(\d+\. )?symbol$/i, /^ticker$/i, /^(code|isin)$/i, /^name$/i, /^id$/i];
const NAME_KEYS = /^(columns|column_?names|fields|headers?|assets|tickers|symbols|names)$/i;
const INDEX_KEYS = /^(index|dates?|times?|timestamps?)$/i;

/** The ticker that an object states, itself or in its notes. */
export function symbolOf(fields: Fields): string | undefined {
  const notes = Object.entries(fields).flatMap(([key, value]) =>
    /^meta/i.test(key) && isFields(value) ? [value] : [],
  );
  const entries = [fields, ...notes]
    .flatMap(Object.entries)
    .filter(([, value]) => /^(string|number)$/.test(typeof value));
  return SYMBOL_KEYS.flatMap((word) => entries.filter(([key]) => word.test(key)))[0]?.[1].toString();
}

/** Yahoo's chart. Its bars are stamped with the market's opening, which in Sydney is the day before in UTC. */
export function chartTable(fields: Fields): JsonTable | undefined {
  const { timestamp, indicators, meta } = fields;
  if (!isColumn(timestamp) || !isFields(indicators)) return undefined;
  const columns = Object.values(indicators)
    .flatMap((parts) => (isListOf(parts, isFields) ? Object.entries(parts[0]) : []))
    .filter(([, values]) => isColumn(values) && values.length === timestamp.length);
  const { exchangeTimezoneName: zone = "UTC", dataGranularity: step = "" } = isFields(meta)
    ? meta
    : ({} as Fields);
  const inZone = zoneWriter(String(zone));
  const length = /^\d+(d|wk|mo)$/.test(String(step)) ? "2024-01-31".length : undefined;
  const dates = timestamp.map((seconds) => inZone(1000 * Number(seconds)).slice(0, length));
  const table = {
    names: ["date", ...columns.map(([name]) => name)],
    rows: transpose([dates, ...columns.map(([, values]) => values as unknown[])]),
    path: [],
  };
  const symbol = symbolOf(fields);
  return symbol === undefined ? table : withColumn(table, "symbol", () => symbol);
}

/** A column's name, which may come with its type, or in the two levels of pandas. */
function headingOf(column: unknown): unknown {
  if (Array.isArray(column)) return `('${column.join("', '")}')`;
  return isFields(column) ? column.name : column;
}

/** Rows with their names and dates apart, as pandas' split and Nasdaq Data Link have them. */
export function labelledMatrix(fields: Fields): JsonTable | undefined {
  const entries = Object.entries(fields);
  const listUnder = (keys: RegExp): unknown[] | undefined =>
    entries.flatMap(([key, value]) => (keys.test(key) && Array.isArray(value) ? [value] : []))[0];
  const [columns, index] = [listUnder(NAME_KEYS), listUnder(INDEX_KEYS)];
  const { data, name } = fields;
  if (
    !columns &&
    fields.index === index &&
    isColumn(data) &&
    index?.length === data.length &&
    "name" in fields
  )
    return { names: ["", name ?? "value"], rows: transpose([index, data]), path: [] };
  const matrices = entries.flatMap(([, value]) =>
    value !== columns && value !== index && isListOf(value, Array.isArray) ? [value] : [],
  );
  const given = isListOf(data, Array.isArray) ? data : matrices.length === 1 ? matrices[0] : undefined;
  if (!columns || !given) return undefined;
  const byAsset =
    given.length === columns.length && given[0].length === index?.length && index.length !== columns.length;
  const rows = byAsset ? transpose(given) : given;
  const table = { names: columns.map(headingOf), rows, path: [] };
  if (!index)
    return rows[0].length === columns.length + 1 && isDateKey(rows[0][0])
      ? { ...table, names: ["", ...table.names] }
      : table;
  // An index of several levels, such as date and ticker.
  if (isListOf(index, Array.isArray))
    return {
      ...table,
      names: [...index[0].map((_, i) => listUnder(/^index_names$/)?.[i] ?? ""), ...table.names],
      rows: rows.map((row, i) => [...(index[i] ?? []), ...row]),
    };
  return withColumn(table, "", (row) => index[row]);
}
