import type { LpModel, LpRow, LpSolver, LpVariable } from "@riskbudget/core";
import { largestAbsolute } from "@riskbudget/numerics";
import { type Tangent, Tangents } from "../../masters/lp/tangents.ts";
import { type Row, SIZE } from "../columns.ts";
import type { RiskRow } from "../models/risk-model.ts";
import { exposureAt, loadingOf } from "../programme.ts";
import type { Proposal, Request, Setting } from "./master.ts";

const MOST_ROUNDS = 8;
/** The columns are kept within this many times the centre's largest, which bounds the programme. */
const BOX = 4;
const INFINITY = Number.POSITIVE_INFINITY;

/**
 * The master on an LP backend. The variables are the exposures, each in its own unit; their logarithms; the working columns; the threshold; and by how
 * much each risk row with a cap is broken. The first rows define the exposures.
 */
export class LinearModel {
  readonly #setting: Setting;
  readonly #request: Request;
  readonly #model: LpModel;
  readonly #tangents: Tangents;
  readonly #firstColumn: number;
  readonly #box: number;
  readonly #excesses = new Map<Row, number>();
  /** What each of the model's rows stands for; undefined for an exposure or a bound. */
  #owners: (Row | Tangent | undefined)[] = [];

  constructor(solver: LpSolver, setting: Setting, request: Request) {
    const { columns, logarithms, fixedSize } = setting;
    const { working, centre, risks } = request;
    this.#setting = setting;
    this.#request = request;
    this.#firstColumn = 2 * logarithms.length;
    this.#box = BOX * largestAbsolute(centre.point);
    const within = (end: number): number =>
      fixedSize ? Math.min(this.#box, Math.max(-this.#box, end)) : Math.sign(end) * this.#box;
    const variables: LpVariable[] = [
      ...logarithms.map(() => ({ cost: 0, lower: 0, upper: INFINITY })),
      ...logarithms.map(({ budget }) => ({ cost: -budget, lower: -INFINITY, upper: INFINITY })),
      ...working.map((column) =>
        column === SIZE && fixedSize
          ? { cost: 0, lower: 1, upper: 1 }
          : { cost: 0, lower: within(columns.lower[column]), upper: within(columns.upper[column]) },
      ),
      { cost: 1, lower: -INFINITY, upper: INFINITY },
    ];
    for (const row of risks.filter(({ cap }) => cap < INFINITY))
      this.#excesses.set(row, variables.push({ cost: row.cap, lower: 0, upper: INFINITY }) - 1);
    this.#model = solver.createModel({ sense: "minimise", variables });
    const exposures = logarithms.map((exposure, j) => {
      const loading = (column: number): number =>
        column === SIZE ? exposureAt(exposure, columns.base) : loadingOf(exposure, columns.asset[column]);
      return this.#lpRow((column) => -loading(column) / centre.exposures[j], [[j, 1]]);
    });
    const fixed = [...exposures, ...(fixedSize ? [] : this.#boundRows())];
    this.#append(
      fixed,
      fixed.map(() => undefined),
    );
    this.#tangents = new Tangents(logarithms.length);
    this.#addTangents(this.#tangents.seed());
  }

  /** Whether it has the variables for a request, and units and a box that fit its centre. */
  suits({ working, unit, risks, centre }: Request): boolean {
    const built = this.#request;
    const reach = (BOX * largestAbsolute(centre.point)) / this.#box;
    return (
      working === built.working &&
      unit === built.unit &&
      reach > 0.2 &&
      reach < BOX / 2 &&
      risks.every((row) => row.cap === INFINITY || this.#excesses.has(row)) &&
      centre.exposures.every((value, j) => Math.abs(Math.log(value / built.centre.exposures[j])) < 3)
    );
  }

  solve(request: Request): Omit<Proposal, "share"> | { failure: string } {
    this.#follow([...request.constraints, ...request.risks]);
    const { logarithms } = this.#setting;
    const spacing = Math.max(1e-6, Math.sqrt(request.accuracy));
    for (let round = 1; ; round++) {
      const result = this.#model.solve();
      if (result.status !== "optimal")
        return {
          failure: "reason" in result ? result.reason : `the backend found the master ${result.status}`,
        };
      const proposal = this.#proposalOf(result.values, result.duals);
      // A tangent's slope is the price, so the prices imply exposures too, which are often nearer the solution.
      const reached = result.values.slice(0, logarithms.length);
      const implied = reached.map((_, j) => logarithms[j].budget / Math.abs(result.duals[j]));
      this.#drop(this.#tangents.thin(implied, reached));
      const added = [implied, reached].flatMap((points) => this.#tangents.add(points, spacing));
      this.#addTangents(added);
      if (added.length === 0 || round === MOST_ROUNDS) return proposal;
    }
  }

  dispose(): void {
    this.#model.dispose();
  }

  #proposalOf(values: Float64Array, duals: Float64Array): Omit<Proposal, "share"> {
    const { columns } = this.#setting;
    const { working, unit, centre } = this.#request;
    const point = new Float64Array(columns.count);
    const size = values[this.#firstColumn];
    const scaled = (end: number): number => (Number.isFinite(end) ? end * size : end);
    for (const [k, column] of working.entries()) {
      const value = values[this.#firstColumn + k];
      point[column] = Math.min(scaled(columns.upper[column]), Math.max(scaled(columns.lower[column]), value));
    }
    let risk = values[this.#firstColumn + working.length];
    for (const [row, variable] of this.#excesses) risk += (row as RiskRow).cap * values[variable];
    const multipliers = new Map<Row, number>();
    for (const [k, owner] of this.#owners.entries())
      if (owner && "bound" in owner && duals[k] !== 0) multipliers.set(owner, -duals[k]);
    return {
      point,
      risk: risk * unit,
      multipliers,
      prices: centre.exposures.map((value, j) => -duals[j] / value),
    };
  }

  /** Drops and adds rows until the model has these. */
  #follow(rows: readonly (Row | RiskRow)[]): void {
    const wanted = new Set(rows);
    this.#drop(new Set(this.#owners.filter((owner) => owner && "bound" in owner && !wanted.delete(owner))));
    const { working, unit } = this.#request;
    const added = Array.from(wanted, (row): LpRow => {
      const coefficient = (column: number): number => this.#setting.columns.coefficient(row, column);
      if (!("cap" in row))
        return { ...this.#lpRow(coefficient), upper: row.bound, ...(row.equality && { lower: row.bound }) };
      const relief = [this.#firstColumn + working.length, this.#excesses.get(row) ?? []].flat();
      return this.#lpRow(
        (column) => coefficient(column) / unit,
        relief.map((variable) => [variable, -1]),
      );
    });
    this.#append(added, [...wanted]);
  }

  #boundRows(): LpRow[] {
    const { lower, upper } = this.#setting.columns;
    const row = (k: number, sign: number, end: number): LpRow[] =>
      Number.isFinite(end) && end !== 0
        ? [
            {
              variables: [this.#firstColumn + k, this.#firstColumn],
              coefficients: [sign, -sign * end],
              lower: -INFINITY,
              upper: 0,
            },
          ]
        : [];
    return this.#request.working.flatMap((column, k) => [
      ...row(k, -1, lower[column]),
      ...row(k, 1, upper[column]),
    ]);
  }

  /** The row that keeps a sum over the working columns, and any `others`, at 0 or less. */
  #lpRow(coefficient: (column: number) => number, others: readonly (readonly number[])[] = []): LpRow {
    const own = this.#request.working.map((column, k) => [this.#firstColumn + k, coefficient(column)]);
    // A coefficient of the size of a rounding error would ruin the backend's scaling.
    const least = 1e-14 * largestAbsolute(own.map(([, value]) => value));
    const terms = [...own.filter(([, value]) => Math.abs(value) > least), ...others];
    return {
      variables: terms.map(([variable]) => variable),
      coefficients: terms.map(([, value]) => value),
      lower: -INFINITY,
      upper: 0,
    };
  }

  #addTangents(tangents: readonly Tangent[]): void {
    this.#append(
      tangents.map((tangent) => this.#tangents.rowOf(tangent)),
      tangents,
    );
  }

  #append(rows: readonly LpRow[], owners: readonly (Row | Tangent | undefined)[]): void {
    if (rows.length > 0) this.#model.addRows(rows);
    this.#owners = this.#owners.concat(owners);
  }

  #drop(dropped: ReadonlySet<Row | Tangent | undefined>): void {
    if (dropped.size === 0) return;
    this.#model.dropRows(this.#owners.flatMap((owner, k) => (dropped.has(owner) ? [k] : [])));
    this.#owners = this.#owners.filter((owner) => !dropped.has(owner));
  }
}
