import {
  type Diagnostic,
  isRepeat,
  joinWords,
  listNames,
  medianStep,
  mention,
  type Phrase,
  phrase,
  quote,
  type StaleRun,
  staleRuns,
  warning,
} from "@riskbudget/core";
import { DAY, formatDate } from "../cells/calendar.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { lastUpTo, type TimeRange } from "../periods/dating.ts";
import { PERIODS } from "../periods/period.ts";
import { type Series, withValues } from "../table/series.ts";
import { counted, plural } from "../words.ts";
import { dateRange } from "./range.ts";

/** A stale run of a series, by position in time order. */
interface Finding extends StaleRun {
  /** Its positions on which the value tells nothing new. */
  readonly repeats: ReadonlySet<number>;
  /** Whether it holds copies of returns other than zero, which compounding would count again and again. */
  readonly copies: boolean;
  /** The positions that are treated as missing. */
  readonly removed: readonly number[];
}

/** The stale runs of each series that has some. */
export type Staleness = ReadonlyMap<Series, readonly Finding[]>;

/** The rows that are used. Without dates, a row's number stands for its time. */
export interface UsedRows {
  /** The times on which the returns end. */
  readonly times: Float64Array;
  /** Whether they are whole periods, which makes their times days. */
  readonly periods: boolean;
}

const MOST_ASSETS = 5;
/** A brief run counts where it is this share of the rows in use. */
const BRIEF_SHARE = 1 / 5;

/** Fills `out` with a series' values in time order, returns as fractions. */
function readColumn({ numbers, timeline }: Series, options: ReadOptions, out: Float64Array): void {
  const percent = !holdsPrices(options) && (numbers.percent || options.input === "percent-returns");
  const scale = percent ? 0.01 : 1;
  const { values } = numbers;
  const rows = timeline?.rows;
  for (let i = 0; i < out.length; i++) out[i] = scale * values.at(rows ? rows[i] : i);
}

/** The positions to take out of a series that is filled forward throughout, so that the coarser series is left. */
function fillingOf(valued: readonly number[], repeats: ReadonlySet<number>): number[] {
  const moves = valued.flatMap((position, k) => (repeats.has(position) ? [] : k));
  const steps = moves.slice(1).map((move, k) => move - moves[k]);
  const usual = medianStep(Float64Array.from(moves));
  // A first value that is held for less than a period dates from before its row.
  const kept = new Set(moves[0] === 0 && steps[0] < 0.8 * usual ? moves.slice(1) : moves);
  // A step of two periods passes over one that truly ended where the one before did.
  for (const [k, step] of steps.entries())
    if (Math.round(step / usual) === 2) kept.add(moves[k] + (step >> 1));
  return valued.filter((_, k) => !kept.has(k));
}

/** Whether a brief run counts among the rows that the options ask for. Removal cannot wait for the rows to be chosen. */
function fillsRowsAsked(run: StaleRun, { timeline }: Series, count: number, options: ReadOptions): boolean {
  if (options.frequency) return false;
  const range = dateRange(options);
  const before = (time: number): number => timeline?.times.filter((own) => own < time).length ?? 0;
  const end = timeline ? before(range.end) : count;
  const first = Math.max(before(range.start), end - (options.window ?? end));
  return Math.min(end, run.end) - Math.max(first, run.first) >= Math.max(3, BRIEF_SHARE * (end - first));
}

/** Whether all else in a series is frozen, but for a value at the edge of each run. */
function isOnlyLivePart(run: StaleRun, runs: readonly StaleRun[], values: Float64Array): boolean {
  const known = runs.filter((one) => one === run || !one.filled);
  const others = values.filter(
    (value, i) => !Number.isNaN(value) && !known.some(({ first, end }) => i >= first && i < end),
  );
  return others.length <= 2 * known.length;
}

function findingOf(
  run: StaleRun,
  runs: readonly StaleRun[],
  series: Series,
  values: Float64Array,
  options: ReadOptions,
): Finding {
  const kind = holdsPrices(options) ? "prices" : "returns";
  const valued: number[] = [];
  const repeats = new Set<number>();
  let before = values.subarray(0, run.first).findLast((value) => !Number.isNaN(value)) ?? Number.NaN;
  const fromStart = Number.isNaN(before);
  for (let i = run.first; i < run.end; i++) {
    if (Number.isNaN(values[i])) continue;
    valued.push(i);
    if (!run.filled || isRepeat(kind, values[i], before)) repeats.add(i);
    before = values[i];
  }
  const copies = kind === "returns" && [...repeats].some((i) => values[i] !== 0);
  const finding = { ...run, repeats, copies };
  if (options.stale !== "missing" || (run.brief && !fillsRowsAsked(run, series, values.length, options)))
    return { ...finding, removed: [] };
  if (!run.filled) return { ...finding, removed: valued };
  // With no period to go by, each move is a true value and each repeat is not.
  if (run.filled === "sparse" && isOnlyLivePart(run, runs, values))
    return { ...finding, removed: [...repeats] };
  if (fromStart && values.subarray(run.end).every(Number.isNaN))
    return { ...finding, removed: fillingOf(valued, repeats) };
  // A series cannot have two frequencies, so a coarser part goes whole, unless resampling makes use of it.
  const { frequency } = options;
  const usable =
    frequency &&
    !copies &&
    run.filled !== "sparse" &&
    PERIODS[frequency].steps[0] >= PERIODS[run.filled].steps[0];
  const keepsLast = kind === "prices" && !repeats.has(run.end - 1);
  return { ...finding, removed: usable ? [] : keepsLast ? valued.slice(0, -1) : valued };
}

/** Looks at all of each series' rows, since those that are used may all lie within a run. */
export function findStale(assets: readonly Series[], options: ReadOptions): Staleness {
  const found = new Map<Series, Finding[]>();
  // Weighted rows and undated losses are scenarios, whose order means nothing.
  if (options.stale === "ignore" || options.probabilities !== undefined) return found;
  let values = new Float64Array(0);
  for (const series of assets) {
    const { timeline, numbers } = series;
    if (!timeline && options.input === "losses") continue;
    const count = timeline?.times.length ?? numbers.values.length;
    if (values.length !== count) values = new Float64Array(count);
    readColumn(series, options, values);
    const runs = staleRuns(values, holdsPrices(options) ? "prices" : "returns", timeline?.times, {
      brief: true,
    });
    if (runs.length > 0)
      found.set(
        series,
        runs.map((run) => findingOf(run, runs, series, values, options)),
      );
  }
  return found;
}

/** The series without the values that are treated as missing. */
export function withoutStale(series: Series, staleness: Staleness): Series {
  const removed = staleness.get(series)?.flatMap((finding) => finding.removed) ?? [];
  if (removed.length === 0) return series;
  const { values } = series.numbers;
  const kept = Float64Array.from({ length: values.length }, (_, row) => values.at(row));
  for (const i of removed) kept[series.timeline?.rows[i] ?? i] = Number.NaN;
  return withValues(series, kept);
}

/** The positions of a finding that count, of which there is at least one. */
interface Hit {
  readonly finding: Finding;
  readonly positions: readonly number[];
}

/** The returns in use that a run makes stale. A few among many hide nothing, nor does a filling that the rows skip. */
function staleInUse({ timeline }: Series, finding: Finding, used: UsedRows): number[] {
  const { first, end, repeats, filled, copies, brief } = finding;
  const last = timeline?.times.at(-1) ?? Number.POSITIVE_INFINITY;
  const within = Array.from(
    used.times.filter((time) => time <= last + (used.periods ? 7 * DAY : 0)),
    (time) => (timeline ? lastUpTo(timeline.times, used.periods ? time + DAY - 1 : time) : time),
  ).filter((i) => i >= first && i < end);
  const stale = copies && used.periods ? within : within.filter((i) => repeats.has(i));
  if (brief) return stale.length >= Math.max(3, BRIEF_SHARE * used.times.length) ? stale : [];
  const least = Math.max(1, Math.min(3, used.times.length / 10), filled ? within.length / 10 : 0);
  return stale.length >= least ? stale : [];
}

function describe(
  series: Series,
  hits: readonly Hit[],
  options: ReadOptions,
): { text: string; rows: string[] } {
  const { timeline, name } = series;
  const label = (i: number): string =>
    timeline ? formatDate(timeline.times[i], timeline.unit) : `row ${i + 1}`;
  const spans = hits.map(({ positions }) => [label(positions[0]), label(positions[positions.length - 1])]);
  const clauses = hits.map(({ finding: { filled, copies } }) => {
    if (filled === "sparse") return "seldom moves, as if filled forward or barely traded,";
    if (filled) return `looks like a ${filled} series filled forward`;
    if (holdsPrices(options)) return "has the same price";
    return copies ? "repeats one value" : "is zero";
  });
  const parts = clauses.map((clause, k) => {
    const span = `from ${spans[k][0]} to ${spans[k][1]}`;
    return clause === clauses[k - 1] ? span : `${clause} ${span}`;
  });
  const more = parts.length > 3 ? [`in ${plural(parts.length - 3, "more run")}`] : [];
  return { text: `${quote(name)} ${joinWords([...parts.slice(0, 3), ...more])}`, rows: spans.flat() };
}

function advice(hits: readonly Hit[], options: ReadOptions): Phrase {
  const filled = hits
    .map(({ finding }) => finding.filled)
    .find((name) => name !== undefined && name !== "sparse");
  const resampled = filled && !options.frequency ? phrase` and ${mention("frequency", filled)}` : "";
  if (options.stale === "missing")
    return phrase`Leave those dates out with ${mention("from")} or ${mention("to")}.`;
  const instead = options.missing === "carry" ? phrase`, without ${mention("missing", "carry")}` : "";
  return phrase`To treat such values as missing, ${mention("stale", "missing", "give")}${resampled}${instead}; if they are true, ${mention("stale", "ignore")}.`;
}

/** A warning for each of the first few assets, and one for the rest. */
function listed(code: string, found: readonly Diagnostic[], rest: (names: string) => string): Diagnostic[] {
  if (found.length <= MOST_ASSETS + 1) return [...found];
  const assets = found.slice(MOST_ASSETS).flatMap((one) => one.assets ?? []);
  return [
    ...found.slice(0, MOST_ASSETS),
    warning(code, rest(listNames(assets)), { assets, option: "stale" }),
  ];
}

/** Says which values were treated as missing, between two times. */
export function removedStale(
  staleness: Staleness,
  { start, end }: TimeRange,
  options: ReadOptions,
): { count: number; warnings: Diagnostic[] } {
  let count = 0;
  const found = [...staleness].flatMap(([series, findings]) => {
    const isWanted = (i: number): boolean => {
      const time = series.timeline?.times[i] ?? i;
      return time >= start && time < end;
    };
    const hits = findings
      .map((finding) => ({ finding, positions: finding.removed.filter(isWanted) }))
      .filter(({ positions }) => positions.length > 0);
    if (hits.length === 0) return [];
    const own = hits.reduce((sum, { positions }) => sum + positions.length, 0);
    count += own;
    const { text, rows } = describe(series, hits, options);
    const subject = { assets: [series.name], rows, option: "stale" };
    return warning(
      "stale-removed",
      `${text}. That leaves ${plural(own, "value")} treated as missing.`,
      subject,
    );
  });
  const rest = (names: string): string => `Stale values of ${names} are treated as missing too.`;
  return { count, warnings: listed("stale-removed", found, rest) };
}

/** Warns of the stale runs that remain among the rows that are used. */
export function staleWarnings(staleness: Staleness, used: UsedRows, options: ReadOptions): Diagnostic[] {
  const found = [...staleness].flatMap(([series, findings]) => {
    const hits = findings
      .filter(({ removed }) => removed.length === 0)
      .map((finding) => ({ finding, positions: staleInUse(series, finding, used) }))
      .filter(({ positions }) => positions.length > 0);
    if (hits.length === 0) return [];
    const count = hits.reduce((sum, { positions }) => sum + positions.length, 0);
    const { text, rows } = describe(series, hits, options);
    return warning(
      "stale-series",
      phrase`${text}, on ${counted(count)} of the ${plural(used.times.length, "return")} used. That makes it look safer than it was. ${advice(hits, options)}`,
      { assets: [series.name], rows, option: "stale" },
    );
  });
  return listed("stale-series", found, (names) => `There are stale runs in ${names} too.`);
}
