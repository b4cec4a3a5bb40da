import { type Diagnostic, inputError, joinWords, mention, phrase, quote } from "@riskbudget/core";
import { isCurrencyCode } from "../cells/number.ts";
import { fileStem } from "../folder.ts";
import { checkBytes, MAX_JSON_BYTES } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { checkDuplicates } from "../select/duplicates.ts";
import { chunksOf, collect, concatenate, measured, type Source } from "../source.ts";
import { readTables } from "../table/read-tables.ts";
import type { Series, Table } from "../table/series.ts";
import { endOf, type Pair } from "./rates.ts";
import { type CurrencyUnit, currencyUnit } from "./units.ts";

/** What one file of rates holds. */
export interface RateFile {
  readonly name: string;
  readonly pairs: readonly Pair[];
  readonly warnings: readonly Diagnostic[];
}

const PAIR = /^(?:\w+:|\^)?([a-z]{3})(?: ?[/_.:-] ?| )?([a-z]{3})(?:=X| Curncy| Historical Data)?$/i;
/** Yahoo's JPY=X is the yen that a dollar costs. */
const PER_DOLLAR = /^([a-z]{3})=X$/i;

function unitsOf(name: string, per: CurrencyUnit | undefined): Pick<Pair, "from" | "to"> | undefined {
  const [perDollar, pair] = [PER_DOLLAR.exec(name.trim()), PAIR.exec(name.trim())];
  const codes = perDollar ? ["USD", perDollar[1]] : (pair?.slice(1) ?? [per?.code ?? "", name]);
  const [from, to] = codes.map(currencyUnit);
  if (!from || !to || from.currency === to.currency) return undefined;
  // Any word of six letters would pass for a pair. One side may be a coin or a metal.
  return isCurrencyCode(from.currency) || isCurrencyCode(to.currency) ? { from, to } : undefined;
}

/** The options that settle doubts in the prices may not suit the rates, so they serve only where these have doubts too. */
export async function tablesOf(
  source: Source,
  { dateOrder, decimal, encoding }: ReadOptions,
): Promise<Table[]> {
  const chunks = measured(chunksOf(source), (bytes) => checkBytes(source.name, bytes, MAX_JSON_BYTES));
  const file = {
    name: source.name,
    encoding: source.encoding ?? encoding,
    contents: concatenate(await collect(chunks)),
  };
  const tables = await readTables([file], {});
  const series = tables.flatMap((table) => table.series);
  const needed = {
    ...(dateOrder && series.some(({ timeline }) => timeline?.fault ?? timeline?.doubt) && { dateOrder }),
    ...(decimal && series.some(({ fault }) => fault?.code === "ambiguous-number") && { decimal }),
  };
  return Object.keys(needed).length === 0 ? tables : readTables([file], needed);
}

/** A currency costs 1 of itself, so any other rate for it shows that the rates are against another. */
function checkPer(columns: readonly Series[], { code }: CurrencyUnit): void {
  const own = columns.find(({ name }) => currencyUnit(name)?.code === code);
  if (!own) return;
  const { values } = own.numbers;
  for (let row = 0; row < values.length; row++) {
    if (!(Math.abs(values.at(row) - 1) > 1e-6)) continue;
    throw inputError(
      "invalid-rate",
      phrase`${own.place(row)}: the rate is ${values.at(row)}, but under ${mention("fxPer", code)} it would be 1. Name the currency that the rates are prices of.`,
      { option: "fxPer" },
    );
  }
}

/** A fault in a column is raised only once a rate of it is used. */
function pairOf(series: Series, name: string, units: Pick<Pair, "from" | "to">, options: ReadOptions): Pair {
  const { timeline, numbers, file, fault } = series;
  if (!timeline) {
    const text = phrase`${mention("fx")} needs dates, but ${quote(file.name)} has none. Add a date column.`;
    throw inputError("no-dates", text, { option: "fx" });
  }
  if (timeline.fault ?? timeline.doubt) throw timeline.fault ?? timeline.doubt;
  const valueAt = (i: number): number => numbers.values.at(timeline.rows[i]);
  const valued = Array.from(timeline.rows.keys()).filter((i) => !Number.isNaN(valueAt(i)));
  if (valued.length === 0 && fault?.code !== "no-values" && fault) throw fault;
  return {
    name,
    ...units,
    times: Float64Array.from(valued, (i) => endOf(timeline.times[i], timeline.unit)),
    values: Float64Array.from(valued, valueAt),
    check(index) {
      if (fault) throw fault;
      const [i, start] = [valued[index], timeline.times[valued[index]]];
      checkDuplicates([series], () => ({ start, end: start + 1 }), options);
      if (valueAt(i) > 0 && !numbers.percent) return;
      const found = `${valueAt(i)}${numbers.percent ? "%" : ""}`;
      throw inputError(
        "invalid-rate",
        `${series.place(timeline.rows[i])}: the rate is ${found}, but an exchange rate is a price above zero. Correct it, or leave the cell empty.`,
        { option: "fx" },
      );
    },
  };
}

/** The pairs in a file. Its other columns are passed over, so the rates may stand among prices. */
export async function readRates(
  source: Source,
  per: CurrencyUnit | undefined,
  options: ReadOptions,
): Promise<RateFile> {
  const tables = await tablesOf(source, options);
  const columns = tables.flatMap(({ series }) => series).filter(({ leftOut }) => !leftOut);
  if (per) checkPer(columns, per);
  const pairs = columns.flatMap((series) => {
    const names = columns.length === 1 ? [series.name, fileStem(source.name)] : [series.name];
    const name = names.find((one) => unitsOf(one, per)) ?? "";
    const units = unitsOf(name, per);
    return units ? pairOf(series, name, units, options) : [];
  });
  if (pairs.length > 0)
    return {
      name: source.name,
      pairs: pairs.filter(({ times }) => times.length > 0),
      warnings: tables.flatMap(({ warnings }) => warnings),
    };
  const names = columns.map(({ name }) => name);
  const found = names.length > 0 ? `has ${joinWords(names.map(quote), 5)}` : "has no column of numbers";
  const text =
    !per && names.some((name) => isCurrencyCode(name.toUpperCase()))
      ? phrase`${quote(source.name)} ${found}, which do not say what they are rates against. If each is the price of one euro, ${mention("fxPer", "EUR", "give")}, and likewise for another currency.`
      : phrase`${quote(source.name)} ${found}, but a column of exchange rates is named as a pair, such as EURUSD for the dollars that a euro costs, or by one code with ${mention("fxPer")}.`;
  throw inputError("no-rates", text, { option: "fx" });
}
