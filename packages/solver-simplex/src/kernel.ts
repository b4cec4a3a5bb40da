import { LineStack } from "./line-stack.ts";
import { dotLine, lineLength, type SparseLines } from "./sparse-lines.ts";
import { SparseVector } from "./sparse-vector.ts";

/** A pivot is at least this share of the largest entry in its row. */
const THRESHOLD = 0.1;
/** A scaled row with nothing larger left in it depends on the rows before it. */
const SINGULAR = 1e-14;

/**
 * The part of a basis that is not an identity, the binding rows by the basic columns, as sparse factors LU. Its
 * order is at most min(rows, columns), however many slack rows or resting columns there are.
 */
export class Kernel {
  /** The row and the column of each pivot, by their numbers in the tableau. */
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly #pivots: number[] = [];
  /** The rows of L, indexed by row, and of U, indexed by column, without their diagonals. */
  readonly #lower = new LineStack();
  readonly #upper = new LineStack();
  readonly #lines: SparseLines;
  readonly #firstRow: number;
  /** By column: the number of its pivot, or −1, and its entries in the rows that are still to be eliminated. */
  readonly #places: Int32Array;
  readonly #counts: Int32Array;
  /** The row under elimination, and a bit for each pivot that it has yet to meet. */
  readonly #work: SparseVector;
  readonly #pending: Int32Array;

  constructor(lines: SparseLines, firstRow: number) {
    this.#lines = lines;
    this.#firstRow = firstRow;
    this.#places = new Int32Array(firstRow);
    this.#counts = new Int32Array(firstRow);
    this.#work = new SparseVector(firstRow);
    this.#pending = new Int32Array((firstRow >> 5) + 1);
  }

  get entryCount(): number {
    return this.rows.length + this.#lower.entryCount + this.#upper.entryCount;
  }

  /**
   * Eliminates the shortest rows first. A dependent row becomes basic and a column left without a pivot nonbasic,
   * which repairs a basis that is singular or has lost binding rows.
   */
  factorise(basic: Uint8Array): void {
    const lines = this.#lines;
    const binding: number[] = [];
    this.#counts.fill(0);
    for (let row = this.#firstRow; row < basic.length; row++) {
      if (basic[row]) continue;
      binding.push(row);
      for (let entry = lines.starts[row]; entry < lines.starts[row + 1]; entry++)
        this.#counts[lines.indices[entry]]++;
    }
    binding.sort((first, second) => lineLength(lines, first) - lineLength(lines, second));
    this.rows.length = this.columns.length = this.#pivots.length = 0;
    this.#lower.clear();
    this.#upper.clear();
    this.#places.fill(-1);
    for (const row of binding) {
      this.#load(row, basic);
      this.#eliminate();
      const column = this.#choosePivot();
      if (column >= 0) this.#keep(row, column);
      else {
        basic[row] = 1;
        this.#lower.abandonLine();
      }
    }
    for (let column = 0; column < this.#firstRow; column++) if (this.#places[column] < 0) basic[column] = 0;
  }

  /** Turns the binding rows' entries of `moves` into the basic columns' entries, 0 until now, that undo them. */
  solve(moves: SparseVector): void {
    const { rows, columns } = this;
    const { values } = moves;
    const { starts } = this.#lower;
    for (let k = 0; k < rows.length; k++) {
      if (starts[k] === starts[k + 1]) continue;
      const total = dotLine(this.#lower, k, values);
      if (total !== 0) moves.add(rows[k], -total);
    }
    for (let k = rows.length - 1; k >= 0; k--) {
      const total = values[rows[k]] + dotLine(this.#upper, k, values);
      values[rows[k]] = 0;
      if (total !== 0) moves.add(columns[k], -total / this.#pivots[k]);
    }
  }

  /** Turns the basic columns' entries of `form` into the multiples of the binding rows, 0 until now, that match. */
  solveTransposed(form: SparseVector): void {
    const { rows, columns } = this;
    const { values } = form;
    for (let k = 0; k < rows.length; k++) {
      if (values[columns[k]] === 0) continue;
      const multiple = values[columns[k]] / this.#pivots[k];
      form.add(rows[k], multiple);
      form.addLine(this.#upper, k, -multiple);
    }
    for (let k = rows.length - 1; k >= 0; k--)
      if (values[rows[k]] !== 0) form.addLine(this.#lower, k, -values[rows[k]]);
  }

  #load(row: number, basic: Uint8Array): void {
    const { starts, indices, values } = this.#lines;
    this.#work.clear();
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      this.#counts[indices[entry]]--;
      if (basic[indices[entry]]) this.#work.add(indices[entry], values[entry]);
    }
  }

  /** Subtracts rows of U from the work row, in order, until it has no entry in their pivots' columns. */
  #eliminate(): void {
    const work = this.#work;
    const pending = this.#pending;
    for (let word = 0, seen = 0; word < pending.length; ) {
      for (; seen < work.count; seen++) {
        const place = this.#places[work.indices[seen]];
        if (place >= 0) pending[place >> 5] |= 1 << (place & 31);
      }
      const bit = pending[word] & -pending[word];
      if (bit === 0) {
        word++;
        continue;
      }
      pending[word] ^= bit;
      const k = 32 * word + 31 - Math.clz32(bit);
      const multiple = work.values[this.columns[k]] / this.#pivots[k];
      if (multiple === 0) continue;
      work.values[this.columns[k]] = 0;
      work.addLine(this.#upper, k, -multiple);
      this.#lower.push(this.rows[k], multiple);
    }
  }

  /** Of the work row's large entries, the one that the fewest later rows must eliminate; −1 if it is empty. */
  #choosePivot(): number {
    const { indices, values, count } = this.#work;
    const least = Math.max(SINGULAR, THRESHOLD * this.#work.largest());
    let column = -1;
    let best = 0;
    for (let entry = 0; entry < count; entry++) {
      const size = Math.abs(values[indices[entry]]);
      const merit = size / (this.#counts[indices[entry]] + THRESHOLD);
      if (size < least || merit <= best) continue;
      best = merit;
      column = indices[entry];
    }
    return column;
  }

  #keep(row: number, column: number): void {
    const { indices, values, count } = this.#work;
    for (let entry = 0; entry < count; entry++) {
      const other = indices[entry];
      if (other !== column && values[other] !== 0) this.#upper.push(other, values[other]);
    }
    this.#upper.endLine();
    this.#lower.endLine();
    this.#places[column] = this.rows.length;
    this.rows.push(row);
    this.columns.push(column);
    this.#pivots.push(values[column]);
  }
}
