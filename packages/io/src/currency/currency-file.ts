import { InputError } from "@riskbudget/core";
import { isCurrencyCode } from "../cells/number.ts";
import { allRows, damaged, place } from "../formats/grid.ts";
import { checkJsonSize } from "../formats/json-size.ts";
import { openFile } from "../formats/open.ts";
import { isCurrencyHeading, symbolRank } from "../layout/vocabulary.ts";
import { readText, smallFileBytes } from "../read-text.ts";
import { chunksOf, type Source } from "../source.ts";
import { currencyUnit } from "./units.ts";

/** An asset's currency, as it was written. */
export interface Statement {
  readonly name: string;
  readonly code: unknown;
  /** Where in a file. */
  readonly place?: string;
}

/** Many tickers have three letters too. */
const isKnownCode = (text = ""): boolean => isCurrencyCode(currencyUnit(text)?.currency ?? "");

/** A JSON object, a table with a column of names and one of currencies, or a row of names above one of currencies. */
export async function readCurrencyFile(source: Source, usual: string | undefined): Promise<Statement[]> {
  const file = {
    name: source.name,
    encoding: source.encoding ?? usual,
    contents: await smallFileBytes(source),
  };
  const text = await readText(file).catch(() => "");
  const statements = /^\s*\{/.test(text) ? fromJson(file.name, text) : await fromTable(file);
  if (statements.length > 0) return statements;
  throw new InputError(
    "no-table",
    `${file.name} states no currencies. Give a row for each asset: its name, then a code such as JPY.`,
  );
}

function fromJson(file: string, text: string): Statement[] {
  checkJsonSize(file, text);
  try {
    return Object.entries(JSON.parse(text)).map(([name, code]) => ({ name, code, place: file }));
  } catch (error) {
    throw damaged(file, "JSON", error);
  }
}

async function fromTable(source: Source): Promise<Statement[]> {
  const grid = await openFile(source.name, chunksOf(source), { encoding: source.encoding });
  if (!("batches" in grid)) return [];
  // A title or a note has one cell.
  const rows = (await allRows(grid))
    .map(({ line, cells }) => ({
      line,
      cells: cells.map((cell) =>
        String(cell ?? "")
          .trim()
          .normalize(),
      ),
    }))
    .filter(({ cells }) => cells.filter(Boolean).length > 1 && !cells.every((cell) => /^[:-]*$/.test(cell)));
  if (rows.length === 0) return [];
  const codesIn = (cells: readonly string[]): number => cells.filter((cell) => isKnownCode(cell)).length;
  const [top, second] = rows;
  if (rows.length === 2 && codesIn(top.cells) === 0 && codesIn(second.cells) > 1) {
    return top.cells.flatMap((name, column) => {
      const code = second.cells[column] ?? "";
      const isLabel = name === "" || code === "" || isCurrencyHeading(code);
      return isLabel ? [] : { name, code, place: place(grid, second.line, column) };
    });
  }

  const first = rows.findIndex(({ cells }) => codesIn(cells) > 0);
  if (first < 0) return [];
  const above = rows.slice(0, first);
  const header = above.findLast(({ cells }) => cells.some(isCurrencyHeading)) ?? above.at(0);
  const headings = header?.cells ?? [];
  const body = rows.slice(header ? rows.indexOf(header) + 1 : 0);
  const columns = Array.from(rows[first].cells.keys());
  const coded = columns.filter(
    (column) => 2 * codesIn(body.map(({ cells }) => cells[column])) >= body.length,
  );
  const headed = coded.filter((column) => isCurrencyHeading(headings[column] ?? ""));
  // Of two columns, the first has the names, even if they look like codes.
  const candidates = headed.length > 0 ? headed : columns.length === 2 && coded.length !== 1 ? [1] : coded;
  if (candidates.length !== 1) {
    throw new InputError(
      "no-table",
      `${grid.title} does not show which column has the currencies. Head one column "currency", and no other.`,
    );
  }
  const [codes] = candidates;
  const rank = (column: number): number => {
    const own = symbolRank(headings[column] ?? "");
    const isNumbering = body.every(
      ({ cells }, k) => !cells[column] || Number(cells[column]) - k === Number(body[0].cells[column]),
    );
    return own >= 0 ? own : isNumbering ? 200 : 100;
  };
  const [names] = columns.filter((column) => column !== codes).sort((a, b) => rank(a) - rank(b));
  return body
    .filter(({ cells }) => cells[names] && cells[codes])
    .map(({ line, cells }) => ({ name: cells[names], code: cells[codes], place: place(grid, line) }));
}
