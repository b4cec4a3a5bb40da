import {
  checkOptionNames,
  checkOptions,
  type Diagnostic,
  mention,
  phrase,
  pickOptions,
  quote,
  warning,
} from "@riskbudget/core";
import { checkedTables } from "../checked-tables.ts";
import { READ_OPTIONS, type ReadOptions } from "../options.ts";
import { chooseSeries } from "../select/choose.ts";
import type { Source } from "../source.ts";
import type { Series } from "../table/series.ts";
import { FACTOR_OPTIONS, type FactorFiles, type FactorOptions, sharedWithFactors } from "./options.ts";
import { pairFactors } from "./pair.ts";
import { aboutFactors, factorError } from "./wording.ts";

const RISK_FREE = /^(rf|risk.?free.*)$/i;

export async function factorFiles(sources: readonly Source[], given: FactorOptions): Promise<FactorFiles> {
  const shared = Object.keys(sharedWithFactors(READ_OPTIONS));
  checkOptionNames(given, [...shared, ...Object.keys(FACTOR_OPTIONS)], "readFactors");
  checkOptions(pickOptions(given, FACTOR_OPTIONS), FACTOR_OPTIONS, "readFactors");
  const { factorInput, factorNames, factorSheet, ...others } = given;
  const { currency, baseCurrency, fx, fxPer, fxMaxAge, ...format } = others;
  const asked: ReadOptions = {
    ...format,
    input: factorInput ?? format.input,
    assets: factorNames,
    sheet: factorSheet,
  };
  const tables = await checkedTables("readFactors", sources, asked).catch((error: unknown) => {
    throw factorError(error);
  });
  // The assets' files may have a choice of open and close where the factors' have none.
  const hasFields = tables.some(({ series }) => series.some(({ field }) => field !== undefined));
  const options = hasFields ? asked : { ...asked, column: undefined };
  const { assets: series } = aboutFactors(() => chooseSeries(tables, options));
  const warnings = factorNames ? [] : series.flatMap(riskFreeWarning);
  if (baseCurrency !== undefined) {
    const text = phrase`${mention("baseCurrency")} converts only the assets. The factors are taken as they are.`;
    warnings.push(warning("factors-not-converted", text));
  }
  return {
    names: series.map(({ name }) => name),
    pair: (assets, assetOptions) => pairFactors({ tables, series, options, warnings }, assets, assetOptions),
  };
}

/** Kenneth French's files end in such a column. */
function riskFreeWarning({ name, place }: Series): Diagnostic[] {
  if (!RISK_FREE.test(name)) return [];
  const text = phrase`${place()} is taken as a factor. If ${quote(name)} is the risk-free rate, choose the others with ${mention("factorNames")}.`;
  return [warning("doubtful-factor", text)];
}
