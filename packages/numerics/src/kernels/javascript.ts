import type { Heap, Kernels } from "./kernels.ts";

class JavaScriptKernels implements Kernels {
  readonly #heap: Float64Array;

  constructor(heap: Float64Array) {
    this.#heap = heap;
  }

  multiply(matrix: number, rows: number, columns: number, vector: number, out: number): void {
    const heap = this.#heap;
    for (let row = 0; row < rows; row++) {
      const x = matrix + row * columns;
      let even = 0;
      let odd = 0;
      let i = 0;
      for (; i + 1 < columns; i += 2) {
        even += heap[x + i] * heap[vector + i];
        odd += heap[x + i + 1] * heap[vector + i + 1];
      }
      heap[out + row] = i < columns ? even + odd + heap[x + i] * heap[vector + i] : even + odd;
    }
  }

  multiplyListed(matrix: number, count: number, columns: number, vector: number, list: number): void {
    for (let at = list; at < list + count; at++) {
      this.multiply(matrix + (this.#heap[at] | 0) * columns, 1, columns, vector, at);
    }
  }

  rowLengths(matrix: number, rows: number, columns: number, factors: number, out: number): void {
    const heap = this.#heap;
    for (let row = 0; row < rows; row++) {
      const x = matrix + row * columns;
      let even = 0;
      let odd = 0;
      let i = 0;
      for (; i + 1 < columns; i += 2) {
        even += (heap[x + i] * heap[factors + i]) ** 2;
        odd += (heap[x + i + 1] * heap[factors + i + 1]) ** 2;
      }
      heap[out + row] = Math.sqrt(even + odd + (i < columns ? (heap[x + i] * heap[factors + i]) ** 2 : 0));
    }
  }

  negate(values: number, count: number): void {
    const heap = this.#heap;
    for (let at = values; at < values + count; at++) heap[at] = 0 - heap[at];
  }

  addRows(matrix: number, rows: number, columns: number, weights: number, out: number): void {
    const heap = this.#heap;
    const quarter = (rows + 3) >> 2;
    const endA = Math.min(quarter, rows);
    const endB = Math.min(2 * quarter, rows);
    const endC = Math.min(3 * quarter, rows);
    let first = this.#nextUsedRow(weights, 0, endA);
    let second = this.#nextUsedRow(weights, endA, endB);
    let third = this.#nextUsedRow(weights, endB, endC);
    let fourth = this.#nextUsedRow(weights, endC, rows);
    while (first < endA || second < endB || third < endC || fourth < rows) {
      const used = first < endA ? first : second < endB ? second : third < endC ? third : fourth;
      const a = matrix + used * columns;
      const b = second < endB ? matrix + second * columns : a;
      const c = third < endC ? matrix + third * columns : a;
      const d = fourth < rows ? matrix + fourth * columns : a;
      const weightA = first < endA ? heap[weights + first] : 0;
      const weightB = second < endB ? heap[weights + second] : 0;
      const weightC = third < endC ? heap[weights + third] : 0;
      const weightD = fourth < rows ? heap[weights + fourth] : 0;
      for (let i = 0; i < columns; i++) {
        const front = heap[a + i] * weightA + heap[b + i] * weightB;
        const back = heap[c + i] * weightC + heap[d + i] * weightD;
        heap[out + i] += front + back;
      }
      first = this.#nextUsedRow(weights, first + 1, endA);
      second = this.#nextUsedRow(weights, second + 1, endB);
      third = this.#nextUsedRow(weights, third + 1, endC);
      fourth = this.#nextUsedRow(weights, fourth + 1, rows);
    }
  }

  addSquares(
    matrix: number,
    rows: number,
    columns: number,
    weights: number,
    centre: number,
    out: number,
  ): void {
    const heap = this.#heap;
    for (let row = 0; row < rows; row++) {
      const x = matrix + row * columns;
      const weight = heap[weights + row];
      for (let i = 0; i < columns; i++) {
        const deviation = heap[x + i] - heap[centre + i];
        heap[out + i] += deviation * deviation * weight;
      }
    }
  }

  #nextUsedRow(weights: number, from: number, rows: number): number {
    const heap = this.#heap;
    let row = from;
    while (row < rows && heap[weights + row] === 0) row++;
    return row;
  }
}

/** A heap for runtimes without WebAssembly SIMD, and for matrices too small to repay a WebAssembly memory. */
export function javaScriptHeap(length: number): Heap {
  const values = new Float64Array(length);
  return { engine: "javascript", values, kernels: new JavaScriptKernels(values), release: () => {} };
}
