import { InputError, quote, show } from "@riskbudget/core";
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
  /** Set where the column's heading says so. */
  readonly inPercent?: boolean;
}

/** What a column holds, by the words in its heading. The first match counts. */
const KINDS: readonly (readonly [kind: string, heading: RegExp])[] = [
  ["minimum", /\b(min|minimum|lower|floor)s?\b/i],
  ["maximum", /\b(max|maximum|upper|cap)s?\b/i],
  ["budget", /\bbudgets?\b/i],
  ["weight", /\b(weight|allocation|holding)s?\b/i],
  ["quantity", /\b(shares|quantity|qty|units|price)\b/i],
];
const NAMES_HEADING = /^$|\b(asset|name|ticker|symbol|security|instrument|group|code|id|isin|index|key)s?\b/i;
const PERCENT_HEADING = /%|\b(percent|pct)/i;

/**
 * A number for each name, such as budgets or weights. The file is a table with names in its first column or first row,
 * a JSON object, or a result that `solve` wrote. `headings` says what may be read, best first: "weight", "budget",
 * "minimum" or "maximum". It picks among several columns, and a column that is headed as something else is refused.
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
  for (const { name, cell = "", place, inPercent } of entries) {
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
    amounts.set(name, inPercent || reader.unit === "%" ? reader.value / 100 : reader.value);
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
  const kinds = first.cells.map(kindOf);
  const named = headings.map((heading) => kinds.indexOf(heading, 1)).find((column) => column > 0);
  const across =
    rest.length === 1 &&
    !first.cells.every(isNumber) &&
    rest[0].cells.every((cell) => isNumber(cell) || isBlank(cell));
  if (named === undefined && across && !first.cells.slice(1).some(isNumber)) {
    return first.cells.flatMap((name, column) =>
      isBlank(name) && isBlank(rest[0].cells[column]) ? [] : [entry(name, rest[0], column)],
    );
  }
  const wide = rows.find((row) => filled(row) > (named === undefined ? 2 : first.cells.length));
  if (wide) throw tooWide(grid, wide, headings);
  if (named === undefined && kinds[1] !== undefined) {
    throw new InputError(
      "wrong-column",
      `${place(grid, first.line, 1)} is headed ${quote(textOf(first.cells[1]))}, but a ${headings[0]} is wanted here. If that is what it holds, head it ${quote(headings[0])}.`,
    );
  }
  const column = named ?? 1;
  // A first row that is not plainly a header is an asset's, so that a slip in its number is not passed over.
  const hasHeader =
    named !== undefined ||
    (NAMES_HEADING.test(textOf(first.cells[0])) && (isBlank(first.cells[0]) || !isNumber(first.cells[1])));
  const inPercent = hasHeader && PERCENT_HEADING.test(textOf(first.cells[column]));
  return (hasHeader ? rest : rows).map((row) => ({ ...entry(row.cells[0], row, column), inPercent }));
}

function kindOf(heading: Cell): string | undefined {
  const words = textOf(heading).replace(/[_-]|(?<=[a-z])(?=[A-Z])/g, " ");
  return KINDS.find(([, pattern]) => pattern.test(words))?.[0];
}

function tooWide(grid: Grid, { line }: Row, headings: readonly string[]): InputError {
  return new InputError(
    "ragged-rows",
    `${place(grid, line)} has more cells than a name and a number. Give two columns, or head one of them ${quote(headings[0])}.`,
  );
}
