import {
  type Diagnostic,
  diagnosed,
  type InputError,
  inputError,
  joinWords,
  listNames,
  mention,
  phrase,
  quote,
  rounded,
  show,
  warning,
} from "@riskbudget/core";
import { isCurrencyCode, isNumber } from "../cells/number.ts";
import { place } from "../formats/grid.ts";
import type { Holdings, LeftOutHolding } from "./holdings.ts";
import { leftOutWarnings, unpricedError } from "./left-out.ts";
import { type Context, type Line, type Measure, signed } from "./lines.ts";
import type { Part } from "./parts.ts";
import { columnWith, isEmpty, textIn } from "./tables.ts";
import { type Valuation, valuationOf } from "./valuation.ts";

function badNumber(line: Line, { layout }: Part, measure: Measure, { grid }: Context): InputError {
  const { cell } = line[measure];
  const where = place(grid, line.row.line, layout[measure]?.index, layout[measure]?.heading);
  const subject = { assets: [line.name] };
  if (isNumber(cell)) {
    const text = phrase`${where}: ${quote(String(cell))} may hold a decimal mark or a thousands mark. ${mention("decimal", "point", "Give")} or ${mention("decimal", "comma")}.`;
    return inputError("ambiguous-number", text, subject);
  }
  const found = cell === "" ? "missing" : show(cell);
  return inputError(
    "not-a-number",
    `${where}: the ${measure} of ${quote(line.name)} is ${found}. Give a number.`,
    subject,
  );
}

/** One ticker may stand for different companies on different exchanges, as MRK does. Those are no lots. */
function checkOneSecurity(asset: string, lots: readonly (readonly [Line, Part])[], { grid }: Context): void {
  for (const role of ["id", "currency"] as const) {
    const texts = lots.map(([{ row }, { table }]) => textIn(row, columnWith(table, role)));
    const marks = [...new Set(texts.filter((text) => !isEmpty(text)))];
    if (marks.length === 1) return;
    if (marks.length === 0) continue;
    const lines = joinWords(lots.map(([{ row }]) => String(row.line)));
    throw inputError(
      "duplicate-asset",
      phrase`${grid.title}, ${grid.lineWord}s ${lines}: ${quote(asset)} stands for different securities, with ${listNames(marks)}. Rename all but one, or name the assets by another column with ${mention("tickerColumn")}.`,
      { assets: [asset] },
    );
  }
}

/** The currencies that the table states for some lines. */
function currenciesOf(lines: readonly (readonly [Line, Part])[]): string[] {
  const texts = lines.map(([{ row }, { table }]) => textIn(row, columnWith(table, "currency")));
  return [...new Set(texts)].filter((text) => isCurrencyCode(text.toUpperCase()));
}

/** A total that the rows do not reach shows that some are missing, or that a subtotal passed for a holding. */
function totalWarnings(parts: readonly Part[], { grid }: Context): Diagnostic[] {
  const sum = (lines: readonly Line[]): number =>
    lines.reduce((total, line) => total + (signed(line, "value") || 0), 0);
  const all = sum(parts.flatMap(({ lines }) => lines));
  return parts.flatMap(({ lines, totals }) => {
    const last = totals.findLast(({ value }) => value.value);
    if (!last) return [];
    const above = lines.filter(({ row }) => row.line < last.row.line);
    const since = totals[totals.indexOf(last) - 1]?.row.line ?? 0;
    const readings = [
      lines,
      above,
      above.filter(({ row }) => row.line > since),
      above.filter(({ kind }) => kind !== "cash"),
    ];
    const stated = [last.value.value, sum(totals)];
    if (
      [all, ...readings.map(sum)].some((total) => stated.some((value) => Math.abs(total / value - 1) < 0.005))
    )
      return [];
    const text = `${place(grid, last.row.line)}: the total is ${rounded(last.value.value, 12)}, but the rows add up to ${rounded(sum(lines), 12)}. Check that the file is whole.`;
    return warning("holdings-total-differs", text);
  });
}

function lotWarnings(
  file: string,
  lots: ReadonlyMap<string, readonly (readonly [Line, Part])[]>,
): Diagnostic[] {
  const added = [...lots].flatMap(([asset, lines]) => (lines.length > 1 ? asset : []));
  const respelled = [...lots].flatMap(([asset, lines]) => {
    const other = lines.find(([{ name }]) => name !== asset);
    return other ? { asset, words: `${quote(other[0].name)} for ${quote(asset)}` } : [];
  });
  const warnings: Diagnostic[] = [];
  if (added.length > 0) {
    const text = `${file}: several rows are added up for ${listNames(added)}.`;
    warnings.push(warning("holdings-rows-added", text, { assets: added }));
  }
  if (respelled.length > 0) {
    const text = `${file}: spellings differ from those of the prices, so it is taken to write ${joinWords(respelled.map(({ words }) => words))}.`;
    warnings.push(warning("tickers-respelled", text, { assets: respelled.map(({ asset }) => asset) }));
  }
  return warnings;
}

/** Adds up the lines by asset, and accounts for every line that is not an asset's. */
export function collect(parts: readonly Part[], context: Context, earlier: readonly Diagnostic[]): Holdings {
  const { grid, options, find } = context;
  const isQuantity = options.take === "quantities";
  const valued = valuationOf(parts, context);
  if (valued instanceof Error && !isQuantity) throw valued;
  const valuation: Valuation | undefined = valued instanceof Error ? undefined : valued;
  const measure = isQuantity || !valuation ? "quantity" : valuation.measure;
  const amounts = new Map<string, number>();
  const lots = new Map<string, [Line, Part][]>();
  const leftOut: LeftOutHolding[] = [];
  const unpriced: LeftOutHolding[] = [];
  for (const part of parts) {
    for (const line of part.lines) {
      const share = valuation?.of(line) ?? Number.NaN;
      const amount = isQuantity ? signed(line, "quantity") : share;
      const asset = line.kind === "holding" ? (find ? line.asset : line.name) : undefined;
      const isUnsettled = isNumber(line[measure].cell) && (!isQuantity || asset !== undefined);
      if (Number.isNaN(amount) && (asset !== undefined || isUnsettled))
        throw badNumber(line, part, measure, context);
      if (asset !== undefined) {
        amounts.set(asset, (amounts.get(asset) ?? 0) + amount);
        if (!lots.get(asset)?.push([line, part])) lots.set(asset, [[line, part]]);
        continue;
      }
      const lacks = Number.isNaN(amount) ? "no-amount" : "unpriced";
      const row: LeftOutHolding = {
        name: line.name || `${grid.lineWord} ${line.row.line}`,
        reason: line.kind === "holding" || line.kind === "total" ? lacks : line.kind,
        ...(!Number.isNaN(share) && (valuation?.totalValue ?? 1) > 0 && { share }),
        ...(!Number.isNaN(line.value.value) && { value: signed(line, "value") }),
      };
      leftOut.push(row);
      if (row.reason === "unpriced" && amount !== 0) unpriced.push(row);
    }
  }
  const [{ layout }] = parts;
  if (unpriced.length > 0 && amounts.size === 0 && unpriced.length > 1) {
    throw inputError(
      "unknown-asset",
      phrase`Unknown assets in ${grid.title}: the column ${quote(layout.ticker.heading)} has ${listNames(
        unpriced.map(({ name }) => name),
        4,
      )}, but the prices are of ${listNames(options.assets ?? [], 4)}. Use the same names in both, or name another column with ${mention("tickerColumn")}.`,
      { assets: unpriced.map(({ name }) => name) },
    );
  }
  if (unpriced.length > 0 && options.unpriced !== "drop")
    throw unpricedError(grid.title, unpriced, options.assets ?? []);
  if (amounts.size === 0 && !isQuantity)
    throw inputError(
      "no-table",
      `${grid.title} names no assets in the column ${quote(layout.ticker.heading)}.`,
    );
  for (const [asset, lines] of lots) if (lines.length > 1) checkOneSecurity(asset, lines, context);
  const currencies = isQuantity ? currenciesOf([...lots.values()].flat()) : [];
  const summary = {
    file: grid.title,
    tickerColumn: layout.ticker.heading || `column ${layout.ticker.index + 1}`,
    amountColumn: layout[measure]?.heading || `column ${(layout[measure]?.index ?? 0) + 1}`,
    unit: isQuantity || !valuation ? ("quantity" as const) : valuation.unit,
    ...(valuation?.totalValue !== undefined && { totalValue: valuation.totalValue }),
    ...(currencies.length > 1 && { currencies }),
    leftOut,
  };
  const warnings = [
    ...earlier,
    ...lotWarnings(grid.title, lots),
    ...leftOutWarnings(grid.title, leftOut),
    ...(valuation?.measure === "value" ? totalWarnings(parts, context) : []),
  ];
  return { amounts, summary, ...diagnosed(warnings) };
}
