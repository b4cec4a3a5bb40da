import { textOf } from "../cells/cell.ts";
import { asTimes, disorder } from "../columns/spacing.ts";
import { type PlainLines, type Row, splitLine } from "../formats/grid.ts";
import type { ReadOptions } from "../options.ts";
import { rowClock, type Survey } from "./survey.ts";

/** Successive rows with one text in a column, and the times that they span. */
interface Run {
  readonly text: string;
  readonly firstLine: number;
  readonly start: number;
  lastLine: number;
  end: number;
}

/** A column is watched if it holds one text or whole number on so many of the first rows. */
const STEADY_ROWS = 12;
const LEAST_RUN_ROWS = 5;
/** A column that changes so often without the dates starting over is a price or a remark. */
const MOST_RUNS = 200;
const MOST_COLUMNS = 100;
/** The search ends after so many characters, which its caller has to hold. */
const MOST_CHARACTERS = 32 * 2 ** 20;
const CHARACTERS_PER_CELL = 16;

const isLong = ({ firstLine, lastLine }: Run): boolean => lastLine - firstLine + 1 >= LEAST_RUN_ROWS;

/** Whether two runs share over half of the shorter one's span. */
function overlap(one: Run, other: Run): boolean {
  const shared =
    Math.min(Math.max(one.start, one.end), Math.max(other.start, other.end)) -
    Math.max(Math.min(one.start, one.end), Math.min(other.start, other.end));
  return 2 * shared > Math.min(Math.abs(one.end - one.start), Math.abs(other.end - other.start));
}

function goesOverAgain(runs: readonly Run[], run: Run): boolean {
  return isLong(run) && runs.some((other) => other.text !== run.text && isLong(other) && overlap(other, run));
}

/**
 * In a table that is sorted by asset, the first rows hold only one, and look like any other table with a constant
 * column. This looks further, for a column under whose next value the same dates come again.
 */
export class SeparatorSearch {
  readonly found: number[] = [];
  readonly #runs: Map<number, Run[]>;
  readonly #timeOf: (row: Row) => number;
  #characters = 0;

  /** Undefined if no column is constant. */
  static open(survey: Survey, options: ReadOptions): SeparatorSearch | undefined {
    const { roles, sample, keys } = survey;
    if (keys.length === 0 || sample.length < STEADY_ROWS || roles.length > MOST_COLUMNS) return undefined;
    const opening = sample.slice(0, STEADY_ROWS);
    const columns = [...roles.keys()].filter((column) => {
      const text = textOf(opening[0].cells[column]);
      const likeSymbol =
        roles[column] === "text" ? text !== "" : roles[column] === "number" && /^0*[1-9]\d*$/.test(text);
      return likeSymbol && opening.every(({ cells }) => textOf(cells[column]) === text);
    });
    const timeOf = columns.length > 0 && rowClock(survey, options);
    if (!timeOf) return undefined;
    // In shuffled rows, any two runs overlap.
    if (disorder(asTimes(Float64Array.from(opening, timeOf))) > 0) return undefined;
    const search = new SeparatorSearch(columns, timeOf);
    search.scan(sample);
    return search;
  }

  private constructor(columns: readonly number[], timeOf: (row: Row) => number) {
    this.#runs = new Map(columns.map((column) => [column, []]));
    this.#timeOf = timeOf;
  }

  get done(): boolean {
    return this.found.length > 0 || this.#runs.size === 0 || this.#characters > MOST_CHARACTERS;
  }

  scan(batch: readonly Row[] | PlainLines): void {
    this.#characters +=
      "text" in batch
        ? batch.text.length
        : CHARACTERS_PER_CELL * batch.reduce((sum, { cells }) => sum + cells.length + 1, 0);
    for (const row of "text" in batch ? this.#linesOf(batch) : batch) {
      if (this.#runs.size === 0 || this.found.length > 0) break;
      this.#take(row);
    }
    for (const [column, runs] of this.#runs) this.#judge(column, runs);
  }

  /** Where the last line continues every run, the others need not be split. */
  *#linesOf(lines: PlainLines): Iterable<Row> {
    const { text } = lines;
    const lastStart = text.lastIndexOf("\n", text.length - 2) + 1;
    const { cells } = splitLine(lines, lastStart, text.length - 1, 0);
    const steady = [...this.#runs].every(([column, runs]) => runs.at(-1)?.text === textOf(cells[column]));
    for (let start = 0, line = lines.firstLine; start < text.length; line++) {
      const end = text.indexOf("\n", start);
      if (!steady || start === lastStart) yield splitLine(lines, start, end, line);
      start = end + 1;
    }
  }

  #take(row: Row): void {
    const time = this.#timeOf(row);
    if (Number.isNaN(time)) return;
    for (const [column, runs] of this.#runs) {
      const text = textOf(row.cells[column]);
      const run = runs.at(-1);
      if (run?.text === text) {
        run.lastLine = row.line;
        run.end = time;
        continue;
      }
      this.#judge(column, runs);
      runs.push({ text, firstLine: row.line, lastLine: row.line, start: time, end: time });
      if (runs.length > MOST_RUNS) this.#runs.delete(column);
    }
  }

  #judge(column: number, runs: readonly Run[]): void {
    const run = runs.at(-1);
    if (run && !this.found.includes(column) && goesOverAgain(runs, run)) this.found.push(column);
  }
}
