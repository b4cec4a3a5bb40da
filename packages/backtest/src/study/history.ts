import { assetNames, InputError, inputError, mention, phrase, quote, show } from "@riskbudget/core";
import type { Loadings } from "@riskbudget/portfolios";
import { checkedFactors, type FactorHistory, type StudyFactors } from "./factors.ts";

/** A table in time order. What `readHistory` of `@riskbudget/io` returns is one. */
export interface PriceHistory {
  /** A name per column. */
  readonly assets: readonly string[];
  /** Nested rows, or one row-major array, with NaN where an asset has no value. */
  readonly values: Float64Array | readonly ArrayLike<number>[];
  /** What the values are. The default is prices. Returns are simple ones, as fractions. */
  readonly kind?: "prices" | "returns" | "losses";
  /** A rising ISO date per row. */
  readonly dates?: readonly string[];
  /** Loadings on these are fitted afresh on each window. */
  readonly factors?: FactorHistory;
  /** In place of `factors`: loadings that hold on every date. */
  readonly loadings?: Loadings;
}

/** What `readHistory` says of how it made a history. One that the user built has none. */
export function provenanceOf(history: PriceHistory): { readonly droppedRows?: number } | undefined {
  const { provenance } = history as { provenance?: { droppedRows?: number } };
  return provenance;
}

/** A checked copy of a history. */
export interface StudyHistory extends StudyFactors {
  /** A name per column. */
  readonly assets: readonly string[];
  /** What the values are. Losses have become returns. */
  readonly kind: "prices" | "returns";
  /** Row-major, with NaN where an asset has no value. */
  readonly values: Float64Array;
  /** A rising ISO date per row. */
  readonly dates?: readonly string[];
}

const ISO_DATE = /^(\d{4}-\d\d(?:-\d\d)?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)Z?)?$/;

/** Milliseconds since 1970, with no time zone, or NaN for what is not an ISO date. */
export function timeOf(date: string): number {
  const [, day, time = "00:00"] = ISO_DATE.exec(date) ?? [];
  const parsed = Date.parse(`${day}T${time}Z`);
  // Date.parse takes 30 February for a day in March.
  return Number.isNaN(parsed) || !new Date(parsed).toISOString().startsWith(day) ? Number.NaN : parsed;
}

const invalid = (message: string): InputError => new InputError("invalid-history", message);

export function checkedHistory(history: PriceHistory, allowsGaps: boolean): StudyHistory {
  if (!Array.isArray(history?.assets))
    throw invalid(`Give a history such as { assets, dates, values }, not ${show(history)}.`);
  const { kind = "prices" } = history;
  if (!["prices", "returns", "losses"].includes(kind))
    throw invalid(`The kind of a history is prices, returns or losses, not ${show(kind)}.`);
  const assets = assetNames(history.assets, history.assets.length);
  const given = flattened(history.values, assets.length);
  const values = kind === "losses" ? given.map((loss) => 0 - loss) : given;
  const dates =
    history.dates === undefined ? undefined : checkedDates(history.dates, values.length / assets.length);
  const checked: StudyHistory = {
    assets,
    kind: kind === "prices" ? kind : "returns",
    values,
    ...(dates && { dates }),
  };
  checkValues(checked, allowsGaps);
  return { ...checked, ...checkedFactors(history, checked, values.length / assets.length) };
}

function flattened(values: PriceHistory["values"], width: number): Float64Array {
  if (values instanceof Float64Array) {
    if (values.length % width === 0) return values.slice();
    throw invalid(`The history's ${values.length} values do not make whole rows of ${width} assets.`);
  }
  if (!Array.isArray(values))
    throw invalid(`The history's values are an array of rows or a Float64Array, not ${show(values)}.`);
  const flat = new Float64Array(values.length * width);
  for (const [index, row] of values.entries()) {
    if (row?.length !== width || Array.from(row).some((value) => typeof value !== "number"))
      throw invalid(
        `Row ${index + 1} of the history needs ${width} numbers, one per asset. Give NaN for a gap.`,
      );
    flat.set(row, index * width);
  }
  return flat;
}

function checkedDates(dates: readonly string[], rows: number): string[] {
  if (!Array.isArray(dates) || dates.length !== rows)
    throw invalid(`The history has ${rows} rows, so it needs an array of ${rows} dates.`);
  let last = Number.NEGATIVE_INFINITY;
  for (const [row, date] of dates.entries()) {
    const time = typeof date === "string" ? timeOf(date) : Number.NaN;
    if (Number.isNaN(time))
      throw invalid(`Row ${row + 1} needs a date such as "2020-01-31", not ${show(date)}.`);
    if (time <= last)
      throw invalid(
        `The date of row ${row + 1}, ${date}, is not after that of the row before. Put the oldest first.`,
      );
    last = time;
  }
  return [...dates];
}

function checkValues({ assets, kind, values, dates }: StudyHistory, allowsGaps: boolean): void {
  const isSound = (value: number): boolean =>
    Number.isFinite(value) && (kind === "prices" ? value > 0 : value >= -1);
  const at = values.findIndex((value) => !isSound(value) && !(allowsGaps && Number.isNaN(value)));
  if (at < 0) return;
  const row = Math.floor(at / assets.length);
  const asset = quote(assets[at % assets.length]);
  const place = dates ? `on ${dates[row]}` : `in row ${row + 1}`;
  const subject = { assets: [assets[at % assets.length]], rows: [dates?.[row] ?? `row ${row + 1}`] };
  if (Number.isNaN(values[at])) {
    throw inputError(
      "missing-value",
      phrase`${asset} has no value ${place}. Leave such rows out with ${mention("missing", "drop")} when reading them, or ask for a changing universe.`,
      subject,
    );
  }
  throw kind === "prices"
    ? inputError(
        "invalid-price",
        `The price of ${asset} ${place} is ${values[at]}, but must be a number above 0.`,
        subject,
      )
    : inputError(
        "invalid-return",
        `The return of ${asset} ${place} is ${values[at]}, which cannot be compounded. Give returns as fractions, such as 0.01 for 1%.`,
        subject,
      );
}
