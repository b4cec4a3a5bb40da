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

  addRows(matrix: number, rows: number, columns: number, weights: number, out: number): void {
    const heap = this.#heap;
    let first = this.#nextUsedRow(weights, 0, rows);
    while (first < rows) {
      const second = this.#nextUsedRow(weights, first + 1, rows);
      const third = this.#nextUsedRow(weights, second + 1, rows);
      const fourth = this.#nextUsedRow(weights, third + 1, rows);
      const a = matrix + first * columns;
      const b = second < rows ? matrix + second * columns : a;
      const c = third < rows ? matrix + third * columns : a;
      const d = fourth < rows ? matrix + fourth * columns : a;
      const weightA = heap[weights + first];
      const weightB = second < rows ? heap[weights + second] : 0;
      const weightC = third < rows ? heap[weights + third] : 0;
      const weightD = fourth < rows ? heap[weights + fourth] : 0;
      for (let i = 0; i < columns; i++) {
        const front = heap[a + i] * weightA + heap[b + i] * weightB;
        const back = heap[c + i] * weightC + heap[d + i] * weightD;
        heap[out + i] += front + back;
      }
      first = this.#nextUsedRow(weights, fourth + 1, rows);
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
