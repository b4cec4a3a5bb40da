import type { SparseLines } from "./sparse-lines.ts";

function copied<Numbers extends Int32Array | Float64Array>(old: Numbers, larger: Numbers): Numbers {
  larger.set(old);
  return larger;
}

/** Sparse lines that are written one after another, into storage that is kept for reuse. */
export class LineStack implements SparseLines {
  starts: Int32Array = new Int32Array(16);
  indices: Int32Array = new Int32Array(16);
  values: Float64Array = new Float64Array(16);
  lineCount = 0;
  entryCount = 0;

  clear(): void {
    this.lineCount = 0;
    this.entryCount = 0;
  }

  push(index: number, value: number): void {
    if (this.entryCount === this.indices.length) {
      this.indices = copied(this.indices, new Int32Array(4 * this.entryCount));
      this.values = copied(this.values, new Float64Array(4 * this.entryCount));
    }
    this.indices[this.entryCount] = index;
    this.values[this.entryCount++] = value;
  }

  endLine(): void {
    if (++this.lineCount === this.starts.length)
      this.starts = copied(this.starts, new Int32Array(4 * this.lineCount));
    this.starts[this.lineCount] = this.entryCount;
  }

  abandonLine(): void {
    this.entryCount = this.starts[this.lineCount];
  }
}
