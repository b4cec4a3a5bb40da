import { InputError, joinWords, quote, show } from "@riskbudget/core";
import { type Cell, isBlank, nameOf, textOf } from "./cells/cell.ts";
import { COMMA, isNumber, NumberReader, provenMark } from "./cells/number.ts";
import { allRows, damaged, type Grid, place, type Row } from "./formats/grid.ts";
import { openFile } from "./formats/open.ts";
import { readText, smallFileBytes } from "./read-text.ts";
import { chunksOf, type Source } from "./source.ts";

interface Entry {
  readonly name: string;
  readonly cell: Cell | undefined;
  readonly place: string;
}

/**
 * A number for each name, such as budgets or weights. The file is a table with names in its first column or first row,
 * a JSON object, or a result that `solve` wrote. Where there are several columns, the first of `headings` picks one.
 */
export async function readAmounts(source: Source, headings: readonly string[]): Promise<Map<string, number>> {
  const file = { name: source.name, contents: await smallFileBytes(source) };
  const text = await readText(file).catch(() => "");
  const entries = /^\s*\{/.test(text) ? fromJson(file.name, text, headings) : await fromTable(file, headings);
  if (entries.length === 0)
    throw new InputError(
      "no-table",
      `${file.name} names no assets. Give a row for each: its name, then its ${headings[0]}.`,
    );
  const reader = new NumberReader();
  const commaIsDecimal = entries.some(({ cell = "" }) => provenMark(cell) === COMMA);
  const amounts = new Map<string, number>();
  for (const { name, cell = "", place } of entries) {
    if (amounts.has(name))
      throw new InputError(
        "duplicate-asset",
        `${place}: ${quote(name)} appears twice. Give it one ${headings[0]}.`,
      );
    if (!reader.read(String(cell))) {
      throw new InputError(
        "not-a-number",
        `${place}: the ${headings[0]} of ${quote(name)} is ${show(cell)}. Give a number.`,
      );
    }
    if (typeof cell === "string" && reader.doubtful && (reader.mark === COMMA) !== commaIsDecimal) {
      throw new InputError(
        "ambiguous-number",
        `${place}: ${quote(cell)} may hold a decimal mark or a thousands mark. Write it with a decimal point only.`,
      );
    }
    amounts.set(name, reader.unit === "%" ? reader.value / 100 : reader.value);
  }
  return amounts;
}

function fromJson(file: string, text: string, headings: readonly string[]): Entry[] {
  let fields: Record<string, unknown>;
  try {
    fields = JSON.parse(text);
  } catch (error) {
    throw damaged(file, "JSON", error);
  }
  const entry = (name: unknown, value: unknown): Entry => ({
    name: String(name),
    cell: typeof value === "number" || typeof value === "string" ? value : JSON.stringify(value),
    place: file,
  });
  const { assets } = fields;
  if (!Array.isArray(assets)) {
    // JSON.parse keeps the last of two equal keys without a word, so the keys are taken from the text.
    const keys = Array.from(text.matchAll(/("(?:[^"\\]|\\.)*")\s*(:?)/g)).filter((match) => match[2]);
    return keys.map((match) => JSON.parse(match[1]) as string).map((name) => entry(name, fields[name]));
  }
  const values = headings.map((heading) => fields[`${heading}s`]).find(Array.isArray);
  if (values?.length === assets.length) return assets.map((name, i) => entry(name, values[i]));
  throw new InputError("no-table", `${file} lists assets, but has no ${headings[0]}s for them.`);
}

async function fromTable(source: Source, headings: readonly string[]): Promise<Entry[]> {
  const grid = await openFile(source.name, chunksOf(source), {});
  if (!("batches" in grid))
    throw new InputError(
      "no-table",
      `${source.name} has no names. Give a table with a name beside each number.`,
    );
  const filled = ({ cells }: Row): number => cells.filter((cell) => !isBlank(cell)).length;
  const rows = (await allRows(grid)).filter((row) => filled(row) > 0);
  const entry = (name: Cell | undefined, { line, cells }: Row, column: number): Entry => ({
    name: nameOf(name),
    cell: cells[column],
    place: place(grid, line, column),
  });
  if (rows.length === 0) return [];
  const [first, ...rest] = rows;
  const hasHeader = !first.cells.slice(1).some(isNumber);
  const named = hasHeader ? headingColumn(first, headings) : -1;
  if (
    named < 0 &&
    hasHeader &&
    rest.length === 1 &&
    rest[0].cells.every((cell) => isNumber(cell) || isBlank(cell))
  ) {
    return first.cells.flatMap((name, column) =>
      isBlank(name) && isBlank(rest[0].cells[column]) ? [] : [entry(name, rest[0], column)],
    );
  }
  const wide = rows.find((row) => filled(row) > (named < 0 ? 2 : first.cells.length));
  if (wide) throw tooWide(grid, wide, headings);
  return (hasHeader ? rest : rows).map((row) => entry(row.cells[0], row, named < 0 ? 1 : named));
}

function headingColumn({ cells }: Row, headings: readonly string[]): number {
  const names = cells.map((cell) => textOf(cell).toLowerCase().replace(/s$/, ""));
  return headings.map((heading) => names.indexOf(heading, 1)).find((column) => column > 0) ?? -1;
}

function tooWide(grid: Grid, { line }: Row, headings: readonly string[]): InputError {
  const names = joinWords(headings.map(quote)).replace(" and ", " or ");
  return new InputError(
    "ragged-rows",
    `${place(grid, line)} has more cells than a name and a number. Give two columns, or head one of them ${names}.`,
  );
}
