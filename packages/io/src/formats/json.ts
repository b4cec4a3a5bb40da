import { InputError } from "@riskbudget/core";
import { toCell } from "../cells/cell.ts";
import { isDateText } from "../cells/date.ts";
import { checkCells } from "../limits.ts";
import { damaged, type Grid, inBatches } from "./grid.ts";
import { rankKeys } from "./json-keys.ts";

type Fields = Readonly<Record<string, unknown>>;
/** Sorts keys as the file has them. */
type KeyOrder = (one: string, other: string) => number;
/** A row of names, then rows of values. */
type Rows = readonly (readonly unknown[])[];

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isListOf = <Item>(value: unknown, test: (item: unknown) => item is Item): value is Item[] =>
  Array.isArray(value) && value.length > 0 && value.every(test);

function parse(file: string, json: string): unknown {
  // Python writes NaN and Infinity, which JSON lacks.
  const text = /NaN|Infinity/.test(json)
    ? json.replace(/([:,[]\s*)(NaN|-?Infinity)(?=\s*[,}\]])/g, '$1"$2"')
    : json;
  try {
    const onePerLine = /^\s*\{.*\}[ \t]*[\r\n]+\s*\{/.test(text.slice(0, 2 ** 22));
    if (!onePerLine) return JSON.parse(text);
    return text.split(/[\r\n]+/).flatMap((line) => (line.trim() === "" ? [] : [JSON.parse(line)]));
  } catch (error) {
    throw damaged(file, "JSON", error);
  }
}

function fromRecords(file: string, records: readonly Fields[], order: KeyOrder): Rows {
  const keys = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) keys.add(key);
  checkCells(file, keys.size * records.length);
  const names = [...keys].sort(order);
  return [
    names,
    ...records.map((record) => names.map((name) => (Object.hasOwn(record, name) ? record[name] : null))),
  ];
}

const transpose = (rows: Rows): Rows => rows[0].map((_, column) => rows.map((row) => row[column]));
const withIndex = (rows: Rows, index: readonly unknown[]): Rows =>
  rows.map((row, i) => [i === 0 ? "" : index[i - 1], ...row]);

/** The shapes that pandas writes, and records inside an envelope. */
function fromObject(file: string, fields: Fields, order: KeyOrder): Rows | undefined {
  const { columns, index, data } = fields;
  if (Array.isArray(columns) && isListOf(data, Array.isArray)) {
    return Array.isArray(index) ? withIndex([columns, ...data], index) : [columns, ...data];
  }
  const keys = Object.keys(fields).sort(order);
  const values = keys.map((key) => fields[key]);
  const lists = values.filter((value) => isListOf(value, isFields));
  if (lists.length > 0) return lists.length === 1 ? fromRecords(file, lists[0], order) : undefined;
  if (isListOf(values, isFields)) {
    const rows = withIndex(fromRecords(file, values, order), keys);
    const keyedByRow = keys.every((key) => isDateText(key) || /^\d{9,}$/.test(key)) || keys.includes("0");
    return keyedByRow ? rows : transpose(rows);
  }
  const evenColumns =
    isListOf(values, Array.isArray) && values.every(({ length }) => length === values[0].length);
  return evenColumns ? transpose(values.map((column, i) => [keys[i], ...column])) : undefined;
}

export function readJson(file: string, text: string): Grid {
  const value = parse(file, text);
  const ranks = rankKeys(file, text);
  const order: KeyOrder = (one, other) => (ranks.get(one) ?? 0) - (ranks.get(other) ?? 0);
  const grid = { title: file, format: "JSON", lineWord: "record", decimalPoint: true } as const;
  const cellsOf = (row: readonly unknown[]) => row.map(toCell);
  if (isListOf(value, Array.isArray)) return { ...grid, batches: inBatches(value, 1, cellsOf) };
  const rows = isListOf(value, isFields)
    ? fromRecords(file, value, order)
    : isFields(value) && fromObject(file, value, order);
  if (rows) return { ...grid, named: true, batches: inBatches(rows, 0, cellsOf) };
  throw new InputError(
    "no-table",
    `${file} holds no table. Give an array of records, such as [{"date": "2024-01-31", "SPY": 482.88}, …].`,
  );
}
