import {
  type Diagnostic,
  diagnosed,
  type InputError,
  inputError,
  isInputError,
  mention,
  phrase,
  warning,
} from "@riskbudget/core";
import { allRows, type Grid } from "../formats/grid.ts";
import { openFile } from "../formats/open.ts";
import { readAmounts } from "../read-amounts.ts";
import { smallFileBytes } from "../read-text.ts";
import { chunksOf, type Source } from "../source.ts";
import { chooseParts } from "./choose-parts.ts";
import { collect } from "./collect.ts";
import type { Holdings, HoldingsFile } from "./holdings.ts";
import { targetColumn } from "./layout.ts";
import { leftOutWarnings } from "./left-out.ts";
import type { Context } from "./lines.ts";
import type { HoldingsOptions } from "./options.ts";
import { noHoldings, type Part, partsOf } from "./parts.ts";
import { statementTables } from "./statement.ts";
import { findTables, NAME_ROLES, type Table } from "./tables.ts";
import { tickerFinder } from "./tickers.ts";

interface Sheet {
  readonly grid: Grid;
  readonly tables: readonly Table[];
}

/** Each sheet that is tried costs a reading of the whole workbook. */
const MOST_SHEETS = 12;

/** Bad input as a value, since another way to read the file may yet succeed. */
const orFault = <Value>(reading: Promise<Value>): Promise<Value | InputError> =>
  reading.catch((error: unknown) => (isInputError(error) ? error : Promise.reject(error)));

async function sheetOf(file: Source, options: HoldingsOptions, sheet: string | undefined): Promise<Sheet> {
  const grid = await openFile(file.name, chunksOf(file), { sheet, encoding: file.encoding });
  if (!("batches" in grid)) throw inputError("no-table", `${file.name} has no names.`);
  const rows = await allRows(grid);
  return { grid, tables: statementTables(rows) ?? findTables(rows, options) };
}

/** The sheet that was asked for, or else the first that has tickers and amounts, or else the first with a table. */
async function holdingsSheet(file: Source, options: HoldingsOptions): Promise<Sheet> {
  const first = await sheetOf(file, options, options.holdingsSheet);
  const hasTickers = ({ grid, tables }: Sheet): boolean =>
    partsOf(tables, { grid, options }).some(({ layout }) => layout.ticker.role !== "name");
  if (options.holdingsSheet !== undefined || !first.grid.inWorkbook || hasTickers(first)) return first;
  for (let number = 1; number <= MOST_SHEETS; number++) {
    const sheet = await orFault(sheetOf(file, options, String(number)));
    if (isInputError(sheet)) break;
    if (hasTickers(sheet)) return sheet;
  }
  return first;
}

/** The file's own warnings, of which that on sheets names the option for prices. */
const gridWarnings = ({ title, warnings = [] }: Grid): Diagnostic[] =>
  warnings.map((found) =>
    found.code === "other-sheets"
      ? warning(
          found.code,
          phrase`${title} is read, but other sheets have tables too. Choose one with ${mention("holdingsSheet")}.`,
        )
      : found,
  );

/** Whether the table says something of its numbers that a plain list's reader does not see. */
function saysMore(
  parts: readonly Part[],
  plain: ReadonlyMap<string, number>,
  options: HoldingsOptions,
): boolean {
  if (options.take === "quantities" || parts.length > 1) return parts.length > 0;
  return parts.some(({ table, lines }) => {
    // Without the assets to tell, a ticker is the likelier name for them.
    if (!options.assets && lines.some(({ kind, name }) => kind !== "holding" || !plain.has(name)))
      return true;
    const weights = table.columns.filter(({ role }) => role === "weight");
    if (options.take === "targets" && weights.length > 1 && targetColumn(table)) return true;
    return lines.some(({ isShort, name }) => isShort && (plain.get(name) ?? 0) > 0);
  });
}

/** A plain list, without the assets that have no prices if those are to be dropped. */
function asList(
  file: string,
  plain: Map<string, number>,
  { assets, unpriced, take }: HoldingsOptions,
): Holdings {
  if (!assets || unpriced !== "drop") return { amounts: plain, ...diagnosed([]) };
  const priced = new Set(assets);
  const total = [...plain.values()].reduce((sum, amount) => sum + amount, 0);
  const leftOut = [...plain].flatMap(([name, amount]) =>
    priced.has(name)
      ? []
      : {
          name,
          reason: "unpriced" as const,
          ...(take !== "quantities" && total > 0 && { share: amount / total }),
        },
  );
  const amounts = new Map([...plain].filter(([name]) => priced.has(name)));
  return { amounts, ...diagnosed(leftOutWarnings(file, leftOut)) };
}

/**
 * A plain list of names and numbers is taken as it is, if its names are those of the assets. Any other file is
 * searched for the tables of a broker or a fund.
 */
export async function openHoldingsFile(source: Source, given: HoldingsOptions): Promise<HoldingsFile> {
  const file = { name: source.name, encoding: source.encoding, contents: await smallFileBytes(source) };
  const isQuantity = given.take === "quantities";
  const plain = await orFault(readAmounts(file, [isQuantity ? "position" : "weight"]));
  const sheet = await orFault(holdingsSheet(file, given));
  const { tickerColumn, weightColumn, quantityColumn, holdingsTable, holdingsSheet: sheetName } = given;
  const isGuided =
    (tickerColumn ?? (isQuantity ? quantityColumn : weightColumn) ?? holdingsTable ?? sheetName) !==
    undefined;
  if (isInputError(sheet)) {
    if (isGuided)
      throw sheet.code === "unknown-sheet" ? Object.assign(sheet, { option: "holdingsSheet" }) : sheet;
    if (isInputError(plain)) throw plain;
    return { isPlain: true, match: (assets) => asList(file.name, plain, { ...given, assets }) };
  }
  const { grid, tables } = sheet;
  const nameColumns = tables.flatMap(({ columns }) =>
    columns.filter(({ role }) => role && NAME_ROLES.includes(role)),
  );
  const isNarrow =
    tables.length === 1 && tables[0].columns.filter(({ heading }) => heading !== "").length <= 2;

  const match = (assets?: readonly string[]): Holdings => {
    const options = { ...given, assets };
    const context: Context = { grid, options, find: assets && tickerFinder(assets) };
    const parts = partsOf(tables, context);
    if (!isGuided && isInputError(plain)) {
      // With nothing else in their rows, two weights for one asset are a slip rather than lots.
      const isSlip = plain.code === "duplicate-asset" && isNarrow && parts[0]?.layout.weight;
      if (
        isSlip ||
        (plain.code === "ambiguous-encoding" && isNarrow) ||
        (parts.length === 0 && (isNarrow || nameColumns.length === 0))
      )
        throw plain;
    } else if (!isGuided && !isInputError(plain) && !saysMore(parts, plain, options)) {
      const names = new Set(assets ?? plain.keys());
      // Money or weights must not pass for numbers of shares.
      const isOtherAmount =
        isQuantity &&
        tables.some(({ columns }) => columns.some(({ role }) => role === "value" || role === "weight"));
      if (!isOtherAmount && (parts.length === 0 || [...plain.keys()].every((name) => names.has(name))))
        return asList(file.name, plain, options);
    }
    if (parts.length === 0) {
      const fault = noHoldings(tables, context);
      throw grid.decoder?.explain(fault) ?? fault;
    }
    const { chosen, warnings } = chooseParts(parts, tables, context);
    return collect(chosen, context, [...gridWarnings(grid), ...warnings]);
  };
  const isPlain = (): boolean => {
    if (isGuided || isInputError(plain) || nameColumns.length > 1 || given.unpriced === "drop") return false;
    const parts = partsOf(tables, { grid, options: given });
    return parts.every(({ lines }) => lines.every(({ kind }) => kind === "holding"));
  };
  return { isPlain: isPlain(), match };
}
