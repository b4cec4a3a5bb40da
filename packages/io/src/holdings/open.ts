import { type Diagnostic, diagnosed, isInputError, mention, phrase, warning } from "@riskbudget/core";
import type { Grid } from "../formats/grid.ts";
import { readAmounts } from "../read-amounts.ts";
import { readText, smallFileBytes } from "../read-text.ts";
import type { Source } from "../source.ts";
import { chooseParts } from "./choose-parts.ts";
import { collect } from "./collect.ts";
import { leveredTargets } from "./exposures.ts";
import type { Holdings, HoldingsFile } from "./holdings.ts";
import { targetColumn } from "./layout.ts";
import { leftOutWarnings } from "./left-out.ts";
import type { Context } from "./lines.ts";
import type { HoldingsOptions } from "./options.ts";
import { noHoldings, ONE_WHOLE, type Part, partsOf, weightScale } from "./parts.ts";
import { holdingsSheet, orFault } from "./sheet.ts";
import { NAME_ROLES } from "./tables.ts";
import { tickerFinder } from "./tickers.ts";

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
  if (options.take === "quantities") return parts.length > 0;
  // Weights within each of several accounts are not those of the whole, which the market values give.
  const { unit, total } = weightScale(parts);
  const hasValues = parts.every(({ layout }) => layout.value);
  if (parts.length > 1 && hasValues && unit !== "value" && total > ONE_WHOLE) return true;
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
  if (given.take === "targets" && !isGuided && !isInputError(plain)) {
    const levered = await leveredTargets(file, plain);
    if (levered) return { isPlain: true, match: () => levered };
  }
  // A saved solution has lists of its own, such as its constraints, that would pass for tables.
  if (!isGuided && !isInputError(plain) && /^\s*\{/.test(await readText(file).catch(() => "")))
    return { isPlain: true, match: (assets) => asList(file.name, plain, { ...given, assets }) };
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
    return !saysMore(parts, plain, given);
  };
  return { isPlain: isPlain(), match };
}
