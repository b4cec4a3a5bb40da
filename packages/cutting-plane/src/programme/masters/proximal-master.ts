import { type Row, SIZE } from "../columns.ts";
import type { RiskRow } from "../models/risk-model.ts";
import { exposureAt, loadingOf } from "../programme.ts";
import { ActiveSet, Constraint } from "./active-set.ts";
import { along, type Normal } from "./factors.ts";
import type { ProgrammeMaster, Proposal, Request, Setting, Trial } from "./master.ts";
import type { Metric } from "./metric.ts";

const FIRST_REACH = 0.5;
const MOST_REACH = 1e11;
/** The threshold moves almost freely. */
const THRESHOLD_WEIGHT = 0.01;
/** The logarithms' curvature is taken again once an exposure has moved by this share. */
const MOST_DRIFT = 0.15;
const INFINITY = Number.POSITIVE_INFINITY;

/** What is built for one set of working columns. The variables are those columns, and then the threshold over the unit. */
interface Layout {
  readonly working: readonly number[];
  readonly unit: number;
  readonly rows: Map<Row, Constraint>;
  /** Column c has its lower bound under the key 2c, and its upper bound under 2c + 1. */
  readonly bounds: Map<number, Constraint>;
  readonly exposures: readonly Normal[];
}

/**
 * The default master. It adds to the model the squared distance from the centre over twice the `reach`, and replaces each
 * logarithm by its quadratic, which leaves a quadratic programme.
 */
export class ProximalMaster implements ProgrammeMaster {
  readonly #setting: Setting;
  readonly #metric: Metric;
  readonly #exact: boolean;
  #layout: Layout | undefined;
  /** The solver, with the reach and the exposures that its Hessian is for. */
  #built: { solver: ActiveSet; reach: number; exposures: Float64Array } | undefined;
  #reach = FIRST_REACH;
  /** Lowered where rounding errors defeated a bolder step. */
  #mostReach = MOST_REACH;
  #failures = 0;

  constructor(setting: Setting, metric: Metric, exact: boolean) {
    this.#setting = setting;
    this.#metric = metric;
    this.#exact = exact;
  }

  solve(request: Request): Proposal | { failure: string } {
    const proposal = this.#attempt(request);
    if (proposal) return proposal;
    this.#layout = undefined;
    this.#mostReach = Math.max(FIRST_REACH, this.#reach / 10);
    this.#reach = Math.max(FIRST_REACH, this.#reach / 100);
    return this.#attempt(request) ?? { failure: "rounding errors defeated the master" };
  }

  /** Kiwiel's rule: the reach follows a parabola through the trial, but falls only after several failures by far. */
  learn({ ratio, cutError }: Trial): void {
    const parabola = 0.5 / Math.max(0.05, 1 - ratio);
    this.#failures = ratio > 0 ? 0 : this.#failures + 1;
    if (ratio > 0.7) this.#reach = Math.min(this.#mostReach, this.#reach * parabola);
    else if (this.#failures > 2 && cutError > 10) {
      this.#reach *= Math.max(0.3, parabola);
      this.#failures = 0;
    }
  }

  loosen(): boolean {
    if (this.#reach >= this.#mostReach) return false;
    this.#reach = Math.min(this.#mostReach, 10 * this.#reach);
    return true;
  }

  restart(): void {
    this.#mostReach = MOST_REACH;
    this.#reach = Math.min(this.#reach, this.#exact ? 5 : 1);
  }

  dispose(): void {}

  #attempt(request: Request): Proposal | undefined {
    const { centre, unit, working } = request;
    const { logarithms } = this.#setting;
    const layout = this.#layoutFor(request);
    const { solver, exposures: anchors } = this.#solverFor(layout, centre.exposures);
    const from = Float64Array.of(...working.map((column) => centre.point[column]), centre.threshold / unit);
    const gradient = new Float64Array(from.length);
    gradient[working.length] = 1;
    for (const [j, { coefficients, variables = [] }] of layout.exposures.entries())
      for (const [k, at] of variables.entries())
        gradient[at] -= (logarithms[j].budget * coefficients[k]) / centre.exposures[j];
    const step = solver.solve([...layout.rows.values(), ...layout.bounds.values()], gradient, from);
    if (!step) return undefined;

    const multipliers = new Map<Row, number>();
    let risk = from[working.length] + step[working.length];
    for (const [row, constraint] of layout.rows) {
      if (constraint.multiplier === 0) continue;
      multipliers.set(row, constraint.multiplier);
      if (!constraint.active && "cap" in row)
        risk += constraint.multiplier * (along(constraint, step) - constraint.room);
    }
    const prices = Float64Array.from(
      logarithms,
      ({ budget }, j) =>
        budget * (1 / centre.exposures[j] - along(layout.exposures[j], step) / anchors[j] ** 2),
    );
    return { point: this.#pointAt(layout, from, step), risk: risk * unit, share: 1, multipliers, prices };
  }

  /** A column whose bound is active lies exactly on it, so that a weight of zero is zero. */
  #pointAt({ working, bounds }: Layout, from: Float64Array, step: Float64Array): Float64Array {
    const { columns, fixedSize } = this.#setting;
    const point = new Float64Array(columns.count);
    const size = fixedSize ? 1 : bounds.get(2 * SIZE)?.active ? 0 : Math.max(0, from[0] + step[0]);
    for (const [k, column] of working.entries()) {
      const [least, most] = [columns.lower[column], columns.upper[column]].map((end) =>
        Number.isFinite(end) ? end * size : end,
      );
      if (column === SIZE) point[column] = size;
      else if (bounds.get(2 * column)?.active) point[column] = least;
      else if (bounds.get(2 * column + 1)?.active) point[column] = most;
      else point[column] = Math.min(most, Math.max(least, from[k] + step[k]));
    }
    return point;
  }

  /** Brings the constraints in line with the request. Under new columns, each keeps its multiplier and its state. */
  #layoutFor({ working, unit, constraints, risks }: Request): Layout {
    const last = this.#layout;
    const same = last?.working === working && last.unit === unit;
    const layout: Layout = same
      ? last
      : {
          working,
          unit,
          rows: new Map(),
          bounds: this.#bounds(working, last),
          exposures: this.#exposures(working),
        };
    if (!same) this.#built = undefined;
    this.#layout = layout;
    for (const rows of [constraints, risks]) {
      for (const row of rows) {
        if (layout.rows.has(row)) continue;
        const earlier = last?.rows.get(row) ?? (row.replaces && last?.rows.get(row.replaces));
        // Releasing a row would undo all the pivots that led to it, whereas a new bound costs only a few.
        const constraint = same && earlier ? earlier : resumed(this.#constraint(row, layout), earlier);
        constraint.bound = row.bound;
        if (row.replaces) layout.rows.delete(row.replaces);
        layout.rows.set(row, constraint);
      }
    }
    if (layout.rows.size === constraints.length + risks.length) return layout;
    const wanted = new Set([...constraints, ...risks]);
    for (const [row, constraint] of layout.rows) {
      if (wanted.has(row)) continue;
      this.#built?.solver.release(constraint);
      layout.rows.delete(row);
    }
    return layout;
  }

  #constraint(row: Row | RiskRow, { working, unit }: Layout): Constraint {
    const isRisk = "cap" in row;
    const coefficients = new Float64Array(working.length + 1);
    const scale = isRisk ? 1 / unit : 1;
    for (let k = 0; k < working.length; k++)
      coefficients[k] = scale * this.#setting.columns.coefficient(row, working[k]);
    if (!isRisk) return new Constraint({ coefficients }, row.bound, row.equality ? -INFINITY : 0, INFINITY);
    coefficients[working.length] = -1;
    const constraint = new Constraint({ coefficients }, 0, 0, row.cap);
    if (row.broken) constraint.multiplier = row.cap;
    return constraint;
  }

  #bounds(working: readonly number[], last: Layout | undefined): Map<number, Constraint> {
    const { columns, fixedSize } = this.#setting;
    const bounds = new Map<number, Constraint>();
    const add = (key: number, variables: number[], values: number[], bound = 0, least = 0): void => {
      const constraint = new Constraint(
        { variables, coefficients: Float64Array.from(values) },
        bound,
        least,
        INFINITY,
      );
      bounds.set(key, resumed(constraint, last?.bounds.get(key)));
    };
    if (fixedSize) add(2 * SIZE, [0], [1], 1, -INFINITY);
    else add(2 * SIZE, [0], [-1]);
    for (const [k, column] of working.entries()) {
      if (column === SIZE) continue;
      if (Number.isFinite(columns.lower[column])) add(2 * column, [k, 0], [-1, columns.lower[column]]);
      if (Number.isFinite(columns.upper[column])) add(2 * column + 1, [k, 0], [1, -columns.upper[column]]);
    }
    return bounds;
  }

  #exposures(working: readonly number[]): Normal[] {
    const { columns, logarithms } = this.#setting;
    return logarithms.map((exposure) => {
      const all = working.map((column) =>
        column === SIZE ? exposureAt(exposure, columns.base) : loadingOf(exposure, columns.asset[column]),
      );
      const variables = Array.from(all.keys()).filter((k) => all[k] !== 0);
      return { variables, coefficients: Float64Array.from(variables, (k) => all[k]) };
    });
  }

  #solverFor(layout: Layout, exposures: Float64Array): { solver: ActiveSet; exposures: Float64Array } {
    const [built, reach] = [this.#built, this.#reach];
    if (built && exposures.length === 0) {
      if (reach !== built.reach) built.solver.soften(reach / built.reach);
      built.reach = reach;
      return built;
    }
    const near = (anchor: number, j: number): boolean => Math.abs(exposures[j] / anchor - 1) < MOST_DRIFT;
    if (built?.reach === reach && built.exposures.every(near)) return built;
    const width = layout.working.length + 1;
    const hessian = new Float64Array(width * width);
    this.#metric.addTo(hessian, width, layout.working, 1 / reach);
    hessian[width * width - 1] = THRESHOLD_WEIGHT / reach;
    for (const [j, { coefficients, variables = [] }] of layout.exposures.entries()) {
      const curvature = this.#setting.logarithms[j].budget / exposures[j] ** 2;
      for (let a = 0; a < variables.length; a++)
        for (let b = 0; b < variables.length; b++)
          hessian[variables[a] * width + variables[b]] += curvature * coefficients[a] * coefficients[b];
    }
    this.#built = { solver: new ActiveSet(hessian, width), reach, exposures };
    return this.#built;
  }
}

function resumed(constraint: Constraint, earlier: Constraint | undefined): Constraint {
  if (earlier) {
    constraint.active = earlier.active;
    constraint.multiplier = earlier.multiplier;
  }
  return constraint;
}
