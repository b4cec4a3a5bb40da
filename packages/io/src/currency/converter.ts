import { inputError, mention, type Phrase, phrase, show } from "@riskbudget/core";
import type { ReadOptions } from "../options.ts";
import type { Converter } from "../select/select.ts";
import { converted } from "./convert.ts";
import { CURRENCY_OPTIONS, type CurrencyOptions } from "./options.ts";
import { Rates } from "./rates.ts";
import { type RateFile, readRates } from "./read-rates.ts";
import { checkedUnit, isSource, readStated, unitsOf } from "./stated.ts";

type Option = keyof CurrencyOptions;

function refuse(option: Option, text: Phrase, code = "invalid-option"): never {
  throw inputError(code, text, { option });
}

function checkCombination(options: ReadOptions): void {
  const { baseCurrency, currency, fx, input } = options;
  const given = (Object.keys(CURRENCY_OPTIONS) as Option[]).filter((option) => options[option] !== undefined);
  if (baseCurrency === undefined)
    refuse(
      "baseCurrency",
      phrase`${mention(given[0])} needs a currency to convert to. ${mention("baseCurrency", undefined, "Give")}.`,
    );
  if (currency === undefined)
    refuse(
      "currency",
      phrase`${mention("baseCurrency")} needs to know which currency each asset is in. ${mention("currency", undefined, "Give")}, as in A=JPY,B=GBp.`,
    );
  const idle = given.find((option) => option === "fxPer" || option === "fxMaxAge");
  if (idle && fx === undefined)
    refuse(
      "fx",
      phrase`${mention(idle)} is about a file of exchange rates. ${mention("fx", undefined, "Give")}, or leave it out.`,
    );
  if (input === "losses") {
    const text = phrase`${mention("baseCurrency")} does not take ${mention("input", "losses")}, since losses convert one way if they are amounts and another if they are fractions. Give prices or returns.`;
    refuse("baseCurrency", text, "unconvertible-input");
  }
}

/** Reads the currencies and the rates that the options give, and returns what applies them. */
export async function converterFor(options: ReadOptions): Promise<Converter> {
  checkCombination(options);
  const base = checkedUnit(options.baseCurrency, "baseCurrency", phrase`${mention("baseCurrency")}`);
  const per =
    options.fxPer === undefined
      ? undefined
      : checkedUnit(options.fxPer, "fxPer", phrase`${mention("fxPer")}`);
  const stated = await readStated([options.currency ?? []].flat(), options.encoding);
  const files: RateFile[] = [];
  for (const source of [options.fx ?? []].flat()) {
    if (!isSource(source))
      refuse("fx", phrase`${mention("fx")} takes files with a name and contents, not ${show(source)}.`);
    files.push(await readRates(source, per, options));
  }
  const rates = new Rates(
    files.flatMap(({ pairs }) => pairs),
    base,
    options.fxMaxAge,
  );
  return (selection, { tables, datings }, chosen) => {
    const names = selection.tracks.map(({ series }) => series.name);
    const units = unitsOf(
      stated,
      names,
      tables.flatMap(({ series }) => series.map(({ name }) => name)),
    );
    return converted(selection, { base, rates, files, units, datings }, chosen);
  };
}
