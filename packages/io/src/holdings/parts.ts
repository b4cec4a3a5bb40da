import {
  InputError,
  inputError,
  joinWords,
  mention,
  type Phrase,
  phrase,
  quote,
  suggestion,
} from "@riskbudget/core";
import { saysPercent } from "./headings.ts";
import { assetCount, type Layout, layoutOf } from "./layout.ts";
import { type Context, type Line, linesOf, signed } from "./lines.ts";
import { columnNamed, columnWith, listsTrades, type Table, textIn } from "./tables.ts";

/** A table that lists holdings, or one account, fund or date of it. */
export interface Part {
  readonly table: Table;
  readonly layout: Layout;
  /** Without the totals. */
  readonly lines: readonly Line[];
  readonly totals: readonly Line[];
}

/** Weights that were rounded may add up to this much and still be those of one portfolio. */
export const ONE_WHOLE = 1.02;

export interface WeightScale {
  readonly unit: "fraction" | "percent" | "value";
  /** What the weights add up to, as a fraction unless they are values. */
  readonly total: number;
  of(line: Line): number;
}

/**
 * Whether weights are fractions or percentages. Funds head percentages just "Weight", and a workbook's cells hold
 * fractions under "% of account", so without percent signs their sum has the last word.
 */
export function weightScale(parts: readonly Part[]): WeightScale {
  const lines = parts.flatMap((part) => part.lines);
  const sum = (of: (line: Line) => number): number =>
    lines.reduce((total, line) => total + (of(line) || 0), 0);
  const plain = (line: Line): number => signed(line, "weight");
  const gross = sum((line) => Math.abs(plain(line)));
  const headed = parts.some(({ layout }) => saysPercent(layout.weight?.heading ?? ""));
  const small = lines.every((line) => !(Math.abs(plain(line)) > 1.5));
  const likeFractions = headed
    ? small && gross > 0.5 && sum(plain) < parts.length * ONE_WHOLE
    : gross <= 10 * parts.length && (small || sum(plain) < 10);
  const isPercent = lines.some(({ weight }) => weight.unit === "%") || !likeFractions;
  const isMoney =
    !headed && (gross > 1000 * parts.length || lines.some(({ weight }) => /[^%]/.test(weight.unit)));
  const unit = isMoney ? "value" : isPercent ? "percent" : "fraction";
  const of = (line: Line): number => plain(line) / (unit === "percent" ? 100 : 1);
  return { unit, of, total: sum(of) };
}

function partOf(table: Table, layout: Layout, all: readonly Line[]): Part {
  const isTotal = ({ kind }: Line): boolean => kind === "total";
  return { table, layout, lines: all.filter((line) => !isTotal(line)), totals: all.filter(isTotal) };
}

/** A part for each account. Funds and dates make parts only if each has a portfolio of its own, unlike lots. */
function split(whole: Part): Part[] {
  const { table, layout } = whole;
  for (const role of ["date", "fund", "account"] as const) {
    const column = columnWith(table, role);
    if (!column || column === layout.ticker) continue;
    const groups = new Map<string, Line[]>();
    let title = "";
    for (const line of [...whole.lines, ...whole.totals].sort((a, b) => a.row.line - b.row.line)) {
      if (line.kind !== "total") title = textIn(line.row, column) || title;
      if (!groups.get(title)?.push(line)) groups.set(title, [line]);
    }
    if (groups.size < 2) continue;
    const parts = Array.from(groups, ([title, lines]) =>
      partOf({ ...table, title, rows: lines.map(({ row }) => row), splitBy: role }, layout, lines),
    );
    const held = whole.lines.filter(({ kind }) => kind === "holding");
    const repeats = new Set(held.map(({ name }) => name)).size < held.length;
    const { unit, total } = weightScale(parts);
    const isEachOwn = parts.length === whole.lines.length && !repeats;
    const apart = layout.weight && unit !== "value" ? total > 1.5 && !isEachOwn : repeats;
    if (role === "account" || apart) return parts.filter(({ lines }) => lines.length > 0);
  }
  return [whole];
}

/** The tables that have names and the kind of amount that is wanted. */
export function partsOf(tables: readonly Table[], context: Context): Part[] {
  const { options, find } = context;
  return tables.flatMap((table) => {
    const layout = listsTrades(table) ? undefined : layoutOf(table, options, find);
    if (!layout || !(options.take === "quantities" ? layout.quantity : (layout.weight ?? layout.value)))
      return [];
    const whole = partOf(table, layout, linesOf(table, layout, context));
    return whole.lines.length > 0 ? split(whole) : [];
  });
}

/** Why there are no parts. */
export function noHoldings(tables: readonly Table[], { grid, options }: Context): InputError {
  const lists = tables.filter((table) => !listsTrades(table));
  if (lists.length === 0 && tables.length > 0)
    return new InputError(
      "no-table",
      `${grid.title} lists trades, not holdings. Export the positions instead.`,
    );
  const headings = lists.flatMap(({ columns }) =>
    columns.toSorted((a, b) => a.index - b.index).flatMap(({ heading }) => heading || []),
  );
  const isQuantity = options.take === "quantities";
  const amountOption = isQuantity ? "quantityColumn" : "weightColumn";
  for (const option of ["tickerColumn", amountOption] as const) {
    const wanted = options[option];
    if (wanted === undefined || lists.some((table) => columnNamed(table, wanted))) continue;
    const advice = headings.length > 0 ? suggestion(wanted, headings) : "It has no row of headings.";
    return inputError("unknown-column", `${grid.title} has no column ${quote(wanted)}. ${advice}`, {
      option,
    });
  }
  const hasAmounts = lists.some((table) =>
    isQuantity ? columnWith(table, "quantity") : (columnWith(table, "weight") ?? columnWith(table, "value")),
  );
  const lacking: Phrase = hasAmounts
    ? phrase`no rows with a ticker. Name their column with ${mention("tickerColumn")}`
    : phrase`no column of ${isQuantity ? "quantities" : "weights or market values"}. If one holds them, name it with ${mention(amountOption)}`;
  const listed = headings.length > 0 ? ` The headings are ${joinWords(headings.map(quote), 24)}.` : "";
  return inputError("no-table", phrase`${grid.title} has ${lacking}.${listed}`);
}

export const assetsIn = ({ table, layout }: Part, { find }: Context): number =>
  assetCount(table, layout.ticker, find);
