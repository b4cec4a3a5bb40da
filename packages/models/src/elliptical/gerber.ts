import { addOuterProduct, packedAt, packedLength } from "../triangle.ts";
import { type Estimate, forEachCentred, meanOf } from "./moments.ts";

/** A return of less than this many standard deviations, up or down, is no move. */
const THRESHOLD = 0.5;

/**
 * Gerber, Markowitz and others (2022): the correlation of two assets is the rows in which they move together, less those
 * in which they move apart, over those in which either moves. This form of it is always positive semidefinite.
 */
export function gerber(rows: Float64Array, size: number, weights?: Float64Array): Estimate {
  const mean = meanOf(rows, size, weights);
  const weightOf = (row: number): number => (weights ? weights[row] : size / rows.length);
  const variances = new Float64Array(size);
  forEachCentred(rows, mean, (centred, row) => {
    for (let i = 0; i < size; i++) variances[i] += weightOf(row) * centred[i] ** 2;
  });
  const spreads = variances.map(Math.sqrt);

  const [agreement, bothMove] = [0, 1].map(() => new Float64Array(packedLength(size)));
  const [signs, moves] = [0, 1].map(() => new Float64Array(size));
  for (let row = 0; row * size < rows.length; row++) {
    for (let i = 0; i < size; i++) {
      const value = rows[row * size + i];
      moves[i] = Math.abs(value) >= THRESHOLD * spreads[i] ? 1 : 0;
      signs[i] = moves[i] * Math.sign(value);
    }
    addOuterProduct(agreement, weightOf(row), signs);
    addOuterProduct(bothMove, weightOf(row), moves);
  }
  const covariance = new Float64Array(agreement.length);
  for (let i = 0, at = 0; i < size; i++) {
    for (let j = 0; j <= i; j++, at++) {
      const eitherMoves = bothMove[packedAt(i, i)] + bothMove[packedAt(j, j)] - bothMove[at];
      covariance[at] = (agreement[at] / eitherMoves) * spreads[i] * spreads[j];
    }
  }
  return { mean, covariance };
}
