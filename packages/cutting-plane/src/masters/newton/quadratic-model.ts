import { dot, GrowingCholesky } from "@riskbudget/numerics";
import { GramTable } from "./gram-table.ts";
import { RowTable } from "./row-table.ts";

/** Added to the unit diagonal of the Hessian, since cuts grow parallel and may outnumber the assets. */
const RIDGE = 1e-13;
/** With at least so many rows and assets, pivots go by a table of the Hessian's entries. */
const LARGE = 64;
/** So many of the most violated rows join that table each time that all rows are priced. */
const BATCH = 12;

/**
 * Newton's step δ for the dual: maximise violations·δ − ½ δᵀ(A·H·Aᵀ)δ subject to λ + δ ≥ 0, solved exactly by an
 * active set. The set and its Cholesky factor last from step to step and from cut to cut, until H is renewed.
 */
export class QuadraticModel {
  /** δ, one entry per row. */
  step: Float64Array = new Float64Array(0);
  /** The change in the free variable, if the rows end with one. */
  freeStep = 0;
  readonly #rows: RowTable;
  readonly #hasFreeVariable: boolean;
  readonly #curve: (direction: Float64Array, out: Float64Array) => void;
  readonly #factor = new GrowingCholesky();
  /** The rows whose multipliers are free to move, in the order of the factor. */
  readonly #active: number[] = [];
  /** A packed copy of the active rows, from which the Hessian is built at half the cost. */
  readonly #packed: RowTable;
  #gram: GramTable | undefined;
  readonly #priceStep: Float64Array;
  readonly #curved: Float64Array;
  #isActive = new Uint8Array(0);
  #diagonal = new Float64Array(0);
  #residuals = new Float64Array(0);
  #products = new Float64Array(0);
  #direction = new Float64Array(0);

  constructor(
    rows: RowTable,
    hasFreeVariable: boolean,
    curve: (direction: Float64Array, out: Float64Array) => void,
  ) {
    this.#rows = rows;
    this.#hasFreeVariable = hasFreeVariable;
    this.#curve = curve;
    this.#packed = new RowTable(rows.width);
    this.#priceStep = new Float64Array(rows.width);
    this.#curved = new Float64Array(rows.width);
  }

  get activeCount(): number {
    return this.#active.length;
  }

  /** Factorises the Hessian afresh, over the rows that have a multiplier. */
  renew(): void {
    this.#makeRoom();
    const rows = this.#rows;
    this.#active.length = 0;
    this.#isActive.fill(0);
    this.#factor.size = 0;
    this.#packed.count = 0;
    this.#gram?.clear();
    for (let k = 0; k < rows.count; k++) {
      if (rows.multipliers[k] === 0) continue;
      if (this.#gram) {
        this.#gram.admit(k);
        this.#append(k, this.#gram.column(k, this.#active, this.#direction));
        continue;
      }
      const row = rows.row(k);
      this.#curve(row, this.#curved);
      this.#packed.multiply(this.#curved, this.#direction);
      this.#packed.add(row, 0);
      this.#append(k, dot(row, this.#curved));
    }
  }

  /** Fills `step`. Rows that the model violates by no more than `accuracy` stay out. */
  solve(accuracy: number): void {
    this.#makeRoom();
    const { count, multipliers, violations } = this.#rows;
    this.freeStep = 0;
    let moved = false;
    for (let k = 0; k < count; k++) {
      this.step[k] = this.#isActive[k] ? 0 : -multipliers[k];
      moved ||= this.step[k] !== 0;
    }
    if (moved) this.#price();
    else this.#residuals.set(violations);

    if (!this.#hasFreeVariable && Math.min(count, this.#rows.width) >= LARGE) {
      this.#gram ??= new GramTable(this.#rows, this.#curve);
      this.#solveLarge(this.#gram, accuracy);
      return;
    }
    let entered = -1;
    for (let round = 0; round <= 3 * count; round++) {
      this.#settle();
      // In exact arithmetic a violated row stays in. One that does not was violated by rounding alone.
      if (entered >= 0 && !this.#isActive[entered]) return;
      if (this.#active.length === count) return;
      this.#price();
      entered = this.#mostViolated(accuracy);
      if (entered < 0) return;
      this.#activate(entered);
    }
  }

  dispose(): void {
    this.#packed.dispose();
    this.#gram?.dispose();
  }

  /** The same pivots, among the table's rows alone until they are settled. Only then are all rows priced. */
  #solveLarge(gram: GramTable, accuracy: number): void {
    const { count, multipliers, violations } = this.#rows;
    const residuals = this.#residuals;
    gram.tick();
    for (let k = 0; k < count; k++) if (this.#isActive[k] || multipliers[k] !== 0) gram.admit(k);
    for (let rounds = 3 * count, pivoted = true; pivoted; ) {
      const violated: number[] = [];
      for (let k = 0; k < count; k++) if (!this.#isActive[k] && residuals[k] > accuracy) violated.push(k);
      for (const row of violated.sort((a, b) => residuals[b] - residuals[a]).slice(0, BATCH)) gram.admit(row);
      this.#settle();
      const first = rounds === 3 * count;
      for (pivoted = false; rounds-- > 0; pivoted = true) {
        const products = gram.multiply(this.step);
        let [entering, most] = [-1, accuracy];
        for (let slot = 0; slot < gram.members.length; slot++) {
          const k = gram.members[slot];
          const residual = violations[k] - products[slot] - RIDGE * this.#diagonal[k] * this.step[k];
          if (residual > most && !this.#isActive[k]) [entering, most] = [k, residual];
        }
        if (entering < 0) break;
        gram.admit(entering);
        residuals[entering] = most;
        this.#append(entering, gram.column(entering, this.#active, this.#direction));
        this.#settle();
        if (!this.#isActive[entering]) return;
      }
      pivoted ||= first;
      if (pivoted) this.#price();
      if (pivoted && this.#mostViolated(accuracy) < 0) {
        this.#settle();
        return;
      }
    }
  }

  /** Moves to the best step on the active rows, dropping each row whose multiplier reaches zero on the way. */
  #settle(): void {
    const { step } = this;
    const { multipliers } = this.#rows;
    const active = this.#active;
    const direction = this.#direction;
    const residuals = this.#residuals;
    for (;;) {
      for (let a = 0; a < active.length; a++) direction[a] = residuals[active[a]];
      this.#factor.solve(direction);
      const freeMove = this.#hasFreeVariable ? this.#balance() : 0;
      let length = 1;
      let blocking = -1;
      for (let a = 0; a < active.length; a++) {
        const room = Math.max(0, multipliers[active[a]] + step[active[a]]);
        if (room + length * direction[a] >= 0) continue;
        length = room / -direction[a];
        blocking = a;
      }
      for (let a = 0; a < active.length; a++) {
        step[active[a]] += length * direction[a];
        residuals[active[a]] *= 1 - length;
      }
      this.freeStep += length * freeMove;
      if (blocking < 0) return;
      const [leaving] = active.splice(blocking, 1);
      step[leaving] = -multipliers[leaving];
      this.#isActive[leaving] = 0;
      this.#factor.remove(blocking);
    }
  }

  /** Bends the direction so that the free variable's price stays zero, and returns the move in it that does so. */
  #balance(): number {
    const rows = this.#rows;
    const active = this.#active;
    const direction = this.#direction;
    const pulls = active.map((row) => rows.row(row)[rows.width - 1]);
    const pulling = pulls.filter((pull) => pull !== 0).length;
    if (pulling === 0) return 0;
    const response = this.#products;
    response.set(pulls);
    this.#factor.solve(response);
    const held = (a: number): number => rows.multipliers[active[a]] + this.step[active[a]];
    const move =
      -pulls.reduce((price, pull, a) => price + pull * (held(a) + direction[a]), 0) / dot(pulls, response);
    for (let a = 0; a < active.length; a++) {
      // A row that pulls alone can have no multiplier. It stays, since it is what fixes the variable.
      direction[a] =
        pulling === 1 && pulls[a] !== 0 ? -Math.max(0, held(a)) : direction[a] + move * response[a];
    }
    return move;
  }

  /** The violation of each row that the model predicts after the step. */
  #price(): void {
    const rows = this.#rows;
    rows.combine(this.step, this.#priceStep);
    this.#curve(this.#priceStep, this.#curved);
    if (this.#hasFreeVariable) this.#curved[rows.width - 1] -= this.freeStep;
    rows.multiply(this.#curved, this.#products);
    for (let k = 0; k < rows.count; k++) {
      this.#residuals[k] = rows.violations[k] - this.#products[k] - RIDGE * this.#diagonal[k] * this.step[k];
    }
  }

  #mostViolated(accuracy: number): number {
    let found = -1;
    let most = accuracy;
    for (let k = 0; k < this.#rows.count; k++) {
      if (this.#isActive[k] || this.#residuals[k] <= most) continue;
      most = this.#residuals[k];
      found = k;
    }
    return found;
  }

  #activate(row: number): void {
    this.#curve(this.#rows.row(row), this.#curved);
    this.#rows.multiply(this.#curved, this.#products);
    for (let a = 0; a < this.#active.length; a++) this.#direction[a] = this.#products[this.#active[a]];
    this.#append(row, this.#products[row]);
  }

  /** Adds a row to the factor. Its Hessian entries against the active rows are in `direction`. */
  #append(row: number, diagonal: number): void {
    this.#factor.append(this.#direction, diagonal * (1 + RIDGE), diagonal * RIDGE);
    this.#diagonal[row] = diagonal;
    this.#isActive[row] = 1;
    this.#active.push(row);
  }

  #makeRoom(): void {
    const { capacity } = this.#rows;
    if (this.step.length === capacity) return;
    const diagonal = this.#diagonal;
    this.step = new Float64Array(capacity);
    this.#diagonal = new Float64Array(capacity);
    this.#diagonal.set(diagonal);
    this.#residuals = new Float64Array(capacity);
    this.#products = new Float64Array(capacity);
    this.#direction = new Float64Array(capacity);
    this.#isActive = new Uint8Array(capacity);
    for (const row of this.#active) this.#isActive[row] = 1;
  }
}
