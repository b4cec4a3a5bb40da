import { addScaled, dot, largestAbsolute } from "@riskbudget/numerics";

/** A column is a mix of others if they leave less than this share of its length. */
const DEPENDENT = 1e-9;

/** Least squares on a few long columns, through A = QR. Each column is scaled to length 1, so units play no part. */
export class LeastSquares {
  /** The orthonormal columns of Q. */
  readonly basis: Float64Array[] = [];
  /** Present if the columns are dependent: the first set of them that is. A set of one is a column of zeros. */
  readonly dependent: number[] | undefined;
  /** The columns of R. */
  readonly #triangle: Float64Array[] = [];
  readonly #lengths: number[] = [];

  constructor(columns: readonly Float64Array[], tolerance: number = DEPENDENT) {
    for (const [j, column] of columns.entries()) {
      const length = lengthOf(column);
      const rest = column.map((value) => (length > 0 ? value / length : 0));
      const along = this.#removeBasis(rest);
      const left = lengthOf(rest);
      if (!(left > tolerance)) {
        const parts = this.#backSubstitute(along);
        const least = Math.max(1e-6, 10 * left) * Math.min(1, largestAbsolute(parts));
        this.dependent = [...[...parts.keys()].filter((i) => Math.abs(parts[i]) > least), j];
        return;
      }
      this.basis.push(rest.map((value) => value / left));
      this.#triangle.push(Float64Array.of(...along, left));
      this.#lengths.push(length);
    }
  }

  /** The x that minimises ‖Ax − target‖. */
  fit(target: Float64Array): Float64Array {
    return this.fromProjections(this.#removeBasis(target.slice()));
  }

  /** The same from Qᵀ·target, for a target that is not at hand as a vector. */
  fromProjections(projections: ArrayLike<number>): Float64Array {
    return this.#backSubstitute(projections).map((value, j) => value / this.#lengths[j]);
  }

  /** Gram–Schmidt, done twice, which keeps Q orthogonal to rounding error. Returns Qᵀ·vector. */
  #removeBasis(vector: Float64Array): Float64Array {
    const along = new Float64Array(this.basis.length);
    for (let pass = 0; pass < 2; pass++) {
      for (const [i, direction] of this.basis.entries()) {
        const part = dot(direction, vector);
        addScaled(vector, -part, direction);
        along[i] += part;
      }
    }
    return along;
  }

  #backSubstitute(right: ArrayLike<number>): Float64Array {
    const x = Float64Array.from(right);
    for (let j = x.length - 1; j >= 0; j--) {
      const column = this.#triangle[j];
      x[j] /= column[j];
      for (let i = 0; i < j; i++) x[i] -= column[i] * x[j];
    }
    return x;
  }
}

/** The Euclidean length, free of overflow and underflow. */
function lengthOf(vector: Float64Array): number {
  const largest = largestAbsolute(vector);
  if (largest === 0) return 0;
  let total = 0;
  for (const value of vector) total += (value / largest) ** 2;
  return largest * Math.sqrt(total);
}
