import {
  InputError,
  inputError,
  listNames,
  mention,
  phrase,
  quote,
  suggestion,
  warning,
} from "@riskbudget/core";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook, { type Sheet } from "read-excel-file/universal";
import { toCell } from "../cells/cell.ts";
import { isNumber } from "../cells/number.ts";
import { checkBytes, checkCells, checkPacking, MAX_WORKBOOK_BYTES } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { damaged, type Grid, inBatches } from "./grid.ts";

/** The cells from A1 to a sheet's last value, all of which the library fills in. */
function extent(xml: string): number {
  let [rows, letters] = [0, ""];
  for (const [, column, row] of xml.matchAll(
    /<(?:\w+:)?c\b[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g,
  )) {
    rows = Math.max(rows, Number(row));
    if (column.length > letters.length || (column.length === letters.length && column > letters))
      letters = column;
  }
  let lastRow = 0;
  for (const [, row] of xml.matchAll(/<(?:\w+:)?row\b[^<>]*?\br=["'](\d+)/g))
    lastRow = Math.max(lastRow, Number(row));
  const columns = Array.from(letters).reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
  // An empty row costs as much as several cells.
  return rows * columns + 8 * lastRow;
}

/**
 * The workbook, checked for size and stored unpacked. Error cells and ISO dates are marked as text, since the
 * library would blank the first and read the second in the machine's time zone.
 */
function prepare(file: string, bytes: Uint8Array): ArrayBuffer {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += originalSize;
      checkBytes(file, unpacked, MAX_WORKBOOK_BYTES);
      checkPacking(file, bytes.length, unpacked);
      return true;
    },
  });
  if (!Object.hasOwn(parts, "xl/workbook.xml")) {
    throw new InputError(
      "unknown-format",
      `${file} is a zip archive but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.`,
    );
  }
  let cells = 0;
  for (const name of Object.keys(parts).filter((part) => /sheet/i.test(part))) {
    const xml = strFromU8(parts[name]);
    cells += extent(xml);
    checkCells(file, cells);
    parts[name] = strToU8(xml.replace(/(<(?:\w+:)?c\b[^<>]*?\bt=)["'][de]["']/g, '$1"str"'));
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

const numberRows = ({ data }: Sheet): number =>
  data.filter((row) => row.some((value) => isNumber(toCell(value)))).length;

function chooseSheet(file: string, sheets: readonly Sheet[], wanted: string): Sheet {
  const names = sheets.map(({ sheet }) => sheet);
  const chosen =
    sheets[names.indexOf(wanted)] ??
    sheets.find(({ sheet }) => sheet.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
    sheets[Number(wanted) - 1];
  if (chosen) return chosen;
  throw inputError("unknown-sheet", `${file} has no sheet ${quote(wanted)}. ${suggestion(wanted, names)}`, {
    option: "sheet",
  });
}

export async function readXlsx(file: string, bytes: Uint8Array, options: ReadOptions): Promise<Grid> {
  let sheets: Sheet[];
  try {
    sheets = await readWorkbook(prepare(file, bytes));
  } catch (error) {
    throw damaged(file, "an .xlsx workbook", error);
  }
  const tables = sheets.filter((sheet) => numberRows(sheet) >= 2);
  const { sheet, data } =
    options.sheet === undefined && tables.length > 0
      ? tables[0]
      : chooseSheet(file, sheets, options.sheet ?? "1");
  const others = options.sheet === undefined ? tables.slice(1).map((other) => other.sheet) : [];
  return {
    title: `${file}, sheet ${quote(sheet)}`,
    format: `workbook, sheet ${quote(sheet)}`,
    lineWord: "row",
    inWorkbook: true,
    warnings:
      others.length > 0
        ? [
            warning(
              "other-sheets",
              phrase`${file}: only the sheet ${quote(sheet)} was read, not ${listNames(others)}. Choose one with ${mention("sheet")}.`,
            ),
          ]
        : [],
    batches: inBatches(data, 1, (row) => row.map(toCell)),
  };
}
