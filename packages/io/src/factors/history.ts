import { type Diagnostic, inputError, mention, phrase, quote } from "@riskbudget/core";
import { DAY, formatDate } from "../cells/calendar.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import { type Dating, lastUpTo } from "../periods/dating.ts";
import { ownRow } from "../select/join.ts";
import { type Selection, select } from "../select/select.ts";
import { writeValues } from "../select/values.ts";
import type { Series, Table } from "../table/series.ts";
import { aboutFactors, factorWarning } from "./wording.ts";

/** Files of factors, the series chosen from them, and the options that they were read with. */
export interface FactorTables {
  readonly tables: readonly Table[];
  readonly series: readonly Series[];
  readonly options: ReadOptions;
  readonly warnings: readonly Diagnostic[];
}

/** The longest holiday of a market, in days. */
const HOLIDAY = 14;

/** The factors on their own rows, which are called positions here to tell them from the assets' rows. */
export class FactorHistory {
  readonly selection: Selection;
  readonly prices: boolean;
  /** The positions on which every factor has a value. */
  readonly complete: Int32Array;
  readonly #tables: readonly Table[];
  readonly #options: ReadOptions;
  /** Prices, or simple returns. Row-major, with NaN for a gap. */
  readonly #values: Float64Array;

  constructor(tables: readonly Table[], options: ReadOptions) {
    this.#tables = tables;
    this.#options = options;
    this.prices = holdsPrices(options);
    this.selection = this.#select(options);
    const { rows, tracks } = this.selection;
    const values = new Float64Array(rows.length * tracks.length);
    writeValues(values, tracks, options.input ?? "prices", rows);
    this.#values = options.input === "losses" ? values.map((loss) => 0 - loss) : values;
    this.complete = Int32Array.from(rows.keys()).filter((position) =>
      tracks.every((_, factor) => !Number.isNaN(values[position * tracks.length + factor])),
    );
  }

  /** A factor's return from the close of position `start` to that of `end`. Among returns a gap is a holiday. */
  returnOver(factor: number, start: number, end: number): number {
    const width = this.selection.tracks.length;
    const at = (position: number): number => this.#values[position * width + factor];
    if (this.prices) return at(end) / at(start) - 1;
    if (end - start === 1) return at(end);
    let total = 0;
    for (let position = start + 1; position <= end; position++) {
      if (at(position) < -1) throw this.#notCompoundable(factor, position);
      if (!Number.isNaN(at(position))) total += at(position) + total * at(position);
    }
    return total;
  }

  /** Refuses returns with a gap that is too long for a holiday, since what the factors did in it is not known. */
  refuseHoles(first: number, last: number, { period, step = 1 }: Dating): void {
    const { times, joined } = this.selection;
    if (this.prices || !times) return;
    const longest = DAY * (period ? 1.7 * step : Math.max(HOLIDAY, 1.7 * step));
    const used = this.complete.subarray(
      lastUpTo(this.complete, first - 1) + 1,
      lastUpTo(this.complete, last) + 1,
    );
    const hole = used.findIndex((position, i) => i > 0 && times[position] - times[used[i - 1]] > longest);
    if (hole < 0) return;
    const rows = [used[hole - 1], used[hole]].map((position) => formatDate(times[position], joined.unit));
    throw inputError(
      "missing-value",
      phrase`The factors' returns have a gap from ${rows[0]} to ${rows[1]}, so they cannot be set beside the assets' return over those dates. Fill it in, or keep to one side of it with ${mention("from")} or ${mention("to")}.`,
      { option: "factors", rows },
    );
  }

  /** What looks wrong between two positions. */
  warnings(first: number, last: number): Diagnostic[] {
    const { times, warnings } = this.selection;
    if (!times) return warnings.map(factorWarning);
    const [from, to] = [Math.max(0, first), last].map((position) => formatDate(times[position], "day"));
    return this.#select({ ...this.#options, from, to }).warnings.map(factorWarning);
  }

  #select(options: ReadOptions): Selection {
    const missing = this.prices && options.missing === "carry" ? "carry" : "keep";
    return aboutFactors(() => select(this.#tables, options, { missing, needsDates: false }));
  }

  #notCompoundable(factor: number, position: number): Error {
    const track = this.selection.tracks[factor];
    const where = track.series.place(ownRow(track, this.selection.rows[position]));
    return inputError(
      "invalid-return",
      phrase`${where}: the return of ${quote(track.series.name)} loses more than everything, so it cannot be compounded. If 1 means 1%, ${mention("factorInput", "percent-returns", "give")}.`,
    );
  }
}
