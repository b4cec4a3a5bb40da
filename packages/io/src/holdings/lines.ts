import { nameOf, textOf } from "../cells/cell.ts";
import { COMMA, isCurrencyCode, isNumber, NO_MARK, POINT } from "../cells/number.ts";
import type { Grid, Row } from "../formats/grid.ts";
import { type Figure, figuresOf } from "./figures.ts";
import type { Layout } from "./layout.ts";
import type { HoldingsOptions } from "./options.ts";
import { columnWith, isEmpty, type Table, textIn } from "./tables.ts";
import type { AssetFinder } from "./tickers.ts";

/** What reading a table needs to know besides the table. */
export interface Context {
  readonly grid: Grid;
  readonly options: HoldingsOptions;
  /** Absent if the assets are not known. */
  readonly find?: AssetFinder;
}

export type Measure = "weight" | "value" | "quantity";

/** A row of a table that is more than a note. */
export interface Line extends Readonly<Record<Measure, Figure>> {
  readonly row: Row;
  readonly kind: "holding" | "cash" | "derivative" | "no-ticker" | "total";
  /** The ticker, or else the description. */
  readonly name: string;
  /** The ticker as the prices spell it, if they have it. */
  readonly asset?: string;
  readonly isShort: boolean;
}

const TOTAL_WORD = "(sub-? ?)?totals?|totale|totaal|summe|gesamt(summe|wert)?|sum|合计|合計";
const TOTAL = new RegExp(
  `^((\\S+ ){0,3}(${TOTAL_WORD})|(total )?net (assets?|liquidation)( value)?)( \\(.*\\))?:?$`,
  "i",
);
const OPENS_WITH_TOTAL = new RegExp(`^(${TOTAL_WORD})[ :]`, "i");
const CASH =
  /(^|[^a-z])(cash|fcash|money market|mmkt|sweep|pending activity|us dollars?|liquidit\S+|barmittel|geldmarkt|kasse|efectivo)($|[^a-z])|现金|現金/i;
const CASH_CLASS = /^(cash|money market|currency|forex|geldmarkt|barmittel)/i;
const OPTION = /\b(options?|opt|fop|puts?|calls?|warrants?)\b/i;
const FUTURE = /\b(futures?|fut|forwards?|swaps?|fx|cfds?)\b/i;
const ASSET_CLASS =
  /^(equit(y|ies)|(common )?stocks?|shares|bonds|fixed income|etfs|(mutual )?funds|aktien)$/i;
const TICKER = /^[A-Z0-9^][A-Z0-9.=/-]{0,11}$/;

const isTotalLabel = (text: string): boolean => TOTAL.test(text) || OPENS_WITH_TOTAL.test(text);

/** The rows without lots, where each position also has a row that sums its lots. */
function withoutLots(table: Table): readonly Row[] {
  const detail = columnWith(table, "detail");
  if (!table.rows.some((row) => /^summary$/i.test(textIn(row, detail)))) return table.rows;
  return table.rows.filter((row) => !/^lot$/i.test(textIn(row, detail)));
}

/** `label` is the description of the row. */
function kindOf(line: Omit<Line, "kind">, ticker: string, label: string, assetClass: string): Line["kind"] {
  const { asset, quantity, weight } = line;
  const isMoney = isCurrencyCode(ticker) || /^cash$/i.test(ticker);
  // A fund of covered calls or of managed futures is held like a share.
  if (asset && /\b(fund|option income|covered|managed)/i.test(assetClass)) return "holding";
  // An option is often listed under the ticker of its share. A future's weight is an exposure, but its value is not.
  if (OPTION.test(assetClass)) return "derivative";
  if (FUTURE.test(assetClass) && !CASH_CLASS.test(assetClass) && !(asset && weight.value))
    return "derivative";
  // CASH and USD are also the tickers of a bank and a fund.
  if (CASH_CLASS.test(assetClass) && (!asset || isMoney)) return "cash";
  if (asset) return isCurrencyCode(ticker) && CASH.test(label) ? "cash" : "holding";
  const name = ticker || label;
  if (TOTAL.test(name) || (OPENS_WITH_TOTAL.test(name) && Number.isNaN(quantity.value))) return "total";
  if (CASH.test(name) || /\*\*$/.test(ticker) || /money market/i.test(label)) return "cash";
  if (isCurrencyCode(ticker) && (label === ticker || CASH.test(label))) return "cash";
  return ticker === "" ? "no-ticker" : "holding";
}

/**
 * Marks the totals that do not say so: a last row with nothing but the sum, and rows such as "Equities" that add up
 * the holdings above or below them. One such row under an unknown name may be a holding, and its sum a coincidence.
 */
function withSubtotals(lines: readonly Line[]): Line[] {
  const addsUp = (at: number, step: number): boolean => {
    const measure = Number.isNaN(lines[at].value.value) ? "weight" : "value";
    let sum = 0;
    for (let i = at + step; lines[i]?.kind === "holding"; i += step) sum += lines[i][measure].value || 0;
    return Math.abs(lines[at][measure].value / sum - 1) < 1e-3;
  };
  const isWhole = (last: Line): boolean => {
    const measure = Number.isNaN(last.value.value) ? "weight" : "value";
    const parts = lines.filter((line) => line !== last && line.kind !== "total" && !sums.has(line));
    const sum = parts.reduce((total, line) => total + (signed(line, measure) || 0), 0);
    return Math.abs(last[measure].value / sum - 1) < 0.02;
  };
  const isBare = ({ kind, quantity }: Line): boolean => kind === "no-ticker" && Number.isNaN(quantity.value);
  const sums = new Set(lines.filter((line, at) => isBare(line) && (addsUp(at, 1) || addsUp(at, -1))));
  return lines.map((line, at) => {
    const isLast = at === lines.length - 1 && line.kind === "no-ticker" && line.name === "" && isWhole(line);
    const isSum = sums.has(line) && (sums.size > 1 || line.name === "" || ASSET_CLASS.test(line.name));
    return isLast || isSum ? { ...line, kind: "total" } : line;
  });
}

/** Tells holdings from cash, totals and notes. */
export function linesOf(table: Table, layout: Layout, { grid, options, find }: Context): Line[] {
  const given = { point: POINT, comma: COMMA, none: NO_MARK }[options.decimal ?? "none"];
  const usual = grid.decimalPoint || grid.inWorkbook ? POINT : NO_MARK;
  const [weightIn, valueIn, quantityIn] = [layout.weight, layout.value, layout.quantity].map((column) =>
    figuresOf(table, column, given, usual),
  );
  const [description, side] = [columnWith(table, "name"), columnWith(table, "side")];
  const classes = table.columns.filter(({ role }) => role === "class");
  const sideOf = (text: string): string | undefined =>
    /^(long|short)s?( (open )?(positions?|holdings|sales|book|equities|stocks))?:?$/i
      .exec(text)?.[1]
      .toLowerCase();
  let section = sideOf(table.title);
  const lines: Line[] = [];
  for (const row of withoutLots(table)) {
    const texts = row.cells.filter((cell) => !isEmpty(cell)).map(textOf);
    const ticker = isEmpty(row.cells[layout.ticker.index]) ? "" : nameOf(row.cells[layout.ticker.index]);
    const asset = ticker === "" ? undefined : find?.(ticker);
    const figures = { weight: weightIn(row), value: valueIn(row), quantity: quantityIn(row) };
    if (texts.length === 1) section = sideOf(texts[0]) ?? section;
    const isNote = !Object.values(figures).some(({ cell, value }) => isNumber(cell) || value === 0);
    // A ticker without its number must not pass for a note.
    if (isNote && !asset && !(TICKER.test(ticker) && (texts.length > 1 || !find))) continue;
    if (!asset && /^#\s|:$/.test(texts[0]) && !isTotalLabel(texts[0])) continue;
    const described = description && !isEmpty(row.cells[description.index]);
    const label = described ? textIn(row, description) : (texts.find((text) => !isNumber(text)) ?? "");
    const isShort =
      Object.values(figures).some(({ value }) => value < 0) ||
      /^(s|short|sell|sold)$/i.test(textIn(row, side)) ||
      section === "short";
    const line = { row, name: ticker || label, asset, isShort, ...figures };
    const assetClass = classes
      .map((column) => textIn(row, column))
      .join(" ")
      .trim();
    lines.push({ ...line, kind: kindOf(line, ticker, label, assetClass) });
  }
  return withSubtotals(lines);
}

/** A line's number. Some files give a short position's size without its sign. */
export function signed(line: Line, measure: Measure): number {
  const { value } = line[measure];
  return line.isShort && line.kind === "holding" && value > 0 ? -value : value;
}
