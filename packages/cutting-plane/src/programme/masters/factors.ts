/** A constraint's coefficients: of every variable in order, or of the few that are listed. */
export interface Normal {
  readonly coefficients: Float64Array;
  readonly variables?: readonly number[];
}

/** normal·vector, for a vector that begins at `start`. */
export function along({ coefficients, variables }: Normal, vector: Float64Array, start = 0): number {
  const { length } = coefficients;
  let even = 0;
  if (variables) {
    for (let k = 0; k < length; k++) even += coefficients[k] * vector[start + variables[k]];
    return even;
  }
  let odd = 0;
  let k = 0;
  for (; k + 1 < length; k += 2) {
    even += coefficients[k] * vector[start + k];
    odd += coefficients[k + 1] * vector[start + k + 1];
  }
  return k < length ? even + odd + coefficients[k] * vector[start + k] : even + odd;
}

/** vector += factor · normal */
export function addNormal(vector: Float64Array, factor: number, { coefficients, variables }: Normal): void {
  if (variables) for (let k = 0; k < variables.length; k++) vector[variables[k]] += factor * coefficients[k];
  else for (let k = 0; k < coefficients.length; k++) vector[k] += factor * coefficients[k];
}

/**
 * Goldfarb and Idnani's factors for a Hessian H and the normals N of the active constraints: JᵀHJ = I and JᵀN = [R; 0],
 * with R upper triangular. They change by reflections and rotations, which do not magnify rounding errors.
 */
export class Factors {
  readonly #size: number;
  /** Row k is column k of J. */
  readonly #basis: Float64Array;
  /** The columns of R. */
  readonly #triangle: Float64Array[] = [];
  readonly #spare: Float64Array[] = [];
  readonly #work: Float64Array;

  /** `hessian` is positive definite and row-major. */
  constructor(hessian: Float64Array, size: number) {
    this.#size = size;
    this.#basis = inverseCholesky(hessian, size);
    this.#work = new Float64Array(size);
  }

  /** out = Jᵀ·normal */
  project(normal: Normal, out: Float64Array): void {
    for (let k = 0; k < this.#size; k++) out[k] = along(normal, this.#basis, k * this.#size);
  }

  /** out = J·coordinates, with those before `from` taken as zero. */
  combine(coordinates: Float64Array, from: number, out: Float64Array): void {
    const size = this.#size;
    const basis = this.#basis;
    out.fill(0);
    for (let k = from; k < size; k++) {
      const factor = coordinates[k];
      for (let i = 0, at = k * size; i < size; i++) out[i] += factor * basis[at + i];
    }
  }

  /** Overwrites the first entries of `vector` with R⁻¹·vector. */
  solve(vector: Float64Array): void {
    for (let j = this.#triangle.length - 1; j >= 0; j--) {
      const column = this.#triangle[j];
      const value = vector[j] / column[j];
      vector[j] = value;
      for (let i = 0; i < j; i++) vector[i] -= value * column[i];
    }
  }

  /** The same with R⁻ᵀ. */
  solveTransposed(vector: Float64Array): void {
    for (let j = 0; j < this.#triangle.length; j++) {
      const column = this.#triangle[j];
      let value = vector[j];
      for (let i = 0; i < j; i++) value -= column[i] * vector[i];
      vector[j] = value / column[j];
    }
  }

  /** Makes a constraint active, given its projection, which it spoils. `rest` is the length of the part beyond R. */
  append(projection: Float64Array, rest: number): void {
    const size = this.#size;
    const count = this.#triangle.length;
    const column = this.#spare.pop() ?? new Float64Array(size);
    column.set(projection);
    column[count] = projection[count] > 0 ? -rest : rest;
    this.#triangle.push(column);
    // Householder's reflection gathers that part into one entry.
    projection[count] -= column[count];
    const scale = 1 / (column[count] * projection[count]);
    const basis = this.#basis;
    const work = this.#work;
    this.combine(projection, count, work);
    for (let k = count; k < size; k++) {
      const factor = scale * projection[k];
      for (let i = 0, at = k * size; i < size; i++) basis[at + i] += factor * work[i];
    }
  }

  /** Makes the active constraint at `position` inactive. A `projection` is kept up to date. */
  remove(position: number, projection?: Float64Array): void {
    const size = this.#size;
    const basis = this.#basis;
    const triangle = this.#triangle;
    this.#spare.push(triangle.splice(position, 1)[0]);
    for (let j = position; j < triangle.length; j++) {
      const length = Math.sqrt(triangle[j][j] ** 2 + triangle[j][j + 1] ** 2);
      const cosine = triangle[j][j] / length;
      const sine = triangle[j][j + 1] / length;
      for (let k = j; k < triangle.length; k++) rotate(triangle[k], j, j + 1, cosine, sine);
      for (let i = j * size; i < (j + 1) * size; i++) rotate(basis, i, i + size, cosine, sine);
      if (projection) rotate(projection, j, j + 1, cosine, sine);
    }
  }

  /** Follows the Hessian's division by `divisor`. */
  soften(divisor: number): void {
    const factor = Math.sqrt(divisor);
    for (const values of [this.#basis, ...this.#triangle])
      for (let i = 0; i < values.length; i++) values[i] *= factor;
  }
}

function rotate(values: Float64Array, first: number, second: number, cosine: number, sine: number): void {
  const value = values[first];
  values[first] = cosine * value + sine * values[second];
  values[second] = cosine * values[second] - sine * value;
}

/** L⁻¹, where L·Lᵀ is the matrix. Zeros cost little, so a diagonal matrix takes O(size²). */
function inverseCholesky(matrix: Float64Array, size: number): Float64Array {
  const inverse = new Float64Array(size * size);
  const row = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    const at = i * size;
    let pivot = matrix[at + i];
    let first = 0;
    while (first < i && matrix[at + first] === 0) first++;
    // Row i of L is L⁻¹ times the matrix's own row, and row i of L⁻¹ follows from it.
    for (let j = first; j < i; j++) {
      let value = 0;
      for (let k = first; k <= j; k++) value += inverse[j * size + k] * matrix[at + k];
      row[j] = value;
      pivot -= value * value;
    }
    const scale = 1 / Math.sqrt(Math.max(pivot, 1e-15 * matrix[at + i]));
    for (let j = first; j < i; j++) {
      const factor = -row[j] * scale;
      for (let k = 0; k <= j; k++) inverse[at + k] += factor * inverse[j * size + k];
    }
    inverse[at + i] = scale;
  }
  return inverse;
}
