import { InputError, quote, warning } from "@riskbudget/core";
import { toCell } from "../../cells/cell.ts";
import { checkCells } from "../../limits.ts";
import type { ReadOptions } from "../../options.ts";
import { chooseSheet, otherSheets } from "../choice.ts";
import { damaged, type Grid, inBatches } from "../grid.ts";
import { rankKeys } from "../json-keys.ts";
import { checkJsonSize } from "../json-size.ts";
import { TableFinder } from "./find-tables.ts";
import { isFields, type JsonTable, rank } from "./table.ts";

/** Refuses text whose values would not fit in memory, before it is parsed. A list or a record counts as two more. */
function checkSize(file: string, json: string): void {
  let cells = 0;
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    cells += code === 44 ? 1 : code === 91 || code === 123 ? 2 : 0;
  }
  checkCells(file, cells);
}

function parse(file: string, json: string): unknown {
  checkJsonSize(file, json);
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

function noTable(file: string, value: unknown): InputError {
  // A service that refuses a request still answers in JSON.
  const said =
    isFields(value) &&
    Object.entries(value).find(
      ([key, text]) => /error|message|note|information/i.test(key) && typeof text === "string",
    );
  return new InputError(
    "no-table",
    said
      ? `${file} holds no table, but the message ${quote(String(said[1]))}. Download it again.`
      : `${file} holds no table. Give an array of records, such as [{"date": "2024-01-31", "SPY": 482.88}, …].`,
  );
}

export function readJson(file: string, text: string, options: ReadOptions): Grid {
  checkSize(file, text);
  const value = parse(file, text);
  let tables: JsonTable[];
  try {
    tables = new TableFinder(file, rankKeys(file, text), options).find(value);
  } catch (error) {
    // A time zone or a time that does not exist.
    throw error instanceof RangeError ? damaged(file, "JSON", error) : error;
  }
  if (tables.length === 0) throw noTable(file, value);
  const paths = tables.map(({ path }) => path.join("."));
  const several = tables.length > 1;
  const best = tables.reduce((one, other) => (rank(other) > rank(one) ? other : one));
  const asked = several && options.sheet !== undefined;
  const at = asked ? chooseSheet(file, "table", paths, options.sheet ?? "") : tables.indexOf(best);
  const rivals = paths.filter((_, i) => !asked && i !== at && tables[i].rows.length >= best.rows.length / 2);
  const { names, rows, unfinished } = tables[at];
  return {
    title: file,
    format: "JSON",
    lineWord: "record",
    decimalPoint: true,
    named: names && true,
    inWorkbook: several,
    warnings: [
      ...otherSheets(file, "table", paths[at], rivals),
      ...(unfinished
        ? [warning("live-quote", `${file} ends in a quote from within its last day, which is left out.`)]
        : []),
    ],
    batches: inBatches(names ? [names, ...rows] : rows, names ? 0 : 1, (row) => row.map(toCell)),
  };
}
