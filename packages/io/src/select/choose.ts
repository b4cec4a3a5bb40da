import {
  type Diagnostic,
  InputError,
  inputError,
  looksGarbled,
  mention,
  type Phrase,
  phrase,
  quote,
  suggestion,
  warning,
} from "@riskbudget/core";
import { encodingAdvice } from "../formats/encoding/names.ts";
import { unknownColumn } from "../layout/fields.ts";
import { fieldOf, isProbabilityHeading, isSummaryLabel } from "../layout/vocabulary.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import type { Series, Table } from "../table/series.ts";

export interface Choice {
  readonly assets: readonly Series[];
  readonly probabilities: Series | undefined;
  readonly warnings: readonly Diagnostic[];
}

function findProbabilities(all: readonly Series[], wanted: string | undefined): Series | undefined {
  if (wanted === undefined) return undefined;
  const names = all.map(({ name }) => name);
  const found =
    all[names.indexOf(wanted)] ?? all.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (found) return found;
  throw inputError(
    "unknown-column",
    phrase`There is no column ${quote(wanted)} for ${mention("probabilities")}. ${suggestion(wanted, names)}`,
  );
}

function garbledAdvice(tables: readonly Table[], { file }: Series): Phrase {
  return encodingAdvice(tables.find(({ summary }) => summary === file)?.likelyEncodings);
}

function checkDistinct(series: readonly Series[], tables: readonly Table[] = []): void {
  const seen = new Map<string, Series>();
  for (const one of series) {
    const earlier = seen.get(one.name);
    if (earlier) {
      const advice = looksGarbled(one.name)
        ? phrase`It may be a garbled heading. ${garbledAdvice(tables, one)}`
        : "Give each its own name.";
      throw inputError(
        "duplicate-asset",
        phrase`The asset ${quote(one.name)} appears twice: in ${earlier.place()} and in ${one.place()}. ${advice}`,
        { assets: [one.name] },
      );
    }
    seen.set(one.name, one);
  }
}

function named(all: readonly Series[], names: readonly string[]): Series[] {
  const wanted = new Set(names);
  if (wanted.size < names.length) {
    const twice = names.find((name, i) => names.indexOf(name) < i) ?? "";
    throw inputError(
      "duplicate-asset",
      phrase`${mention("assets")} names ${quote(twice)} twice. Name each asset once.`,
      { assets: [twice] },
    );
  }
  checkDistinct(all.filter(({ name }) => wanted.has(name)));
  const byName = new Map(all.map((series) => [series.name, series]));
  return names.map((name) => {
    const series = byName.get(name);
    if (series) return series;
    const advice = suggestion(
      name,
      all.map((known) => known.name),
    );
    throw inputError(
      "unknown-asset",
      phrase`Unknown asset ${quote(name)} in ${mention("assets")}. ${advice}`,
      { assets: [name] },
    );
  });
}

/** What to say of a column that nobody asked for by name: that it was left out, or may not be an asset. */
function columnWarnings(
  { name, field, leftOut, numbers, place }: Series,
  options: ReadOptions,
): Diagnostic[] {
  const subject = { assets: [name] };
  if (leftOut) {
    const text = `${place()} was left out: ${leftOut}.`;
    return [
      numbers.stray === undefined
        ? warning("empty-column", text, subject)
        : warning("text-column", text, subject),
    ];
  }
  if (field !== undefined) return [];
  if (options.probabilities === undefined && isProbabilityHeading(name)) {
    return [
      warning(
        "probabilities-as-asset",
        phrase`${place()} is taken as an asset. If it holds probabilities, ${mention("probabilities", quote(name), "give")}.`,
        subject,
      ),
    ];
  }
  // LOW and OPEN are tickers, Value is a style, and the returns of sorted portfolios run from Low to High.
  const usual = /^([A-Z]{1,4}|[Vv]alue)$/.test(name) || (!holdsPrices(options) && /^(low|high)$/i.test(name));
  const odd = name === "NAV" || (!usual && (fieldOf(name) || isSummaryLabel(name)));
  return odd
    ? [
        warning(
          "doubtful-asset",
          phrase`${place()} is taken as an asset. If it is none, choose with ${mention("assets")}, or with ${mention("column")} in one asset's file.`,
          subject,
        ),
      ]
    : [];
}

/** The names that are taken when none are asked for, whether or not their numbers are sound. */
export function offeredAssets(tables: readonly Table[], options: ReadOptions): string[] {
  const all = tables.flatMap(({ series }) => series);
  const probabilities = findProbabilities(all, options.probabilities);
  return [
    ...new Set(all.filter((series) => series !== probabilities && !series.leftOut).map(({ name }) => name)),
  ];
}

/** Picks the assets, and raises what is wrong with those alone. */
export function chooseSeries(tables: readonly Table[], options: ReadOptions): Choice {
  const all = tables.flatMap(({ series }) => series);
  if (options.column !== undefined && all.every(({ field }) => field === undefined)) {
    throw unknownColumn(
      quote(tables[0].summary.name),
      options.column,
      all.map(({ name }) => name),
    );
  }
  const probabilities = findProbabilities(all, options.probabilities);
  const candidates = all.filter((series) => series !== probabilities);
  const assets = options.assets
    ? named(candidates, options.assets)
    : candidates.filter(({ leftOut }) => !leftOut);
  const used = probabilities ? [...assets, probabilities] : assets;
  checkDistinct(used, tables);
  for (const { fault, timeline } of used) if (fault ?? timeline?.fault) throw fault ?? timeline?.fault;
  if (assets.length === 0) {
    throw new InputError(
      "no-assets",
      `${quote(tables[0].summary.name)} has no column of numbers to take as an asset. Give at least one.`,
    );
  }
  const warnings = options.assets ? [] : candidates.flatMap((series) => columnWarnings(series, options));
  const garbled = assets.find(({ name }) => looksGarbled(name));
  if (garbled) {
    const text = phrase`The name in ${garbled.place()} may be garbled. ${garbledAdvice(tables, garbled)}`;
    warnings.push(warning("garbled-name", text, { assets: [garbled.name] }));
  }
  return { assets, probabilities, warnings };
}
