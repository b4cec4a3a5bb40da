import { largestAbsolute, select } from "@riskbudget/numerics";
import { addNormal, along, Factors, type Normal } from "./factors.ts";

/** A constraint counts as met within this share of the terms in it. */
const SLACK = 4e-15;
/** One that no step can mend is put down to rounding, if it misses by no more than this share. */
const HOPELESS = 1e-9;
/** So is one that only a multiplier this large would mend, as where the constraints leave no room at all. */
const ABSURD = 1e7;
/** Each round after the first allows four times the slack. */
const MOST_ROUNDS = 8;
/** A normal depends on the active ones if no more than this share of it lies outside their span. */
const DEPENDENT = 1e-11;

/**
 * normal·x ≤ bound, with its multiplier kept from `least` to `most`. An equality has no least. A finite `most` is the
 * cost of breaking it by one unit, so the multiplier rests there while it is broken.
 */
export class Constraint implements Normal {
  readonly coefficients: Float64Array;
  readonly variables: readonly number[] | undefined;
  bound: number;
  readonly least: number;
  readonly most: number;
  multiplier = 0;
  active = false;
  /** The rest belong to one solve: the room at its centre, the size of its terms, the miss that counts as none, and the normal's length. */
  room = 0;
  terms = 0;
  slack = 0;
  length = 0;
  /** How far it was from missing when it was last read, in lengths. It is negative if it missed. */
  margin = 0;

  constructor({ coefficients, variables }: Normal, bound: number, least: number, most: number) {
    this.coefficients = coefficients;
    this.variables = variables;
    this.bound = bound;
    this.least = least;
    this.most = most;
  }
}

/**
 * Minimises gradient·z + ½ zᵀHz over steps z from a centre, by Goldfarb and Idnani's dual method. Each solve starts from
 * the constraints that were active in the last, so a new cut costs a few pivots of O(size²).
 */
export class ActiveSet {
  readonly #size: number;
  readonly #hessian: Float64Array;
  readonly #factors: Factors;
  readonly #active: Constraint[] = [];
  readonly #step: Float64Array;
  readonly #projection: Float64Array;
  readonly #direction: Float64Array;
  readonly #rates: Float64Array;

  constructor(hessian: Float64Array, size: number) {
    this.#size = size;
    this.#hessian = hessian;
    this.#factors = new Factors(hessian, size);
    this.#step = new Float64Array(size);
    this.#projection = new Float64Array(size);
    this.#direction = new Float64Array(size);
    this.#rates = new Float64Array(size);
  }

  /** Divides the Hessian. */
  soften(divisor: number): void {
    for (let i = 0; i < this.#hessian.length; i++) this.#hessian[i] /= divisor;
    this.#factors.soften(divisor);
  }

  /** Forgets a constraint that later solves will not be given. */
  release(constraint: Constraint): void {
    const position = this.#active.indexOf(constraint);
    if (position >= 0) this.#deactivate(position, 0);
  }

  /** The step, valid until the next solve, or undefined if none was found. The constraints keep their multipliers. */
  solve(
    constraints: readonly Constraint[],
    gradient: Float64Array,
    centre: Float64Array,
  ): Float64Array | undefined {
    this.#prepare(constraints, centre);
    let pivots = 200 * this.#size + 20 * constraints.length;
    // Pivots gather rounding errors, so the step is computed afresh after them, which may call for a few more.
    for (let round = 0; ; round++) {
      this.#settle(constraints, gradient);
      let missed = this.#missed(constraints);
      if (missed.length === 0) return this.#step;
      if (round > MOST_ROUNDS) return undefined;
      if (round > 0) for (const constraint of missed) constraint.slack *= 4;
      for (; missed.length > 0; missed = this.#missed(constraints)) {
        // Most constraints are far from changing sides, so the near ones are settled before all are read again.
        for (const near = this.#near(constraints); missed.length > 0; missed = this.#missed(near)) {
          for (let worst = this.#worst(missed); worst; worst = this.#worst(missed))
            if (pivots-- < 0 || !this.#mend(worst)) return undefined;
        }
      }
    }
  }

  #prepare(constraints: readonly Constraint[], centre: Float64Array): void {
    const size = this.#size;
    const typical = 0.05 * largestAbsolute(centre);
    for (const constraint of constraints) {
      const { coefficients, variables } = constraint;
      let value = 0;
      let terms = 0;
      for (let k = 0; k < coefficients.length; k++) {
        const entry = centre[variables ? variables[k] : k];
        value += coefficients[k] * entry;
        terms += Math.abs(coefficients[k]) * (Math.abs(entry) + typical);
      }
      constraint.room = constraint.bound - value;
      constraint.terms = terms;
      constraint.slack = SLACK * terms;
      if (constraint.length > 0) continue;
      let squares = 0;
      for (let k = 0; k < coefficients.length; k++)
        squares +=
          coefficients[k] ** 2 *
          (this.#hessian[0] / this.#hessian[(variables ? variables[k] : k) * (size + 1)]);
      constraint.length = Math.sqrt(squares) || 1;
    }
    // Those that were active under other factors are entered again.
    if (this.#active.length > 0) return;
    for (const constraint of constraints) {
      if (!constraint.active) continue;
      this.#factors.project(constraint, this.#projection);
      const rest = this.#independentPart();
      if (rest > 0) this.#activate(constraint, rest);
      else Object.assign(constraint, { active: false, multiplier: 0 });
    }
  }

  /** Solves with the active constraints as equations, and releases those whose multipliers leave their range. */
  #settle(constraints: readonly Constraint[], gradient: Float64Array): void {
    const force = gradient.slice();
    for (const constraint of constraints)
      if (!constraint.active && constraint.multiplier !== 0)
        addNormal(force, constraint.multiplier, constraint);
    for (let refined = false; ; ) {
      if (refined) this.#correct(this.#residual(force));
      else {
        this.#step.fill(0);
        for (const constraint of this.#active) constraint.multiplier = 0;
        this.#correct(force);
      }
      // A multiplier of zero comes out with either sign. Releasing its constraint would only bring it back.
      let worst = -1;
      let furthest = 0;
      for (const { multiplier, length } of this.#active)
        furthest = Math.max(furthest, SLACK * Math.abs(multiplier) * length);
      for (let k = 0; k < this.#active.length; k++) {
        const { multiplier, least, most, length } = this.#active[k];
        const excess = Math.max(least - multiplier, multiplier - most) * length;
        if (excess > furthest) [worst, furthest] = [k, excess];
      }
      if (worst < 0 && refined) {
        for (const one of this.#active)
          one.multiplier = Math.min(one.most, Math.max(one.least, one.multiplier));
        return;
      }
      refined = worst < 0;
      if (refined) continue;
      const constraint = this.#active[worst];
      this.#deactivate(worst, constraint.multiplier > constraint.most ? constraint.most : 0);
      addNormal(force, constraint.multiplier, constraint);
    }
  }

  /** force + Hz + Nλ, which is zero at the solution. */
  #residual(force: Float64Array): Float64Array {
    const step = { coefficients: this.#step };
    const residual = force.map((value, i) => value + along(step, this.#hessian, i * this.#size));
    for (const constraint of this.#active) addNormal(residual, constraint.multiplier, constraint);
    return residual;
  }

  /** Moves the step and the multipliers so as to cancel a residual and meet the active constraints. */
  #correct(residual: Float64Array): void {
    const [active, factors, projection, rates] = [this.#active, this.#factors, this.#projection, this.#rates];
    factors.project({ coefficients: residual }, projection);
    for (let k = 0; k < active.length; k++) rates[k] = active[k].room - along(active[k], this.#step);
    factors.solveTransposed(rates);
    for (let k = 0; k < this.#size; k++) {
      const own = projection[k];
      projection[k] = k < active.length ? rates[k] : -own;
      rates[k] += own;
    }
    factors.solve(rates);
    for (let k = 0; k < active.length; k++) active[k].multiplier -= rates[k];
    factors.combine(projection, 0, this.#direction);
    for (let i = 0; i < this.#size; i++) this.#step[i] += this.#direction[i];
  }

  #miss(constraint: Constraint): number {
    return constraint.active ? 0 : missOf(constraint, along(constraint, this.#step) - constraint.room);
  }

  /** The constraints that miss by most. Reading them all costs many pivots' time, so several are taken at once. */
  #missed(constraints: readonly Constraint[]): Constraint[] {
    const missed: Constraint[] = [];
    for (const constraint of constraints) {
      const { active, length } = constraint;
      const excess = active ? 0 : along(constraint, this.#step) - constraint.room;
      constraint.margin = (missOf(constraint, excess) === 0 ? Math.abs(excess) : -Math.abs(excess)) / length;
      if (constraint.margin < 0) missed.push(constraint);
    }
    return smallestMargins(missed, Math.ceil(Math.sqrt(constraints.length)));
  }

  /** Those that were nearest to missing, or missed, when all were last read. */
  #near(constraints: readonly Constraint[]): readonly Constraint[] {
    return smallestMargins(constraints, 3 * this.#size + 30);
  }

  /** Takes the one that misses by most from the list, and with it those that no longer miss. */
  #worst(missed: Constraint[]): Constraint | undefined {
    let worst = -1;
    let furthest = 0;
    let kept = 0;
    for (const constraint of missed) {
      const miss = Math.abs(this.#miss(constraint)) / constraint.length;
      if (miss > furthest) [worst, furthest] = [kept, miss];
      if (miss > 0) missed[kept++] = constraint;
    }
    missed.length = kept;
    return worst < 0 ? undefined : missed.splice(worst, 1)[0];
  }

  /** Moves a constraint's multiplier until it is met, or the multiplier ends its range. False if neither can happen. */
  #mend(constraint: Constraint): boolean {
    const [active, factors, projection, rates] = [this.#active, this.#factors, this.#projection, this.#rates];
    const signedMiss = this.#miss(constraint);
    const sign = Math.sign(signedMiss);
    const end = sign > 0 ? constraint.most : constraint.least;
    factors.project(constraint, projection);
    for (let miss = Math.abs(signedMiss); ; ) {
      const rest = this.#independentPart();
      if (rest === 0 && !Number.isFinite(end) && miss <= 50 * SLACK * constraint.terms) {
        constraint.slack = 2 * miss;
        return true;
      }
      rates.set(projection);
      factors.solve(rates);
      const [toMeet, toEnd] = [miss / rest ** 2, Math.abs(end - constraint.multiplier)];
      let length = Math.min(toEnd, rest > 0 ? toMeet : toEnd);
      let blocker = -1;
      for (let k = 0; k < active.length; k++) {
        const rate = -sign * rates[k];
        if (rest === 0 && Math.abs(rate) * active[k].length < DEPENDENT * constraint.length) continue;
        const allowed = ((rate > 0 ? active[k].most : active[k].least) - active[k].multiplier) / rate;
        if (rate !== 0 && allowed < length) [blocker, length] = [k, Math.max(0, allowed)];
      }
      const isRounding = rest === 0 && miss <= HOPELESS * constraint.terms;
      if (isRounding && length * constraint.length > ABSURD) {
        constraint.slack = 2 * miss;
        return true;
      }
      if (length === Number.POSITIVE_INFINITY) return false;
      for (let k = 0; k < active.length; k++) active[k].multiplier -= sign * length * rates[k];
      constraint.multiplier += sign * length;
      if (rest > 0) {
        factors.combine(projection, active.length, this.#direction);
        for (let i = 0; i < this.#size; i++) this.#step[i] -= sign * length * this.#direction[i];
        miss = Math.max(0, miss - length * rest ** 2);
      }
      if (blocker >= 0) {
        this.#deactivate(blocker, sign * rates[blocker] < 0 ? active[blocker].most : 0, projection);
        continue;
      }
      if (length === toEnd) constraint.multiplier = end;
      else this.#activate(constraint, rest);
      return true;
    }
  }

  /** The length of the projection beyond the active normals, or 0 if that is lost in rounding. */
  #independentPart(): number {
    let [within, beyond] = [0, 0];
    for (let k = 0; k < this.#active.length; k++) within += this.#projection[k] ** 2;
    for (let k = this.#active.length; k < this.#size; k++) beyond += this.#projection[k] ** 2;
    return beyond > DEPENDENT ** 2 * within ? Math.sqrt(beyond) : 0;
  }

  #activate(constraint: Constraint, rest: number): void {
    this.#factors.append(this.#projection, rest);
    this.#active.push(constraint);
    constraint.active = true;
  }

  #deactivate(position: number, multiplier: number, projection?: Float64Array): void {
    const [constraint] = this.#active.splice(position, 1);
    constraint.active = false;
    constraint.multiplier = multiplier;
    this.#factors.remove(position, projection);
  }
}

/** How far a constraint is from agreeing with its multiplier, signed as the multiplier must move; 0 within its slack. */
function missOf({ multiplier, least, most, slack }: Constraint, excess: number): number {
  if (excess > slack) return multiplier < most ? excess : 0;
  return excess < -slack && multiplier > least ? excess : 0;
}

function smallestMargins(constraints: readonly Constraint[], count: number): Constraint[] {
  if (constraints.length <= count) return constraints.slice();
  const margins = new Float64Array(constraints.length);
  for (let k = 0; k < margins.length; k++) margins[k] = constraints[k].margin;
  const limit = select(margins, count);
  return constraints.filter(({ margin }) => margin <= limit);
}
