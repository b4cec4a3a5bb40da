import { Matrix } from "@riskbudget/numerics";

/** Rows this long repay WebAssembly from the first, above all before JavaScript has been optimised. */
const WIDE = 48;

/** The master's rows A, with a few numbers for each, in storage that grows. */
export class RowTable {
  count = 0;
  readonly width: number;
  bounds: Float64Array = new Float64Array(16);
  /** λ */
  multipliers: Float64Array = new Float64Array(16);
  /** A·point − bounds */
  violations: Float64Array = new Float64Array(16);
  #matrix: Matrix;

  constructor(width: number) {
    this.width = width;
    this.#matrix = new Matrix(this.capacity, width, width < WIDE ? {} : { engine: "webassembly" });
  }

  get capacity(): number {
    return this.bounds.length;
  }

  add(coefficients: Float64Array, bound: number): void {
    if (this.count === this.capacity) this.#grow();
    this.#matrix.row(this.count).set(coefficients);
    this.bounds[this.count++] = bound;
  }

  row(index: number): Float64Array {
    return this.#matrix.row(index);
  }

  /** out = A·vector */
  multiply(vector: Float64Array, out: Float64Array): void {
    this.#matrix.multiply(vector, out, this.count);
  }

  /** out = Aᵀ·weights */
  combine(weights: Float64Array, out: Float64Array): void {
    this.#matrix.multiplyTransposed(weights, out, this.count);
  }

  dispose(): void {
    this.#matrix.dispose();
  }

  #grow(): void {
    const larger = new Matrix(4 * this.count, this.width);
    for (let k = 0; k < this.count; k++) larger.row(k).set(this.#matrix.row(k));
    this.#matrix.dispose();
    this.#matrix = larger;
    const extended = (values: Float64Array): Float64Array => {
      const result = new Float64Array(larger.rows);
      result.set(values);
      return result;
    };
    this.bounds = extended(this.bounds);
    this.multipliers = extended(this.multipliers);
    this.violations = extended(this.violations);
  }
}
