import type { LpRow, LpVariable } from "@riskbudget/core";
import { Basis } from "./basis.ts";
import { dotLine, type SparseLines, sparseLines } from "./sparse-lines.ts";
import { SparseVector } from "./sparse-vector.ts";

/** The error allowed in a bound or a reduced cost of the scaled programme. */
export const TOLERANCE = 1e-12;
/** An entry below this share of the largest in its row or column of the tableau is never a pivot. */
export const NEGLIGIBLE = 1e-12;
const DRIFT = 1e-8;
const SMALL_PIVOT = 1e-9;
/** One solve, and then a step of iterative refinement. */
const SOLVES = 2;

/**
 * A linear programme at a basis. Its variables are the n columns and then the rows' activities. A nonbasic variable
 * usually rests on a bound, but may rest anywhere between its bounds; the basic ones follow from the nonbasic.
 */
export class Tableau {
  readonly firstRow: number;
  readonly size: number;
  readonly lines: SparseLines;
  readonly basis: Basis;
  /** The bounds in force, which a phase may widen. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly values: Float64Array;
  /** The objective's rate of change with each nonbasic variable. For a row, that is its dual. */
  readonly reducedCosts: Float64Array;
  readonly basic: Uint8Array;
  /** How the basic variables move with the entering one, and the leaving one with the nonbasic. */
  readonly column: SparseVector;
  readonly row: SparseVector;
  readonly #variables: readonly LpVariable[];
  readonly #rows: readonly LpRow[];

  constructor(
    variables: readonly LpVariable[],
    rows: readonly LpRow[],
    basic: Uint8Array,
    values: Float64Array,
  ) {
    const size = variables.length + rows.length;
    this.#variables = variables;
    this.#rows = rows;
    this.firstRow = variables.length;
    this.size = size;
    this.lines = sparseLines(variables.length, rows);
    this.basis = new Basis(this.lines, variables.length, basic);
    this.lower = new Float64Array(size);
    this.upper = new Float64Array(size);
    this.values = values;
    this.reducedCosts = new Float64Array(size);
    this.basic = basic;
    this.column = new SparseVector(size);
    this.row = new SparseVector(size);
  }

  /** Puts the true bounds in force, and the nonbasic variables within them. */
  restoreBounds(): void {
    for (let j = 0; j < this.size; j++) {
      const { lower, upper } = j < this.firstRow ? this.#variables[j] : this.#rows[j - this.firstRow];
      this.lower[j] = lower;
      this.upper[j] = upper;
      if (!this.basic[j]) this.values[j] = Math.min(Math.max(this.values[j], lower), upper);
    }
  }

  /** Factorises the basis again. A column that this finds dependent comes to rest within its bounds. */
  refactorise(): void {
    const { values, lower, upper, basis } = this;
    if (basis.fresh) return;
    const before = this.basic.slice(0, this.firstRow);
    basis.factorise();
    let repaired = false;
    for (let j = 0; j < this.firstRow; j++) {
      if (before[j] === this.basic[j]) continue;
      values[j] = Math.min(Math.max(values[j], lower[j]), upper[j]);
      repaired = true;
    }
    if (repaired) this.computeValues();
  }

  /** Computes the basic variables afresh from the nonbasic. */
  computeValues(): void {
    this.refactorise();
    const { values, column, lines } = this;
    const { kernel } = this.basis;
    for (const j of kernel.columns) values[j] = 0;
    for (let pass = 0; pass < SOLVES; pass++) {
      column.clear();
      for (const row of kernel.rows) column.add(row, dotLine(lines, row, values) - values[row]);
      kernel.solve(column);
      this.move(1);
    }
    for (let row = this.firstRow; row < this.size; row++)
      if (this.basic[row]) values[row] = dotLine(lines, row, values);
  }

  /** Computes the reduced costs afresh from the true costs. */
  computeReducedCosts(): void {
    this.refactorise();
    this.row.clear();
    for (let j = 0; j < this.firstRow; j++) this.row.add(j, this.#variables[j].cost);
    this.basis.express(this.row, SOLVES);
    this.reducedCosts.set(this.row.values);
  }

  /** Fills `row` for a basic variable. */
  computeRow(leaving: number, refined = false): void {
    this.row.clear();
    if (leaving < this.firstRow) this.row.add(leaving, 1);
    else this.row.addLine(this.lines, leaving, 1);
    this.basis.express(this.row, refined ? SOLVES : 1);
  }

  /** Fills `column` for a nonbasic variable. */
  computeColumn(entering: number): void {
    this.column.clear();
    this.column.add(entering, 1);
    this.basis.complete(this.column);
  }

  /** Whether the pivot can be trusted. If its row and column disagree on it, or it is tiny, only fresh factors are. */
  trusts(entering: number, leaving: number): boolean {
    const pivot = this.row.values[entering];
    const error = Math.abs(this.column.values[leaving] - pivot);
    return (
      this.basis.fresh ||
      (error < DRIFT * Math.abs(pivot) && Math.abs(pivot) > SMALL_PIVOT * this.row.largest())
    );
  }

  /** Takes a step along `column`, or along other moves. */
  move(step: number, { indices, values, count }: SparseVector = this.column): void {
    for (let entry = 0; entry < count; entry++) this.values[indices[entry]] += step * values[indices[entry]];
  }

  /** Changes the basis, and the reduced costs with it, once `row` is filled for the leaving variable. */
  pivot(entering: number, leaving: number): void {
    const { reducedCosts } = this;
    const { indices, values, count } = this.row;
    const step = reducedCosts[entering] / values[entering];
    for (let entry = 0; entry < count; entry++) reducedCosts[indices[entry]] -= step * values[indices[entry]];
    reducedCosts[entering] = 0;
    reducedCosts[leaving] = step;
    this.basis.exchange(entering, leaving, this.row);
    if (this.basis.worn) this.refactorise();
  }
}
