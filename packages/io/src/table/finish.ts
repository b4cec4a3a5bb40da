import {
  type Diagnostic,
  type InputError,
  inputError,
  mention,
  phrase,
  quote,
  warning,
} from "@riskbudget/core";
import { DAY, floorToDay } from "../cells/calendar.ts";
import { COMMA, NO_MARK, POINT } from "../cells/number.ts";
import type { SettledDates } from "../columns/date-column.ts";
import { decodeMissing } from "../columns/missing-codes.ts";
import { fileStem } from "../folder.ts";
import { type Grid, place } from "../formats/grid.ts";
import type { Layout } from "../layout/layout.ts";
import { fieldOf, symbolRank } from "../layout/vocabulary.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import type { BlockReader } from "./block-reader.ts";
import type { Collected } from "./collected.ts";
import { mergeRepeats } from "./merge-repeats.ts";
import { type FileSummary, flawError, rowsNamed, type Series, type Table } from "./series.ts";
import { buildTimeline, type Places } from "./timeline.ts";

/** A table whose rows have all been collected. */
export interface Collection {
  readonly name: string;
  readonly grid: Grid;
  readonly layout: Layout;
  readonly blocks: readonly BlockReader[];
  readonly rows: number;
  readonly warnings: readonly Diagnostic[];
}

/** The decimal mark of the file as a whole, for the columns that do not show their own. */
function fileMark({ grid, layout, blocks }: Collection): number {
  const marks = new Set([
    ...layout.marks,
    ...blocks.flatMap(({ assets }) => assets.map(({ numbers }) => numbers.mark)),
  ]);
  marks.delete(NO_MARK);
  if (marks.size === 1) return [...marks][0];
  return marks.size === 0 && grid.decimalPoint ? POINT : NO_MARK;
}

function summarise(
  collection: Collection,
  dates: readonly (SettledDates | undefined)[],
  mark: number,
): FileSummary {
  const { name, grid, layout, blocks, rows } = collection;
  const uses = layout.roles.map((role): string => (role === "date part" ? "date" : "unused"));
  for (const { block, assets } of blocks) {
    if (block.key) uses[block.key.column] = "date";
    for (const { column, field, numbers } of assets)
      if (numbers.count > 0) uses[column] = field === undefined ? "asset" : "value";
  }
  const { symbol, ticker, field } = layout.long ?? {};
  for (const column of [symbol, ticker, field]) if (column !== undefined) uses[column] = "symbol";
  const formats = new Set(dates.flatMap((own) => (own ? [own.format.name] : [])));
  return {
    name,
    format: grid.format,
    layout: layout.headings ? layout.name : `${layout.name}, without a header`,
    rows,
    dateFormat: formats.size > 0 ? [...formats].join(", ") : undefined,
    decimal: mark === COMMA ? "comma" : "point",
    columns: uses.map((use, column) => ({ heading: layout.headings?.[column] ?? "", use })),
  };
}

/** Why a column is no asset, if it is none. Text that starts like a number is a fault instead. */
function reasonToLeaveOut({ numbers, field }: Collected): string | undefined {
  if (numbers.count > 0 || field !== undefined) return undefined;
  if (numbers.stray === undefined) return "it has no values";
  const numberLike = /^\P{L}*\d|^#|^[+-]?inf/iu.test(numbers.stray) && !/^\d+[-/:]\d/.test(numbers.stray);
  return numberLike ? undefined : `it holds text, such as ${quote(numbers.stray)}`;
}

function faultOf(
  { name, numbers, timeline, place: where }: Pick<Series, "name" | "numbers" | "timeline" | "place">,
  unnamed: boolean,
): InputError | undefined {
  const { flaw, count } = numbers;
  if (!unnamed && !flaw && count > 0) return undefined;
  const assets = [name];
  const advice = phrase`choose the other assets with ${mention("assets")}`;
  if (unnamed)
    return inputError(
      "unnamed-column",
      phrase`${where()} holds numbers but has no name. Name it, or ${advice}.`,
      { assets },
    );
  if (flaw) return flawError(where(flaw.row), flaw, { assets, rows: rowsNamed(timeline, flaw.row) });
  return inputError(
    "no-values",
    phrase`${where()} has no values. Take another column with ${mention("column")}, or ${advice}.`,
    { assets },
  );
}

/** A column that never changes names no asset unless its heading says so. It may be the exchange, or a vendor's id. */
function hasSymbols({ name, layout: { long, headings }, blocks }: Collection): boolean {
  if (!long)
    return blocks.some(({ assets }) => assets.some(({ asset, field }) => asset && field !== undefined));
  if (long.symbol === undefined) return false;
  const [only, second] = blocks[0].assets;
  if (second || !headings) return true;
  const heading = headings[long.symbol];
  // Beside an open and a close, a "series" is a class of shares.
  const shareClass = /^series$/i.test(heading) && headings.some((text) => fieldOf(text) === "open");
  // A number may be a ticker, as in Tokyo. It yields to the file's name if the rows repeat that.
  const bareNumber =
    /^\d+$/.test(only?.asset ?? "") && (/^name$|id$/i.test(heading) || long.remarks.includes(fileStem(name)));
  return !shareClass && !bareNumber && symbolRank(heading) >= 0;
}

function blockSeries(
  collection: Collection,
  reader: BlockReader,
  dates: SettledDates | undefined,
  file: FileSummary,
  options: ReadOptions,
): Series[] {
  const { grid, layout } = collection;
  const { lines } = reader;
  const placesBy = (lineOf: (row: number) => number): Places => ({
    of: (row) => reader.placeOfDate(lineOf(row)),
    line: (row) => `${grid.lineWord} ${lineOf(row)}`,
  });
  const places = placesBy((row) => lines.at(row));
  const long = layout.long !== undefined;
  const shared = dates && !long ? buildTimeline(dates, places) : undefined;
  const byFile = long && !hasSymbols(collection);
  const kept = reader.assets.filter((asset) => asset.asset !== "" || !reasonToLeaveOut(asset));
  return kept.map((collected, position): Series => {
    const { asset, column, field, numbers, members } = collected;
    const name = asset === undefined || byFile ? fileStem(collection.name) : asset || `asset ${position + 1}`;
    const unnamed = asset === "" && layout.headings !== undefined;
    const lineOf = (row: number): number => lines.at(members ? members.at(row) : row);
    const where = (row?: number): string =>
      place(
        grid,
        row === undefined ? undefined : lineOf(row),
        column,
        unnamed ? "" : asset === undefined ? field : name,
      );
    const timeline = shared ?? (dates && buildTimeline(dates, places, members));
    const coded = decodeMissing(numbers, field, options.input);
    const duplicates = timeline && mergeRepeats(numbers, timeline, placesBy(lineOf));
    const leftOut = reasonToLeaveOut(collected);
    const fault = collected.fault ?? faultOf({ name, numbers, timeline, place: where }, unnamed);
    return { name, file, field, numbers, timeline, duplicates, coded, long, leftOut, fault, place: where };
  });
}

/** Midnight east of Greenwich, written in UTC, falls on the day before: the week then runs from Sunday to Thursday. */
function shiftedDays(title: string, dates: SettledDates | undefined): Diagnostic[] {
  if (!dates || dates.offsets || dates.times.length < 10) return [];
  const weekdays = new Set<number>();
  for (let row = 0; row < Math.min(dates.times.length, 500); row++) {
    const time = dates.times.at(row);
    // London's midnight is UTC's in winter.
    if (time % DAY === 0) continue;
    if (time - floorToDay(time) < DAY / 2) return [];
    weekdays.add(new Date(time).getUTCDay());
  }
  return weekdays.has(0) && weekdays.has(1) && !weekdays.has(5)
    ? [
        warning(
          "shifted-dates",
          `${title} has Sundays but no Fridays, as if local midnights were written in UTC. Its dates are taken as written, and may be a day early.`,
        ),
      ]
    : [];
}

/** Settles the dates and the decimal marks, and names each series. */
export function finishTable(collection: Collection, options: ReadOptions): Table {
  const { grid, layout, blocks } = collection;
  const settled = blocks.map((block) => block.settle());
  const mark = fileMark(collection);
  for (const { assets } of blocks) for (const { numbers } of assets) numbers.settle(mark);
  const dates = settled.map((block) => block.dates);
  const summary = summarise(collection, dates, mark);
  const series = blocks.flatMap((block, i) => blockSeries(collection, block, dates[i], summary, options));
  const warnings = [
    ...(grid.warnings ?? []),
    ...layout.warnings,
    ...collection.warnings,
    ...settled.flatMap((block) => block.warnings),
    ...shiftedDays(grid.title, dates[0]),
  ];
  if (!summary.dateFormat && holdsPrices(options) && layout.roles.includes("text")) {
    warnings.push(
      warning(
        "dates-not-understood",
        `${grid.title} has text beside its prices, but no dates that are understood. The rows are taken as oldest first.`,
      ),
    );
  }
  return { summary, series, symbols: hasSymbols(collection), inWorkbook: grid.inWorkbook, warnings };
}
