import { packedAt, packedLength } from "../triangle.ts";
import { type CorrelationKernel, DETERMINANT_UNIT, type Shocks } from "./kernel.ts";

/** The kernel for runtimes without WebAssembly SIMD. */
export function javaScriptKernel({ series, target }: Shocks): CorrelationKernel {
  const size = series.length;
  const periods = series[0].length;
  const last = packedLength(size);
  const [determinants, distances, slopesA, slopesB] = [0, 1, 2, 3].map(() => new Float64Array(periods));
  const [news, newsSlope] = [new Float64Array(last), new Float64Array(last)];
  const [scaled, diagonal] = [new Float64Array(size), new Float64Array(size)];
  const matrix = new Float64Array(packedLength(size + 1));
  const column = new Float64Array(size + 1);

  const fill = (period: number, a: number): void => {
    for (let at = 0; at < last; at++) matrix[at] = target[at] + a * news[at];
    for (let i = 0; i < size; i++) {
      diagonal[i] = matrix[packedAt(i, i)];
      scaled[i] = matrix[last + i] = series[i][period] * Math.sqrt(diagonal[i]);
    }
    matrix[last + size] = 0;
  };

  const scoreAndAdvance = (period: number, b: number): void => {
    let alongA = 0;
    let alongB = 0;
    for (let i = 0, at = 0; i < size; i++) {
      const own = matrix[last + i];
      for (let j = 0; j <= i; j++, at++) {
        let slope = matrix[at] + own * matrix[last + j];
        if (j === i) slope = 0.5 * (slope - (own * scaled[i] - 1) / diagonal[i]);
        alongA -= slope * news[at];
        alongB -= slope * newsSlope[at];
        newsSlope[at] = b * newsSlope[at] + news[at];
        news[at] = b * news[at] + (series[i][period] * series[j][period] - target[at]);
      }
    }
    slopesA[period] = alongA;
    slopesB[period] = alongB;
  };

  return (a, b) => {
    news.fill(0);
    newsSlope.fill(0);
    for (let period = 0; period < periods; period++) {
      fill(period, a);
      let determinant = DETERMINANT_UNIT;
      for (let pivot = 0; pivot < size; pivot++)
        determinant *= Math.max(0, sweep(matrix, pivot, column) / diagonal[pivot]);
      determinants[period] = determinant;
      distances[period] = -matrix[last + size];
      scoreAndAdvance(period, b);
    }
    return { determinants, distances, slopesA, slopesB };
  };
}

/** Sweeps a packed symmetric matrix on one pivot, whose value it returns. `column` is scratch, one per row. */
function sweep(matrix: Float64Array, pivot: number, column: Float64Array): number {
  const rows = column.length;
  for (let i = 0; i < rows; i++) column[i] = matrix[packedAt(i, pivot)];
  const inverse = 1 / column[pivot];
  for (let i = 0, at = 0; i < rows; i++) {
    const multiple = column[i] * inverse;
    for (let j = 0; j <= i; j++) matrix[at++] -= multiple * column[j];
  }
  for (let i = 0; i < rows; i++) matrix[packedAt(i, pivot)] = column[i] * inverse;
  matrix[packedAt(pivot, pivot)] = -inverse;
  return column[pivot];
}
