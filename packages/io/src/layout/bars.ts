import { type Diagnostic, mention, phrase, warning } from "@riskbudget/core";
import { textOf } from "../cells/cell.ts";
import { roughNumber } from "../cells/number.ts";
import type { Grid, Row } from "../formats/grid.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { rowClock, type Survey } from "./survey.ts";

/** What the numbers of a table without a header show its columns to be. */
export interface Bars {
  /** Such as "close", by column. */
  readonly fields: ReadonlyMap<number, string>;
  readonly warnings: readonly Diagnostic[];
}

/** Four neighbouring columns, of which two enclose the others. */
interface Envelope {
  readonly first: number;
  readonly high: number;
  readonly low: number;
  readonly inner: readonly number[];
}

/** A row and the same asset's row before it. */
type Step = readonly [before: Row, after: Row];

const MOST_COLUMNS = 14;
const LEAST_ROWS = 6;
/** Vendors' bars have the odd close outside their range. */
const ENCLOSED_SHARE = 0.95;

const at = ({ cells }: Row, column: number): number => roughNumber(cells[column]);

function mean<Item>(items: readonly Item[], value: (item: Item) => number | boolean): number {
  return items.reduce((sum, item) => sum + Number(value(item)), 0) / items.length;
}

/** The mean relative distance from one column to another on the next row. */
const jump = (steps: readonly Step[], from: number, to: number): number =>
  mean(steps, ([before, after]) => Math.abs(Math.log(at(after, to) / at(before, from))));

const pricedRows = (sample: readonly Row[], first: number): Row[] =>
  sample.filter((row) => [0, 1, 2, 3].every((k) => at(row, first + k) > 0));

function envelopeAt({ sample, roles }: Survey, first: number): Envelope | undefined {
  const four = [0, 1, 2, 3].map((k) => first + k);
  if (!four.every((column) => roles[column] === "number")) return undefined;
  const rows = pricedRows(sample, first);
  if (rows.length < Math.max(LEAST_ROWS, sample.length / 2)) return undefined;
  const [high, low] = [1, -1].map((sign) =>
    four.find(
      (column) =>
        mean(rows, (row) => four.every((other) => sign * (at(row, column) - at(row, other)) >= 0)) >=
        ENCLOSED_SHARE,
    ),
  );
  if (high === undefined || low === undefined || high === low) return undefined;
  return { first, high, low, inner: four.filter((column) => column !== high && column !== low) };
}

/** Successive rows of one asset. Whatever stands before the dates, and any text, may name the asset. */
function stepsOf(survey: Survey, rows: readonly Row[], options: ReadOptions): Step[] {
  const { roles, keys } = survey;
  const timeOf = rowClock(survey, options) ?? (({ line }: Row) => line);
  const naming = [...roles.keys()].filter(
    (column) =>
      keys.length > 0 &&
      (roles[column] === "text" || (roles[column] === "number" && column === 0 && keys[0].column === 1)),
  );
  const last = new Map<string, Row>();
  const timed = rows.map((row) => ({ row, time: timeOf(row) })).sort((a, b) => a.time - b.time);
  return timed.flatMap(({ row }): Step[] => {
    const asset = naming.map((column) => textOf(row.cells[column])).join("\n");
    const before = last.get(asset);
    last.set(asset, row);
    return before ? [[before, row]] : [];
  });
}

/** An adjusted close keeps its ratio to the close from one dividend to the next. */
function isAdjusted(steps: readonly Step[], close: number, column: number): boolean {
  const ratio = (row: Row): number => at(row, column) / at(row, close);
  const tolerance = jump(steps, close, close) / 10;
  const isSteady = ([before, after]: Step): boolean =>
    ratio(after) < 1.001 && Math.abs(ratio(after) / ratio(before) - 1) < tolerance;
  return mean(steps, isSteady) >= 0.8;
}

/** Volumes are of another size than the price, or leap from row to row. */
const isVolume = (rows: readonly Row[], high: number, column: number): boolean =>
  mean(rows, (row) => Math.abs(Math.log(at(row, column) / at(row, high))) > 0.2) > 0.5;

function barsOf(
  grid: Grid,
  survey: Survey,
  { first, high, low, inner }: Envelope,
  options: ReadOptions,
): Bars | undefined {
  const rows = pricedRows(survey.sample, first);
  const steps = stepsOf(survey, rows, options);
  const others = [...survey.roles.keys()].filter(
    (column) => survey.roles[column] === "number" && (column < first || column > first + 3),
  );
  const volume = [...others.filter((column) => column > first), ...others].find((column) =>
    isVolume(rows, high, column),
  );
  const range = mean(rows, (row) => Math.log(at(row, high) / at(row, low)));
  const move = jump(steps, high, high);
  // A bar opens near the close before it. Between two assets, the distance is the same either way.
  const [usual, reversed] = [jump(steps, inner[1], inner[0]), jump(steps, inner[0], inner[1])];
  const many = steps.length >= 20;
  const told =
    steps.length >= LEAST_ROWS - 1 &&
    Math.min(usual, reversed) < (many ? 0.7 : 0.4) * Math.max(usual, reversed) &&
    (range < 8 * move || (many && range < 0.25));
  const isCount = (row: Row): boolean => volume !== undefined && Number.isInteger(at(row, volume));
  const customary =
    high === first + 1 &&
    low === first + 2 &&
    rows.length >= 10 &&
    (rows.every(isCount) ? range < 0.25 || range < 4 * move : others.length <= 1 && many && range < 3 * move);
  if (!told && !customary) return undefined;

  const [open, close] = told && reversed < usual ? inner.toReversed() : inner;
  const adjusted = others.find((column) => column > first && isAdjusted(steps, close, column));
  const fields = new Map<number, string>();
  for (const [field, column] of Object.entries({
    open,
    high,
    low,
    close,
    volume,
    "adjusted close": adjusted,
  }))
    if (column !== undefined) fields.set(column, field);
  // A few rows of four assets can pass for bars by chance, though hardly in the usual order too.
  const certain = told && (many || (high === first + 1 && low === first + 2));
  if (certain || options.column !== undefined) return { fields, warnings: [] };
  const text = phrase`${grid.title} has no header. Columns ${first + 1} to ${first + 4} look like open, high, low and close, ${told ? `and column ${close + 1} is taken as the close` : "and are taken in that order"}. For another column, ${mention("column", undefined, "give")} with its position.`;
  return { fields, warnings: [warning("bars-assumed", text)] };
}

/** Tells open, high, low, close and volume by how their numbers relate. Undefined unless the table holds such bars. */
export function findBars(grid: Grid, survey: Survey, options: ReadOptions): Bars | undefined {
  const { roles, header, keys } = survey;
  const numbered = options.assets?.some((name) => /^asset \d+$/.test(name));
  if (header.main || !holdsPrices(options) || numbered || keys.length > 1) return undefined;
  const columns = [...roles.keys()].filter((column) => roles[column] === "number");
  if (columns.length > MOST_COLUMNS) return undefined;
  // An id or a volume may come first.
  for (const first of columns.slice(0, 2)) {
    const envelope = envelopeAt(survey, first);
    const bars = envelope && barsOf(grid, survey, envelope, options);
    if (!bars) continue;
    // With a second asset's bars beside them, taking one close would lose the other.
    const second = columns.some((column) => {
      const next = column > first + 3 && envelopeAt(survey, column);
      return next && barsOf(grid, survey, next, options);
    });
    return second ? undefined : bars;
  }
  return undefined;
}
