import { quote } from "@riskbudget/core";
import type { Cell } from "../../cells/cell.ts";
import { isNumber } from "../../cells/number.ts";
import { checkBytes, MAX_WORKBOOK_BYTES, type Packing } from "../../limits.ts";
import { chooseSheet, otherSheets } from "../choice.ts";
import { damaged, type Grid, inBatches, type OpenOptions } from "../grid.ts";
import type { Member } from "../zip.ts";
import { SheetReader } from "./sheet.ts";
import { readWorkbook, type Workbook } from "./workbook.ts";
import { readXml } from "./xml.ts";

/** A hundred times a number, by moving its point, since 0.07 × 100 is not 7. */
function inPercent(fraction: number): number {
  const [digits, exponent] = fraction.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + 2}`);
}

/** A cell that shows 1.5% holds 0.015, so it must not be divided by 100 again. */
function percentMaker({ input, percentSigns }: OpenOptions): (fraction: number) => Cell {
  if (percentSigns) return (fraction) => `${inPercent(fraction)}%`;
  return input === "percent-returns" ? inPercent : (fraction) => fraction;
}

/** Whether a sheet has two rows with numbers. It is read only as far as that takes. */
async function hasTable(file: string, book: Workbook, part: Member): Promise<boolean> {
  const reader = new SheetReader(file, book, Number);
  let [seen, found] = [0, 0];
  const count = (end: number): boolean => {
    for (; seen < end; seen++) if (reader.rows[seen].some(isNumber)) found++;
    return found >= 2;
  };
  // The last row may not be whole yet.
  await readXml(part, Object.assign(reader, { done: () => count(reader.rows.length - 1) }));
  return count(reader.rows.length);
}

async function readSheet(file: string, book: Workbook, options: OpenOptions): Promise<Grid> {
  const names = book.sheets.map(({ name }) => name);
  const tables: string[] = [];
  for (const { name, part } of options.sheet === undefined && names.length > 1 ? book.sheets : [])
    if (await hasTable(file, book, part)) tables.push(name);
  const { name, part } =
    book.sheets[chooseSheet(file, "sheet", names, options.sheet ?? tables[0] ?? names[0] ?? "1")];
  const reader = new SheetReader(file, book, percentMaker(options));
  await readXml(part, reader);
  const { rows, width } = reader;
  return {
    title: `${file}, sheet ${quote(name)}`,
    format: `workbook, sheet ${quote(name)}`,
    lineWord: "row",
    inWorkbook: true,
    warnings: otherSheets(file, "sheet", name, tables.slice(1)),
    batches: inBatches(rows, 1, (cells) => cells.concat(new Array(width - cells.length).fill(""))),
  };
}

export async function readXlsx(
  file: string,
  members: readonly Member[],
  options: OpenOptions,
  packing: Packing,
): Promise<Grid> {
  const parts = members.filter(({ name }) => /\.(xml|rels)$/i.test(name));
  const size = parts.reduce((sum, part) => sum + part.size, 0);
  checkBytes(file, size, MAX_WORKBOOK_BYTES);
  packing.unpack(size);
  for (const part of parts) await part.verify();
  try {
    return await readSheet(file, await readWorkbook(file, parts), options);
  } catch (error) {
    throw damaged(file, "an .xlsx workbook", error);
  }
}
