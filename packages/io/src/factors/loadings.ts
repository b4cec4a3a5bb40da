import {
  checkOptions,
  type Diagnostic,
  diagnosed,
  InputError,
  inputError,
  listNames,
  mention,
  type OptionTable,
  type Phrase,
  phrase,
  quote,
  suggestion,
  warning,
} from "@riskbudget/core";
import { isBlank } from "../cells/cell.ts";
import { isNumber } from "../cells/number.ts";
import { numbersIn, readSheet } from "../covariance/sheet.ts";
import { checkReadOptions, READ_OPTIONS } from "../options.ts";
import { readText, smallFileBytes } from "../read-text.ts";
import type { Source } from "../source.ts";
import { type LoadingsTable, loadingsTable } from "./loadings-table.ts";
import { FACTOR_OPTIONS, type LoadingsOptions, type LoadingsReading } from "./options.ts";
import { factorError } from "./wording.ts";

const OPTIONS: OptionTable<LoadingsOptions> = {
  assets: true,
  factorNames: true,
  factorSheet: FACTOR_OPTIONS.factorSheet,
  decimal: READ_OPTIONS.decimal,
};

/** What a regression reports beside its slopes. */
const NO_FACTOR =
  /^(\(?intercept\)?|const(ant)?|alpha|α|(adj(usted)?\W*)?r\W?(2|²|sq(uared?)?)|(residual|specific|idiosyncratic)[ _](risk|var(iance)?|std))$/i;

export async function loadingsFrom(source: Source, options: LoadingsOptions): Promise<LoadingsReading> {
  checkOptions(options, OPTIONS, "readLoadings");
  const { factorNames, factorSheet, decimal } = options;
  for (const assets of [options.assets, factorNames]) checkReadOptions({ assets }, "readLoadings");
  const sheet = await readSheet(await asTable(source), {
    sheet: factorSheet,
    decimal,
    encoding: source?.encoding,
  }).catch((error: unknown) => {
    throw factorError(error, "");
  });
  const { title } = sheet;
  const table = loadingsTable(sheet, options.assets);
  const assets = [...(options.assets ?? table.assets)];
  const rows = positionsOf(
    assets,
    table.assets,
    "asset",
    title,
    phrase` Or choose the assets with ${mention("assets")}.`,
  );
  const { factors, warnings } = factorNames
    ? { factors: [...factorNames], warnings: [] }
    : offeredFactors(table, title);
  const columns = positionsOf(factors, table.factors, "factor", title, phrase``);

  const entries = rows.flatMap((row) => columns.map((column) => table.at(row, column)));
  const numbers = numbersIn(
    sheet,
    entries.map(({ cell }) => cell),
    (k) => entries[k].place,
    { decimal },
  );
  const gap = numbers.findIndex(Number.isNaN);
  if (gap >= 0) {
    const [asset, factor] = [assets[Math.floor(gap / factors.length)], factors[gap % factors.length]];
    throw inputError(
      "not-a-number",
      `${entries[gap].place}: the loading of ${quote(asset)} on ${quote(factor)} is missing. Give a number, or 0 for none.`,
      { assets: [asset] },
    );
  }
  const values = assets.map((_, i) =>
    Array.from(numbers.subarray(i * factors.length, (i + 1) * factors.length)),
  );
  return { loadings: { assets, factors, values }, ...diagnosed([...sheet.warnings, ...warnings]) };
}

/** The libraries' own form of loadings, as JSON or within a saved result, becomes a table like any other. */
async function asTable(source: Source): Promise<Source> {
  if (typeof source?.name !== "string") return source;
  const file = { name: source.name, encoding: source.encoding, contents: await smallFileBytes(source) };
  try {
    const json = JSON.parse(await readText(file));
    const { assets, factors, loadings, values = loadings } = json.loadings?.factors ? json.loadings : json;
    if (![assets, factors, values].every(Array.isArray) || values.length !== assets.length) return file;
    return { name: file.name, contents: JSON.stringify({ columns: factors, index: assets, data: values }) };
  } catch {
    return file;
  }
}

/** The factors that are taken when none are asked for. */
function offeredFactors(table: LoadingsTable, title: string): { factors: string[]; warnings: Diagnostic[] } {
  const cellsOf = (factor: number) => table.assets.map((_, asset) => table.at(asset, factor).cell);
  const used = Array.from(table.factors.keys()).filter(
    (j) => table.factors[j] !== "" || !cellsOf(j).every(isBlank),
  );
  const isFactor = (j: number): boolean => !NO_FACTOR.test(table.factors[j]) && cellsOf(j).some(isNumber);
  const [factors, others] = [true, false].map((kind) =>
    used.filter((j) => isFactor(j) === kind).map((j) => table.factors[j]),
  );
  if (factors.length === 0)
    throw new InputError("no-table", `${title} has no factor with numbers. Give at least one.`);
  const text = phrase`In ${title}, ${listNames(others)} ${others.length === 1 ? "is taken for no factor" : "are taken for no factors"}, and left out. To choose the factors yourself, ${mention("factorNames", undefined, "give")}.`;
  return { factors, warnings: others.length > 0 ? [warning("not-a-factor", text)] : [] };
}

function positionsOf(
  wanted: readonly string[],
  offered: readonly string[],
  kind: "asset" | "factor",
  title: string,
  remedy: Phrase,
): number[] {
  const about = (names: string[]) => ({ option: "loadings", assets: kind === "asset" ? names : undefined });
  const positions = new Map(offered.map((name, i) => [name, i]));
  const missing = wanted.filter((name) => !positions.has(name));
  if (missing.length > 0) {
    const spare = offered.filter((name) => name !== "" && !wanted.includes(name));
    const advice = spare.length > 0 ? suggestion(missing[0], spare) : `Give them for every ${kind}.`;
    const text = phrase`${title} has no loadings ${kind === "asset" ? "for" : "on"} ${listNames(missing)}. ${advice}${remedy}`;
    throw inputError("missing-loadings", text, about(missing));
  }
  const twice = offered.find((name, i) => positions.get(name) !== i && wanted.includes(name));
  const fault = wanted.includes("")
    ? `a ${kind === "asset" ? "row" : "factor"} has no name`
    : twice && `the ${kind} ${quote(twice)} appears twice`;
  if (fault)
    throw inputError(
      "invalid-loadings",
      `In ${title}, ${fault}. Give each its own name.`,
      about(twice ? [twice] : []),
    );
  return wanted.map((name) => positions.get(name) ?? 0);
}
