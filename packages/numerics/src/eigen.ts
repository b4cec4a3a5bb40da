import { addScaled } from "./vector.ts";

/** A symmetric matrix as Σₖ values[k]·vectors[k]·vectors[k]ᵀ. @internal */
export interface Eigensystem {
  /** From the largest down. */
  readonly values: Float64Array;
  /** Orthonormal, and parallel to `values`. The entry of largest size in each is positive. */
  readonly vectors: Float64Array[];
}

/** A symmetric tridiagonal matrix, in an orthonormal basis. `beside[k]` joins k to k + 1. */
interface Tridiagonal {
  readonly diagonal: Float64Array;
  readonly beside: Float64Array;
  readonly basis: Float64Array[];
}

/** An eigenvalue takes two or three steps, so only entries that are not finite use these up. */
const STEPS_PER_VALUE = 50;

/**
 * All the eigenvalues and eigenvectors of a symmetric row-major matrix, in about 5·size³ multiplications: Householder
 * reflections, then QR steps with Wilkinson's shift (Golub and Van Loan, section 8.3).
 * @internal
 */
export function symmetricEigen(matrix: Float64Array, size: number): Eigensystem {
  const scale = matrix.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0) || 1;
  const form = tridiagonalised(
    matrix.map((entry) => entry / scale),
    size,
  );
  const { diagonal, beside, basis } = form;
  // The largest entry is now 1, so this is no more than the rounding that the reflections made.
  const isSplit = (k: number): boolean => Math.abs(beside[k]) <= Number.EPSILON;
  for (let last = size - 1, steps = 0; last > 0; ) {
    let first = last;
    while (first > 0 && !isSplit(first - 1)) first--;
    if (first === last) last--;
    else if (steps++ < STEPS_PER_VALUE * size) shiftedStep(form, first, last);
    else throw new RangeError("The eigenvalues did not settle. The matrix must be finite and symmetric.");
  }
  const order = Array.from(diagonal.keys()).sort((i, j) => diagonal[j] - diagonal[i]);
  return {
    values: Float64Array.from(order, (k) => scale * diagonal[k]),
    vectors: order.map((k) => oriented(basis[k])),
  };
}

function oriented(vector: Float64Array): Float64Array {
  const largest = vector.reduce((found, entry) => (Math.abs(entry) > Math.abs(found) ? entry : found), 0);
  return largest < 0 ? vector.map((entry) => -entry) : vector;
}

/** It overwrites `matrix`. */
function tridiagonalised(matrix: Float64Array, size: number): Tridiagonal {
  const [diagonal, beside, image] = [0, 1, 2].map(() => new Float64Array(size));
  const basis = Array.from({ length: size }, (_, i) => new Float64Array(size).fill(1, i, i + 1));
  for (let k = 0; k < size; k++) {
    // The rest of row k becomes the normal n, of length √2, of the reflection I − n·nᵀ that clears it.
    const normal = matrix.subarray(k * size, (k + 1) * size);
    const from = k + 1;
    diagonal[k] = normal[k];
    let squares = 0;
    for (let i = from; i < size; i++) squares += normal[i] * normal[i];
    if (squares < Number.EPSILON ** 4) continue;
    beside[k] = normal[from] > 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
    const length = Math.sqrt(squares - normal[from] * beside[k]);
    normal[from] -= beside[k];
    for (let i = from; i < size; i++) normal[i] /= length;

    let along = 0;
    for (let i = from; i < size; i++) {
      let total = 0;
      for (let j = from; j < size; j++) total += matrix[i * size + j] * normal[j];
      image[i] = total;
      along += total * normal[i];
    }
    for (let i = from; i < size; i++) image[i] -= (along / 2) * normal[i];
    for (let i = from; i < size; i++)
      for (let j = from; j < size; j++) matrix[i * size + j] -= normal[i] * image[j] + image[i] * normal[j];

    image.fill(0);
    for (let i = from; i < size; i++) addScaled(image, normal[i], basis[i]);
    for (let i = from; i < size; i++) addScaled(basis[i], -normal[i], image);
  }
  return { diagonal, beside, basis };
}

/** One implicit QR step on the block from `first` to `last`: rotations chase a bulge down the diagonal. */
function shiftedStep({ diagonal, beside, basis }: Tridiagonal, first: number, last: number): void {
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const corner = beside[last - 1];
  const shift = diagonal[last] - corner ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, corner));
  let lead = diagonal[first] - shift;
  let bulge = beside[first];
  for (let k = first; k < last; k++) {
    const radius = Math.hypot(lead, bulge);
    const cos = radius === 0 ? 1 : lead / radius;
    const sin = radius === 0 ? 0 : bulge / radius;
    if (k > first) beside[k - 1] = radius;
    const difference = diagonal[k + 1] - diagonal[k];
    const moved = sin * (sin * difference + 2 * cos * beside[k]);
    lead = cos * sin * difference + (cos * cos - sin * sin) * beside[k];
    beside[k] = lead;
    diagonal[k] += moved;
    diagonal[k + 1] -= moved;
    if (k + 1 < last) {
      bulge = sin * beside[k + 1];
      beside[k + 1] *= cos;
    }
    const upper = basis[k];
    const lower = basis[k + 1];
    for (let i = 0; i < upper.length; i++) {
      const entry = upper[i];
      upper[i] = cos * entry + sin * lower[i];
      lower[i] = cos * lower[i] - sin * entry;
    }
  }
}
