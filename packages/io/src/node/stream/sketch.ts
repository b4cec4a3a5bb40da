import { Column } from "../../columns/column.ts";
import { isSentinel, NumberColumn } from "../../columns/number-column.ts";
import type { ReadOptions } from "../../options.ts";
import { chooseSeries } from "../../select/choose.ts";
import { SAMPLE_ROWS } from "../../select/other-kind.ts";
import { arrayTable } from "../../table/read-array.ts";
import type { Table } from "../../table/series.ts";
import type { NpyFile } from "./npy-file.ts";

const SCAN_CELLS = 2 ** 18;

export const marksNoValue = (value: number, { input }: ReadOptions): boolean =>
  input === "percent-returns" && isSentinel(value);

/** A column of a file on disk, of which only the holes and some values are known. The others read as 0. */
class SparseColumn extends Column {
  readonly known: Map<number, number> = new Map();
  readonly #rows: number;
  /** A bit per row. */
  #holes: Uint8Array | undefined;

  constructor(rows: number) {
    super();
    this.length = rows;
    this.#rows = rows;
  }

  /** Marks the row at `length` as a hole. */
  override push(): void {
    this.#holes ??= new Uint8Array(Math.ceil(this.#rows / 8));
    this.#holes[this.length >>> 3] |= 1 << (this.length & 7);
    this.length = this.#rows;
  }

  override at(row: number): number {
    if (this.#holes && this.#holes[row >>> 3] & (1 << (row & 7))) return Number.NaN;
    return this.known.get(row) ?? 0;
  }
}

class SketchedNumbers extends NumberColumn {
  override readonly values: SparseColumn;

  constructor(rows: number, options: ReadOptions) {
    super(options);
    this.values = new SparseColumn(rows);
    this.count = rows;
  }

  /** Gives the cell to the usual reader, which knows what to say of it. */
  addHole(row: number, value: number): void {
    this.values.length = row;
    this.push(value);
    this.count--;
  }
}

/**
 * A table that stands for a file too large to hold. It has all that the choice of assets and rows looks at: the holes,
 * the probabilities and the last rows. So the rules, errors and warnings are the very ones of a file in memory.
 */
export class Sketch {
  /** The file's columns that hold the chosen assets. */
  readonly assets: Int32Array;
  /** Whether a scan has met a cell without a finite value. */
  hasHoles = false;
  readonly #file: NpyFile;
  readonly #options: ReadOptions;
  readonly #sketched: SketchedNumbers[];
  /** The probabilities are kept whole. */
  readonly #probabilities: { readonly column: number; readonly numbers: NumberColumn } | undefined;

  constructor(file: NpyFile, options: ReadOptions) {
    this.#file = file;
    this.#options = options;
    const { rows, columns } = file.layout;
    this.#sketched = Array.from({ length: columns }, () => new SketchedNumbers(rows, options));
    const table = this.#tableOf(this.#sketched);
    const { assets, probabilities } = chooseSeries([table], options);
    const positions = new Map(table.series.map((series, column) => [series, column]));
    this.assets = Int32Array.from(assets, (series) => positions.get(series) ?? -1);
    this.#probabilities = probabilities && {
      column: table.series.indexOf(probabilities),
      numbers: new NumberColumn(options),
    };
  }

  /** Looks for holes in the rows before `endRow`. Probabilities need a scan of all rows. Call it once. */
  scan(endRow: number, onProgress?: (share: number) => void): void {
    const probabilities = this.#probabilities;
    const columns = probabilities ? Int32Array.of(...this.assets, probabilities.column) : this.assets;
    const width = columns.length;
    const list = new Int32Array(Math.ceil(SCAN_CELLS / width));
    const values = new Float64Array(list.length * width);
    try {
      for (let first = 0; first < endRow; first += list.length) {
        onProgress?.(first / endRow);
        const count = Math.min(list.length, endRow - first);
        for (let k = 0; k < count; k++) list[k] = first + k;
        this.#file.read(list.subarray(0, count), columns, values);
        for (let k = 0; k < count; k++) {
          this.#scanRow(first + k, values, k * width);
          probabilities?.numbers.push(values[k * width + width - 1]);
        }
      }
    } finally {
      if (endRow > 0) onProgress?.(1);
    }
  }

  /** The table as far as it has been scanned. */
  table(): Table {
    this.#readLastRows();
    const kept = this.#probabilities;
    return this.#tableOf(this.#sketched.map((numbers, i) => (i === kept?.column ? kept.numbers : numbers)));
  }

  #scanRow(row: number, values: Float64Array, at: number): void {
    const { assets } = this;
    for (let i = 0; i < assets.length; i++) {
      const value = values[at + i];
      if (Number.isFinite(value) && !marksNoValue(value, this.#options)) continue;
      this.#sketched[assets[i]].addHole(row, value);
      this.hasHoles = true;
    }
  }

  /** The last rows without a hole, by which the kind of the numbers is questioned. */
  #readLastRows(): void {
    const columns = Array.from(this.assets, (column) => this.#sketched[column].values);
    const last: number[] = [];
    for (let row = this.#file.layout.rows - 1; row >= 0 && last.length < SAMPLE_ROWS; row--)
      if (!columns.some((column) => Number.isNaN(column.at(row)))) last.push(row);
    const rows = Int32Array.from(last).reverse();
    const values = new Float64Array(rows.length * columns.length);
    this.#file.read(rows, this.assets, values);
    for (const [i, { known }] of columns.entries())
      for (const [k, row] of rows.entries()) known.set(row, values[k * columns.length + i]);
  }

  #tableOf(columns: readonly NumberColumn[]): Table {
    const { path, title, layout } = this.#file;
    return arrayTable(path, title, layout, columns);
  }
}
