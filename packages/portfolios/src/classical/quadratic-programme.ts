import { addScaled, dot, GrowingCholesky, largestAbsolute, type Matrix } from "@riskbudget/numerics";

export interface QuadraticRow {
  readonly coefficients: Float64Array;
  readonly min: number;
  readonly max: number;
}

/** Minimise ½·xᵀHx + c·x within bounds and rows. H is row-major and positive semidefinite, and may be singular. */
export interface QuadraticProgramme {
  readonly hessian: Float64Array;
  readonly linear: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rows: readonly QuadraticRow[];
  /** A feasible point. A vertex is quickest. */
  readonly start: Float64Array;
}

/** A slope below this share of the terms that it is the sum of is rounding error. */
const FLAT = 1e-13;
/** The least curvature, on the same scale. A direction without any then runs on until it meets a bound. */
const LEAST_CURVATURE = 1e-14;
/** A variable that moves by less than this share of the largest move is standing still. */
const STILL = 1e-11;

/** The minimiser, which meets the optimality conditions to rounding. Variables at a bound are exactly on it. */
export function minimiseQuadratic(programme: QuadraticProgramme): Float64Array {
  return new ReducedGradient(programme).solve();
}

/**
 * The minimiser as a function of the linear term. Each call starts from the last answer and its factorisation. `matrix`
 * holds the Hessian again, for its quicker products.
 */
export function quadraticMinimiser(
  programme: Omit<QuadraticProgramme, "linear">,
  matrix: Matrix,
): (linear: Float64Array) => Float64Array {
  const current = new Float64Array(programme.start.length);
  const method = new ReducedGradient({ ...programme, linear: current }, matrix);
  return (linear) => {
    current.set(linear);
    return method.solve();
  };
}

/**
 * Murtagh and Saunders's active-set method. Each row has a slack variable, and one basic variable per row keeps the
 * rows true. The free variables take Newton steps, and the others stay put. One is freed at a time, so the reduced
 * Hessian has at most one flat direction, and the bound that ends it makes the matrix definite again.
 */
class ReducedGradient {
  readonly #programme: QuadraticProgramme;
  readonly #matrix: Matrix | undefined;
  readonly #size: number;
  readonly #spreads: Float64Array;
  // These have an entry for each variable, and then for each slack.
  readonly #values: Float64Array;
  readonly #lower: Float64Array;
  readonly #upper: Float64Array;
  readonly #slopes: Float64Array;
  readonly #noise: Float64Array;
  /** Row r reads: Σ tableau[r][j]·values[j] is constant, with a 1 for `basis[r]` and a 0 for the other basics. */
  readonly #tableau: Float64Array[];
  readonly #basis: number[];
  #free: number[] = [];
  #factor = new GrowingCholesky();

  constructor(programme: QuadraticProgramme, matrix?: Matrix) {
    const { hessian, rows, start } = programme;
    const size = start.length;
    const scales = rows.map(({ coefficients }) => largestAbsolute(coefficients) || 1);
    const slacks = rows.map(({ coefficients }, r) => dot(coefficients, start) / scales[r]);
    this.#programme = programme;
    this.#matrix = matrix;
    this.#size = size;
    this.#spreads = start.map((_, i) => Math.sqrt(hessian[i * size + i]));
    this.#values = Float64Array.from([...start, ...slacks]);
    this.#lower = Float64Array.from([...programme.lower, ...rows.map(({ min }, r) => min / scales[r])]);
    this.#upper = Float64Array.from([...programme.upper, ...rows.map(({ max }, r) => max / scales[r])]);
    this.#slopes = new Float64Array(this.#values.length);
    this.#noise = new Float64Array(this.#values.length);
    this.#basis = rows.map((_, r) => size + r);
    this.#tableau = rows.map(({ coefficients }, r) =>
      this.#values.map((_, j) => (j < size ? -coefficients[j] / scales[r] : Number(j === size + r))),
    );
  }

  solve(): Float64Array {
    const count = this.#values.length;
    for (let steps = 0, stalls = 0; steps < 1000 + 100 * count; steps++) {
      this.#findSlopes();
      if (this.#free.every((j) => Math.abs(this.#slopes[j]) <= this.#noise[j])) {
        const entering = this.#entering(stalls > count);
        if (entering < 0) return this.#minimiser();
        this.#release(entering);
      }
      stalls = this.#step() ? 0 : stalls + 1;
    }
    throw new Error("The quadratic programme did not converge.");
  }

  #minimiser(): Float64Array {
    const { lower, upper } = this.#programme;
    const dust = 4 * Number.EPSILON * largestAbsolute(this.#values);
    return lower.map((least, i) =>
      this.#values[i] - least <= dust ? least : Math.min(this.#values[i], upper[i]),
    );
  }

  /** The objective's slope along each variable, with the basic ones following, and how much of it may be rounding. */
  #findSlopes(): void {
    const point = this.#values.subarray(0, this.#size);
    const [slopes, noise] = [this.#slopes.fill(0), this.#noise.fill(0)];
    const { linear } = this.#programme;
    const gradient = this.#curve(point);
    const floor = 1e-6 * largestAbsolute(point);
    const risk = this.#spreads.reduce((total, spread, i) => total + spread * (Math.abs(point[i]) + floor), 0);
    for (let i = 0; i < this.#size; i++) {
      slopes[i] = gradient[i] + linear[i];
      noise[i] = FLAT * (this.#spreads[i] * risk + Math.abs(linear[i]));
    }
    const basics = this.#basis.map((basic) => [slopes[basic], noise[basic]]);
    for (const [r, row] of this.#tableau.entries()) {
      if (this.#basis[r] >= this.#size) continue;
      const [slope, error] = basics[r];
      addScaled(slopes, -slope, row);
      for (let j = 0; j < row.length; j++) noise[j] += error * (Math.abs(row[j]) + 1e-3);
    }
  }

  /** The variable whose move gains most, or the first that gains at all: Bland's rule, which ends a cycle. */
  #entering(first: boolean): number {
    let [best, steepest] = [-1, 0];
    for (const [j, slope] of this.#slopes.entries()) {
      const room = slope < 0 ? this.#upper[j] - this.#values[j] : this.#values[j] - this.#lower[j];
      if (!(room > 0) || Math.abs(slope) <= Math.max(steepest, 4 * this.#noise[j])) continue;
      if (first) return j;
      [best, steepest] = [j, Math.abs(slope)];
    }
    return best;
  }

  /** Frees a variable, and adds its row to the factor of the reduced Hessian. */
  #release(variable: number): void {
    const direction = this.#direction([variable], [1]);
    const curved = this.#curve(direction);
    const along = (j: number): number =>
      this.#basis.reduce((total, basic, r) => total - this.#tableau[r][j] * curved[basic], curved[j]);
    const risk = this.#spreads.reduce((total, spread, i) => total + spread * Math.abs(direction[i]), 0);
    const least = LEAST_CURVATURE * Math.max(risk, 1e-8 * largestAbsolute(this.#spreads), 1e-50) ** 2;
    this.#factor.append(Float64Array.from(this.#free, along), along(variable), least);
    this.#free.push(variable);
  }

  /** Goes along Newton's direction to the minimum or to the first bound. Returns whether it moved. */
  #step(): boolean {
    const slopes = Float64Array.from(this.#free, (j) => this.#slopes[j]);
    const moves = slopes.map((slope) => -slope);
    this.#factor.solve(moves);
    const direction = this.#direction(this.#free, moves);
    const curvature = dot(direction, this.#curve(direction));
    let length = curvature > 0 ? -dot(slopes, moves) / curvature : Number.POSITIVE_INFINITY;
    let blocking = -1;
    const still = STILL * largestAbsolute(direction);
    const boundOf = (j: number): number => (direction[j] > 0 ? this.#upper[j] : this.#lower[j]);
    for (const [j, move] of direction.entries()) {
      if (Math.abs(move) <= still) continue;
      const reach = Math.max(0, (boundOf(j) - this.#values[j]) / move);
      if (reach < length) [length, blocking] = [reach, j];
    }
    if (!Number.isFinite(length)) throw new Error("The quadratic programme is unbounded.");
    addScaled(this.#values, length, direction);
    if (blocking >= 0) {
      this.#values[blocking] = boundOf(blocking);
      this.#fix(blocking);
    }
    return length > 0;
  }

  /** Holds a variable at the bound that it has met. A basic one hands its row to a free one. */
  #fix(variable: number): void {
    const position = this.#free.indexOf(variable);
    if (position >= 0) {
      this.#free.splice(position, 1);
      this.#factor.remove(position);
      return;
    }
    const r = this.#basis.indexOf(variable);
    const row = this.#tableau[r];
    const heir = this.#free.reduce((best, j) => (Math.abs(row[j]) > Math.abs(row[best]) ? j : best));
    const pivot = row[heir];
    for (let j = 0; j < row.length; j++) row[j] /= pivot;
    for (const other of this.#tableau)
      if (other !== row && other[heir] !== 0) addScaled(other, -other[heir], row);
    this.#basis[r] = heir;
    const others = this.#free.filter((j) => j !== heir);
    this.#free = [];
    this.#factor = new GrowingCholesky();
    for (const j of others) this.#release(j);
  }

  /** The move of every variable when those listed make `moves` and the basic ones follow. */
  #direction(variables: readonly number[], moves: ArrayLike<number>): Float64Array {
    const direction = new Float64Array(this.#values.length);
    for (const [k, j] of variables.entries()) direction[j] = moves[k];
    for (const [r, row] of this.#tableau.entries())
      direction[this.#basis[r]] = variables.reduce((total, j, k) => total - row[j] * moves[k], 0);
    return direction;
  }

  /** H·vector, with zeros for the slacks. */
  #curve(vector: Float64Array): Float64Array {
    const size = this.#size;
    const { hessian } = this.#programme;
    const product = new Float64Array(this.#values.length);
    if (this.#matrix) {
      this.#matrix.multiplyTransposed(vector, product);
      return product;
    }
    for (let i = 0; i < size; i++) {
      if (vector[i] === 0) continue;
      for (let j = 0; j < size; j++) product[j] += vector[i] * hessian[i * size + j];
    }
    return product;
  }
}
