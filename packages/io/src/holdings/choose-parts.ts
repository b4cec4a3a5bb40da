import { type Diagnostic, inputError, joinWords, mention, phrase, quote, warning } from "@riskbudget/core";
import { assetCount } from "./layout.ts";
import type { Context } from "./lines.ts";
import { assetsIn, ONE_WHOLE, type Part, weightScale } from "./parts.ts";
import { listsTrades, sameText, type Table } from "./tables.ts";

const headingsOf = ({ table }: Part): string => table.columns.map(({ heading }) => heading).join();

const titleOf = ({ title, line }: Table, { grid }: Context): string =>
  title === "" ? `at ${grid.lineWord} ${line}` : quote(title);

/** Such as `1 ("Roth") and 2 (at line 40)`. */
const listed = (some: readonly Part[], all: readonly Part[], context: Context): string =>
  joinWords(some.map((part) => `${all.indexOf(part) + 1} (${titleOf(part.table, context)})`));

function named(parts: readonly Part[], wanted: string, context: Context): readonly Part[] {
  if (sameText(wanted, "all")) return parts;
  const exact = parts.filter(({ table }) => sameText(table.title, wanted));
  if (exact.length > 0) return exact;
  if (parts[Number(wanted) - 1]) return [parts[Number(wanted) - 1]];
  const near = parts.filter(({ table }) => table.title.toLowerCase().includes(wanted.toLowerCase()));
  if (near.length === 1 && !/^\d{1,2}$/.test(wanted)) return near;
  throw inputError(
    "unknown-table",
    `${context.grid.title} has no single table ${quote(wanted)}. It has ${listed(parts, parts, context)}.`,
    { option: "holdingsTable" },
  );
}

const areOneWhole = (parts: readonly Part[]): boolean =>
  parts.every(({ layout }) => layout.weight) && weightScale(parts).total <= ONE_WHOLE;

const isAccount = ({ table, layout, totals }: Part): boolean =>
  table.splitBy === "account" ||
  [table.title, layout.weight?.heading ?? "", ...totals.map(({ name }) => name)].some((text) =>
    /\b(account|acct)\b/i.test(text),
  );

/**
 * The parts of one portfolio: sections whose weights make one whole, or an investor's accounts. Other tables, such
 * as a fund's ten largest holdings or what its own funds hold, would count the same money twice.
 */
function onePortfolio(parts: readonly Part[], context: Context): readonly Part[] {
  const score = (part: Part): number =>
    2 * assetsIn(part, context) + Number(part.layout.ticker.role === "ticker");
  const scores = parts.map(score);
  const best = parts[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))];
  const alike = parts.filter((part) => headingsOf(part) === headingsOf(best));
  const { splitBy } = best.table;
  if (alike.length > 1 && (splitBy === "date" || splitBy === "fund")) {
    throw inputError(
      "several-tables",
      phrase`${context.grid.title} has holdings for each ${splitBy}: ${listed(alike, parts, context)}. Choose one with ${mention("holdingsTable")}, or ${mention("holdingsTable", "all", "give")} to add them up.`,
    );
  }
  if (areOneWhole(parts)) return parts;
  return !best.layout.weight || areOneWhole(alike) || alike.every(isAccount) ? alike : [best];
}

/** The parts to read, with warnings that say which those are. */
export function chooseParts(
  parts: readonly Part[],
  tables: readonly Table[],
  context: Context,
): { chosen: readonly Part[]; warnings: Diagnostic[] } {
  const { grid, options, find } = context;
  if (options.holdingsTable !== undefined)
    return { chosen: named(parts, options.holdingsTable, context), warnings: [] };
  const chosen = onePortfolio(parts, context);
  const warnings: Diagnostic[] = [];
  if (chosen.length > 1) {
    const text = phrase`${grid.title}: the tables or accounts ${listed(chosen, parts, context)} are added up. Choose one with ${mention("holdingsTable")}.`;
    warnings.push(warning("holdings-tables-added", text));
  }
  const others = parts.filter((part) => !chosen.includes(part));
  if (others.length > 0) {
    const text = phrase`${grid.title}: table ${listed(chosen, parts, context)} is read, but not ${listed(others, parts, context)}. Choose with ${mention("holdingsTable")}.`;
    warnings.push(warning("other-holdings-tables", text));
  }
  const read = new Set(parts.map(({ table }) => table.line));
  for (const table of tables) {
    if (read.has(table.line) || listsTrades(table)) continue;
    if (!table.columns.some((column) => assetCount(table, column, find) > 0)) continue;
    const text = `${grid.title}: the table ${titleOf(table, context)} names assets too, but is not read, since it lacks the columns.`;
    warnings.push(warning("other-holdings-tables", text));
  }
  return { chosen, warnings };
}
