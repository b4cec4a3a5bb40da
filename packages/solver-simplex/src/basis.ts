import { Kernel } from "./kernel.ts";
import { LineStack } from "./line-stack.ts";
import { dotLine, type SparseLines } from "./sparse-lines.ts";
import { SparseVector } from "./sparse-vector.ts";

const MOST_UPDATES = 100;
/** Factorising costs about this many passes over the factors and the variables. */
const FACTORISING_PASSES = 5;

/**
 * Solves with a basis: the kernel's factors as they were, and a product form of the exchanges since. An exchange is
 * kept as its row of the tableau, which has at most an entry per column however many rows there are.
 */
export class Basis {
  readonly basic: Uint8Array;
  readonly kernel: Kernel;
  readonly #lines: SparseLines;
  readonly #firstRow: number;
  /** Which variables were basic at the last factorisation. */
  readonly #wasBasic: Uint8Array;
  /** Each exchange's entering variable, as a linear form in the nonbasic variables that followed. */
  readonly #updates = new LineStack();
  readonly #entered: number[] = [];
  readonly #left: number[] = [];
  readonly #work: SparseVector;
  readonly #given: SparseVector;
  #updateWork = 0;

  constructor(lines: SparseLines, firstRow: number, basic: Uint8Array) {
    this.basic = basic;
    this.kernel = new Kernel(lines, firstRow);
    this.#lines = lines;
    this.#firstRow = firstRow;
    this.#wasBasic = new Uint8Array(basic.length);
    this.#work = new SparseVector(basic.length);
    this.#given = new SparseVector(basic.length);
    this.factorise();
  }

  get fresh(): boolean {
    return this.#entered.length === 0;
  }

  /** Whether the updates have come to cost more than factorising again. */
  get worn(): boolean {
    const cost = FACTORISING_PASSES * (this.kernel.entryCount + this.basic.length);
    return this.#entered.length >= MOST_UPDATES || this.#updateWork > cost;
  }

  factorise(): void {
    this.kernel.factorise(this.basic);
    this.#wasBasic.set(this.basic);
    this.#updates.clear();
    this.#entered.length = this.#left.length = this.#updateWork = 0;
  }

  /** `row` gives the leaving variable in terms of the nonbasic ones. */
  exchange(entering: number, leaving: number, { indices, values, count }: SparseVector): void {
    const updates = this.#updates;
    const inverse = 1 / values[entering];
    for (let entry = 0; entry < count; entry++) {
      const j = indices[entry];
      if (j !== entering && values[j] !== 0) updates.push(j, -values[j] * inverse);
    }
    updates.push(leaving, inverse);
    updates.endLine();
    this.#updateWork += updates.entryCount;
    this.#entered.push(entering);
    this.#left.push(leaving);
    this.basic[entering] = 1;
    this.basic[leaving] = 0;
  }

  /** Given moves of nonbasic variables, adds the moves of the basic ones that follow from them. */
  complete(moves: SparseVector): void {
    const work = this.#work.copy(moves);
    const { indices, values } = work;
    for (let k = this.#entered.length - 1; k >= 0; k--) {
      const move = dotLine(this.#updates, k, values);
      values[this.#left[k]] = 0;
      if (move !== 0) work.add(this.#entered[k], move);
    }
    // From here a row's entry is its activity's move less the move that it should make.
    const given = work.count;
    for (let entry = 0; entry < given; entry++)
      if (indices[entry] >= this.#firstRow) values[indices[entry]] *= -1;
    this.#addToBindingRows(given);
    this.kernel.solve(work);
    this.#addBasicMoves(moves);
  }

  /** Rewrites a linear form in the columns in terms of the nonbasic variables. Later `solves` refine the first. */
  express(form: SparseVector, solves: number): void {
    const { indices, values } = form;
    for (let pass = 0; pass < solves; pass++) {
      const multiples = this.#work;
      multiples.clear();
      for (let entry = 0; entry < form.count; entry++) {
        const j = indices[entry];
        if (this.#wasBasic[j]) multiples.add(j, values[j]);
      }
      this.kernel.solveTransposed(multiples);
      for (let entry = 0; entry < multiples.count; entry++) {
        const row = multiples.indices[entry];
        if (row < this.#firstRow) continue;
        form.add(row, multiples.values[row]);
        form.addLine(this.#lines, row, -multiples.values[row]);
      }
    }
    for (let entry = 0; entry < form.count; entry++)
      if (this.#wasBasic[indices[entry]]) values[indices[entry]] = 0;
    for (let k = 0; k < this.#entered.length; k++) {
      const factor = values[this.#entered[k]];
      if (factor === 0) continue;
      values[this.#entered[k]] = 0;
      form.addLine(this.#updates, k, factor);
    }
  }

  /** Adds to the kernel's rows the effect of the first `count` moves in `work`. */
  #addToBindingRows(count: number): void {
    const work = this.#work;
    const { starts, indices, values } = this.#lines;
    for (let given = 0; given < count; given++) {
      const column = work.indices[given];
      const move = work.values[column];
      if (column >= this.#firstRow || move === 0) continue;
      for (let entry = starts[column]; entry < starts[column + 1]; entry++)
        if (!this.#wasBasic[indices[entry]]) work.add(indices[entry], move * values[entry]);
    }
  }

  /** Given every column's move in `work`, adds those of the basic columns and rows to `moves`. */
  #addBasicMoves(moves: SparseVector): void {
    const { indices, values, count } = this.#work;
    const given = this.#given.copy(moves);
    for (let entry = 0; entry < count; entry++) {
      const j = indices[entry];
      if (j >= this.#firstRow || values[j] === 0) continue;
      if (this.basic[j]) moves.add(j, values[j]);
      moves.addLine(this.#lines, j, values[j]);
    }
    // Putting the few nonbasic rows right afterwards is faster than testing each entry.
    for (const row of this.kernel.rows) if (!this.basic[row]) moves.values[row] = given.values[row];
    for (const j of this.#left) if (!this.basic[j]) moves.values[j] = given.values[j];
  }
}
