import { InputError, inputError, quote } from "@riskbudget/core";
import { type Cell, isBlank, nameOf } from "../cells/cell.ts";
import { hasFraction, isNumber } from "../cells/number.ts";
import { placeIn, type Sheet, type SheetRow } from "../covariance/sheet.ts";
import { distinctCount } from "../layout/header.ts";

/** Cells by asset and factor, whichever way the file lays them out. */
export interface LoadingsTable {
  readonly assets: readonly string[];
  readonly factors: readonly string[];
  at(asset: number, factor: number): { readonly cell: Cell | undefined; readonly place: string };
}

const NAMES_HEADING = /^(asset|name|ticker|symbol)s?$/i;
const FACTOR_HEADING = /^(factor|variable|term)([ _]?name)?s?$/i;

export function loadingsTable(sheet: Sheet, wanted: readonly string[] = []): LoadingsTable {
  const known = new Set(wanted);
  const count = (names: readonly string[]): number => new Set(names.filter((name) => known.has(name))).size;
  const { headings, body } = headed(sheet, known);
  const columns = Array.from(headings.keys());
  const namesIn = (column: number): string[] => body.map(({ cells }) => nameOf(cells[column]));
  const holdsText = (column: number): boolean => body.every(({ cells }) => !isNumber(cells[column]));
  const texts = columns.filter((column) => holdsText(column) && namesIn(column).some(Boolean));
  // Tickers may be numbers, and pandas may put its row numbers before them.
  const label = [...texts, 0].reduce((best, column) =>
    count(namesIn(column)) > count(namesIn(best)) ? column : best,
  );
  const others = columns.filter((column) => column > label || (column < label && headings[column] !== ""));
  const cellAt = (row: SheetRow, column: number) => ({
    cell: row.cells[column],
    place: placeIn(sheet, row, column, headings[column]),
  });

  const numeric = others.filter((column) => !texts.includes(column));
  const repeats = (column: number): boolean => new Set(namesIn(column)).size < body.length;
  const otherTexts = texts.filter((column) => column !== label);
  const factorColumn =
    otherTexts.find((column) => FACTOR_HEADING.test(headings[column])) ??
    otherTexts.find((column) => repeats(column) && repeats(label));
  if (numeric.length === 1 && factorColumn !== undefined)
    return pivoted(
      namesIn(label),
      namesIn(factorColumn),
      (row) => cellAt(body[row], numeric[0]),
      sheet.title,
    );

  const across = others.map((column) => headings[column]);
  const down = namesIn(label);
  if (count(across) > count(down))
    return { assets: across, factors: down, at: (asset, factor) => cellAt(body[factor], others[asset]) };
  return { assets: down, factors: across, at: (asset, factor) => cellAt(body[asset], others[factor]) };
}

/** The headings and the rows below them, without titles and notes. */
function headed(sheet: Sheet, known: ReadonlySet<string>): { headings: string[]; body: SheetRow[] } {
  const rows = sheet.rows.filter(({ cells }) => !nameOf(cells[0]).startsWith("# "));
  const first = rows.findIndex(({ cells }) => cells.slice(1).some(isNumber));
  const { cells: firstCells = [] } = rows[first] ?? {};
  // Titles and rows of units have fewer different cells than the header.
  const variety = rows
    .slice(0, Math.max(0, first))
    .map(({ cells }) => (cells.length >= firstCells.length - 1 ? distinctCount(cells.map(nameOf)) : 0));
  const above = variety.lastIndexOf(variety.reduce((most, count) => Math.max(most, count), 1));
  // Whole numbers can be names, as those of principal components are.
  const namedByNumbers = !firstCells.some(hasFraction) && (above < 0 || isBlank(firstCells[0]));
  const header = namedByNumbers ? first : above;
  const body = rows.filter(
    ({ cells }, i) => i > header && ((i >= first && cells.length > 1) || known.has(nameOf(cells[0]))),
  );
  if (header < 0 || body.length === 0) {
    throw new InputError(
      "no-table",
      `${sheet.title} holds no table of loadings. Give a row of the factors' names, and then a row for each asset: its name and its loadings.`,
    );
  }
  const headings = rows[header].cells.map(nameOf);
  // R writes no heading over the rows' names.
  const headsNames =
    headings[0] === "" || NAMES_HEADING.test(headings[0]) || FACTOR_HEADING.test(headings[0]);
  if (!headsNames && body.every(({ cells }) => cells.length === headings.length + 1)) headings.unshift("");
  const ragged = body.find(({ cells }) => cells.length > headings.length);
  if (!ragged) return { headings, body };
  throw new InputError(
    "ragged-rows",
    `${placeIn(sheet, ragged)} has more cells than the header. Give each factor a name, and put a name that holds the separator in quotes.`,
  );
}

/** From a row for each pair of an asset and a factor. */
function pivoted(
  assetOf: readonly string[],
  factorOf: readonly string[],
  cellOf: (row: number) => ReturnType<LoadingsTable["at"]>,
  title: string,
): LoadingsTable {
  const [assets, factors] = [assetOf, factorOf].map((names) => [...new Set(names)]);
  const rows = new Map<string, number>();
  for (const [row, asset] of assetOf.entries()) {
    const pair = JSON.stringify([asset, factorOf[row]]);
    if (rows.has(pair)) {
      const text = `${cellOf(row).place}: the loading of ${quote(asset)} on ${quote(factorOf[row])} appears twice. Give it once.`;
      throw inputError("duplicate-asset", text, { assets: [asset] });
    }
    rows.set(pair, row);
  }
  return {
    assets,
    factors,
    at(asset, factor) {
      const row = rows.get(JSON.stringify([assets[asset], factors[factor]]));
      return row === undefined ? { cell: undefined, place: title } : cellOf(row);
    },
  };
}
