import { type Field, fieldOf, isDateHeading } from "../../layout/vocabulary.ts";
import { checkCells } from "../../limits.ts";
import { holdsPrices, type ReadOptions } from "../../options.ts";
import { chartTable, labelledMatrix, symbolOf } from "./envelopes.ts";
import {
  type Fields,
  isColumn,
  isDated,
  isDateKey,
  isFields,
  isListOf,
  isNumeric,
  isScalar,
  type JsonTable,
  joined,
  spelledOut,
  stacked,
  transpose,
  withColumn,
} from "./table.ts";

/** No service nests its tables deeper. */
const MOST_DEPTH = 8;

const hasNumbers = ({ rows }: JsonTable): boolean => rows.some((row) => row.some(isNumeric));
const isPairs = (table: JsonTable): boolean =>
  isDated(table) && table.rows.every((row) => row.length === 2 && isDateKey(row[0]));
const hasSymbols = ({ names = [] }: JsonTable): boolean =>
  names.some((name) => /^(symbol|ticker)$/i.test(String(name)));
const withSymbol = (table: JsonTable, symbol: string): JsonTable =>
  hasSymbols(table) ? table : withColumn(table, "symbol", () => symbol);

/** Whether two tables are of one kind, as those of two assets from one service are. */
function alike(one: JsonTable, other: JsonTable): boolean {
  if (!one.names || !other.names)
    return one.names === other.names && one.rows[0].length === other.rows[0].length;
  const names = new Set(other.names);
  const shared = one.names.filter((name) => names.has(name)).length;
  return 3 * shared > 2 * Math.max(one.names.length, names.size);
}

/** Finds the tables in parsed JSON, however they are wrapped or keyed. */
export class TableFinder {
  readonly #file: string;
  /** Where each key first stands in the file. */
  readonly #ranks: ReadonlyMap<string, number>;
  readonly #options: ReadOptions;

  constructor(file: string, ranks: ReadonlyMap<string, number>, options: ReadOptions) {
    this.#file = file;
    this.#ranks = ranks;
    this.#options = options;
  }

  find(value: unknown, depth = 0): JsonTable[] {
    if (depth > MOST_DEPTH) return [];
    if (isFields(value)) return this.#inObject(value, depth);
    if (!Array.isArray(value)) return [];
    if (isListOf(value, Array.isArray) && value.some(isColumn)) return [{ rows: value, path: [] }];
    if (isListOf(value, isFields)) return this.#inRecords(value, depth);
    return value.flatMap((item, i) => this.#below(String(i), item, depth));
  }

  #inOrder(keys: Iterable<string>): string[] {
    return [...keys].sort((one, other) => (this.#ranks.get(one) ?? 0) - (this.#ranks.get(other) ?? 0));
  }

  /** The tables under a key, without the lists of mere text that describe them. */
  #below(key: string, value: unknown, depth: number): JsonTable[] {
    if (isScalar(value)) return [];
    return this.find(value, depth + 1).flatMap((table) =>
      hasNumbers(table) ? { ...table, path: [key, ...table.path] } : [],
    );
  }

  #inRecords(records: readonly Fields[], depth: number): JsonTable[] {
    // Such as [{"symbol": "SPY", "history": […]}, …], or [{"date": …, "quotes": […]}, …].
    const inner = (record: Fields): JsonTable[] =>
      Object.values(record).every(isScalar)
        ? []
        : this.#inObject(record, depth + 1).filter((table) => table.rows.length > 1 && hasNumbers(table));
    const dateKey = Object.keys(records[0]).find((key) => isDateHeading(key) && isDateKey(records[0][key]));
    const ownNumbers = Object.entries(records[0]).some(([key, value]) => key !== dateKey && isNumeric(value));
    const first = dateKey !== undefined && ownNumbers && records.length > 1 ? [] : inner(records[0]);
    if (records.length === 1 && first.length > 0) return first;
    if (first.length !== 1 || (dateKey === undefined && !isDated(first[0])))
      return [this.#fromRecords(records)];
    const parts = records.map((record) => {
      const [table] = inner(record);
      const symbol = symbolOf(record);
      if (table && !isDated(table) && dateKey) return withColumn(table, dateKey, () => record[dateKey]);
      return table && (symbol === undefined ? table : withSymbol(table, symbol));
    });
    return [parts.every(Boolean) ? stacked(this.#file, parts) : this.#fromRecords(records)];
  }

  #fromRecords(given: readonly Fields[]): JsonTable {
    const isValue = ([key, value]: [string, unknown]): boolean => isNumeric(value) && !isDateHeading(key);
    const records = given.some((record) => Object.entries(record).some(isValue)) ? given : flattened(given);
    const keys = new Set<string>();
    for (const record of records) for (const key of Object.keys(record)) keys.add(key);
    checkCells(this.#file, keys.size * records.length);
    const names = records === given ? this.#inOrder(keys) : [...keys];
    const rows = records.map((record) =>
      names.map((name) => (Object.hasOwn(record, name) ? record[name] : null)),
    );
    return { names: spelledOut(names), rows, path: [] };
  }

  #inObject(fields: Fields, depth: number): JsonTable[] {
    const known = chartTable(fields) ?? labelledMatrix(fields);
    if (known) return [known];
    const keys = this.#inOrder(Object.keys(fields));
    const values = keys.map((key) => fields[key]);
    if (keys.length === 0) return [];
    // Lists under "0", "1", … or under a few tickers that look like years are columns.
    const areColumns = isListOf(values, isColumn) && (keys.includes("0") || keys.length <= values[0].length);
    if (!areColumns && (keys.every(isDateKey) || keys.includes("0")))
      return this.#keyedByRow(keys, values, depth);
    if (isListOf(values, isFields) && values.every((column) => Object.values(column).every(isScalar))) {
      const columns = this.#keyedByColumn(keys, values, depth);
      if (columns) return [columns];
    }
    const found = keys.map((key) => this.#below(key, fields[key], depth));
    const lists = keys.filter((key) => isColumn(fields[key]) && fields[key].length > 0);
    const columns = lists.map((key) => fields[key] as unknown[]);
    const even = lists.length > 0 && columns.every(({ length }) => length === columns[0].length);
    const own = even ? [{ names: spelledOut(lists), rows: transpose(columns), path: [] }] : [];
    if (found.every(({ length }) => length === 0)) return own;
    // Such as {"dates": […], "prices": {"SPY": […], "TLT": […]}}.
    const [dates] = own.filter((table) => lists.length === 1 && isDated(table));
    const dated = (table: JsonTable): JsonTable =>
      dates?.rows.length === table.rows.length && !isDated(table)
        ? withColumn(table, "date", (row) => dates.rows[row][0])
        : table;
    return [...this.#combined(fields, found.flat().map(dated)), ...(dates ? [] : own.filter(hasNumbers))];
  }

  /** Keyed by date, or by the number of the row. */
  #keyedByRow(keys: readonly string[], values: readonly unknown[], depth: number): JsonTable[] {
    const keyed = (table: JsonTable): JsonTable[] => [withColumn(table, "", (row) => keys[row])];
    if (values.every(isScalar))
      return keyed({ names: ["value"], rows: values.map((value) => [value]), path: [] });
    if (isListOf(values, isColumn)) return keyed({ rows: values, path: [] });
    const records = values.map((value) => value ?? {});
    if (isListOf(records, isFields)) return keyed(this.#fromRecords(records));
    const parts = values.flatMap((value, i) =>
      this.find(value, depth + 1).map((table) => withColumn(table, "date", () => keys[i])),
    );
    return parts.length > 0 ? [stacked(this.#file, parts)] : [];
  }

  /** pandas' default, in which each column has the same keys. Undefined if a part of it only describes the others. */
  #keyedByColumn(keys: readonly string[], columns: readonly Fields[], depth: number): JsonTable | undefined {
    const byRow = columns.map((column) =>
      Object.keys(column).every((key) => isDateKey(key) || /^\d+$/.test(key)),
    );
    if (byRow.includes(false) && (depth > 0 || byRow.includes(true))) return undefined;
    const labels = this.#inOrder(new Set(columns.flatMap(Object.keys)));
    checkCells(this.#file, labels.length * keys.length);
    const cell = (column: Fields, label: string): unknown =>
      Object.hasOwn(column, label) ? column[label] : null;
    const rows = labels.map((label) => [label, ...columns.map((column) => cell(column, label))]);
    return { names: ["", ...keys], rows, path: [] };
  }

  /** Makes one table of those that stand under the names of assets or of fields. Others stay apart. */
  #combined(fields: Fields, tables: readonly JsonTable[]): readonly JsonTable[] {
    const dated = tables.filter(isDated);
    const keys = dated.map(({ path }) => path[0]);
    const rest = tables.filter((table) => !isDated(table));
    if (dated.length === 0 || new Set(keys).size < keys.length) return tables;
    const unnamed = ({ names }: JsonTable): boolean => !names || names[0] === "";
    if (dated.every((table) => isPairs(table) && unnamed(table)) && (dated.length > 1 || !dated[0].names))
      return [joined(this.#file, keys, dated), ...rest];
    if (dated.length === 1) {
      // A plain list of records is named after its file, as a CSV file is.
      const symbol = dated[0].names?.[0] === "" ? symbolOf(fields) : undefined;
      const bars = dated[0].names?.some((name) => fieldOf(String(name)) === "close");
      return symbol && bars ? [withSymbol(dated[0], symbol), ...rest] : tables;
    }
    if (!dated.every((table) => alike(table, dated[0]))) return tables;
    // Such as {"prices": […], "dividends": […]}, which are not two assets.
    const kinds = keys.map((key) => (key === key.toUpperCase() ? undefined : fieldOf(key.replace(/s$/, ""))));
    if (kinds.some(Boolean)) {
      const wanted: Field[] = holdsPrices(this.#options) ? ["adjusted", "close", "price"] : ["return"];
      const first = wanted.map((field) => kinds.indexOf(field)).find((at) => at >= 0) ?? 0;
      return [dated[first], ...tables.filter((table) => table !== dated[first])];
    }
    return [
      stacked(
        this.#file,
        dated.map((table, i) => withSymbol(table, keys[i])),
      ),
      ...rest,
    ];
  }
}

/** Records whose values lie in objects of their own, such as {"date": …, "rates": {"USD": 1.1}}, with those drawn up. */
function flattened(records: readonly Fields[]): readonly Fields[] {
  const leaves = (fields: Fields, path: readonly string[]): [string[], unknown][] =>
    Object.entries(fields).flatMap(([key, value]) =>
      isFields(value) && path.length < MOST_DEPTH ? leaves(value, [...path, key]) : [[[...path, key], value]],
    );
  const all = records.map((record) => leaves(record, []));
  const nested = all.flat().flatMap(([path]) => (path.length > 1 ? [path] : []));
  if (nested.length === 0) return records;
  // A key that all of them share tells none apart.
  const [first] = nested;
  const shared = first.map((key, level) => nested.every((path) => path[level] === key));
  const nameOf = (path: readonly string[]): string =>
    path.length === 1
      ? path[0]
      : path.filter((_, level) => !shared[level]).join(".") || path[path.length - 1];
  return all.map((record) => Object.fromEntries(record.map(([path, value]) => [nameOf(path), value])));
}
