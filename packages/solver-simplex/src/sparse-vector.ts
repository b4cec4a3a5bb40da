import type { SparseLines } from "./sparse-lines.ts";

/** A vector that lists the entries it has touched, so that a pivot costs no more than they do. */
export class SparseVector {
  readonly values: Float64Array;
  readonly indices: Int32Array;
  count = 0;
  readonly #listed: Uint8Array;

  constructor(length: number) {
    this.values = new Float64Array(length);
    this.indices = new Int32Array(length);
    this.#listed = new Uint8Array(length);
  }

  add(index: number, amount: number): void {
    if (this.#listed[index] === 0) {
      this.#listed[index] = 1;
      this.indices[this.count++] = index;
    }
    this.values[index] += amount;
  }

  /** Adds `factor` times one row or column of a matrix. */
  addLine({ starts, indices, values }: SparseLines, line: number, factor: number): void {
    const { values: totals, indices: touched } = this;
    const listed = this.#listed;
    let { count } = this;
    for (let entry = starts[line], end = starts[line + 1]; entry < end; entry++) {
      const index = indices[entry];
      totals[index] += factor * values[entry];
      if (listed[index] !== 0) continue;
      listed[index] = 1;
      touched[count++] = index;
    }
    this.count = count;
  }

  clear(): void {
    if (8 * this.count > this.values.length) {
      this.values.fill(0);
      this.#listed.fill(0);
    } else {
      for (let entry = 0; entry < this.count; entry++) {
        this.values[this.indices[entry]] = 0;
        this.#listed[this.indices[entry]] = 0;
      }
    }
    this.count = 0;
  }

  copy(source: SparseVector): this {
    this.clear();
    for (let entry = 0; entry < source.count; entry++)
      this.add(source.indices[entry], source.values[source.indices[entry]]);
    return this;
  }

  largest(): number {
    let largest = 0;
    for (let entry = 0; entry < this.count; entry++) {
      const size = Math.abs(this.values[this.indices[entry]]);
      if (size > largest) largest = size;
    }
    return largest;
  }
}
