import type { LpBackend, LpBackendModel } from "../contracts/lp-backend.ts";
import type { LpRow, LpVariable } from "../contracts/lp-solver.ts";
import { feasiblePoint, type Programme, provesInfeasible, provingDuals } from "./proofs.ts";
import { type Scaling, scaledRow, scaledVariables } from "./scaling.ts";

/** A claim after checking, in the programme's own units. An unproven optimum leaves its values as a `guess`. */
export type Verdict =
  | { readonly status: "optimal"; readonly values: Float64Array; readonly duals: Float64Array }
  | { readonly status: "infeasible" | "unbounded" }
  | { readonly status: "unproven"; readonly reason: string; readonly guess?: Float64Array };

interface LoadedRow {
  readonly original: LpRow;
  readonly scaled: LpRow;
  readonly factor: number;
}

function withinHorizon<Bounded extends LpRow | LpVariable>(bounded: Bounded, horizon: number): Bounded {
  const lower = bounded.lower < -horizon && bounded.upper > -horizon ? -Infinity : bounded.lower;
  const upper = bounded.upper > horizon && bounded.lower < horizon ? Infinity : bounded.upper;
  return lower === bounded.lower && upper === bounded.upper ? bounded : { ...bounded, lower, upper };
}

/** A backend's model under one scaling. Bounds beyond the `horizon` are kept from the backend, not from the proofs. */
export class ScaledModel {
  readonly #scaling: Scaling;
  readonly #horizon: number;
  readonly #variables: LpVariable[];
  readonly #model: LpBackendModel;
  #loaded: LoadedRow[] = [];

  constructor(backend: LpBackend, variables: readonly LpVariable[], scaling: Scaling, horizon: number) {
    this.#horizon = horizon;
    this.#scaling = scaling;
    this.#variables = scaledVariables(variables, scaling);
    this.#model = backend.createModel({
      sense: "minimise",
      variables: this.#variables.map((variable) => withinHorizon(variable, horizon)),
    });
  }

  /** The programme of the last solve, scaled. */
  get scaled(): Programme {
    return { variables: this.#variables, rows: this.#loaded.map(({ scaled }) => scaled) };
  }

  /** Solves under `rows`, which are some of the last rows, in order, and then new ones. */
  solve(rows: readonly LpRow[]): Verdict {
    this.#load(rows);
    const claim = this.#model.solve();
    const { scaled } = this;
    if (claim.status === "failed") return { status: "unproven", reason: claim.reason };
    if (claim.status !== "optimal") {
      if ("multipliers" in claim && provesInfeasible(scaled, claim.multipliers))
        return { status: "infeasible" };
      return {
        status: "unproven",
        reason: `its claim that the programme is ${claim.status} could not be proven`,
      };
    }
    const { units, objective } = this.#scaling;
    const point = feasiblePoint(scaled, claim.values);
    const duals = point && provingDuals(scaled, point, claim.duals);
    const values = (point ?? claim).values.map((value, j) => value * units[j]);
    if (duals)
      return {
        status: "optimal",
        values,
        duals: duals.map((dual, i) => (dual * this.#loaded[i].factor) / objective),
      };
    const reason = point ? "its duals do not prove its answer optimal" : "its answer breaks a row";
    return { status: "unproven", reason, guess: values };
  }

  dispose(): void {
    this.#model.dispose();
  }

  #load(rows: readonly LpRow[]): void {
    const kept: LoadedRow[] = [];
    const dropped: number[] = [];
    this.#loaded.forEach((row, i) => {
      if (row.original === rows[kept.length]) kept.push(row);
      else dropped.push(i);
    });
    if (dropped.length > 0) this.#model.dropRows(dropped);
    const added = rows.slice(kept.length).map((original) => {
      const factor = this.#scaling.rowFactor(original);
      return { original, factor, scaled: scaledRow(original, factor, this.#scaling) };
    });
    if (added.length > 0)
      this.#model.addRows(added.map(({ scaled }) => withinHorizon(scaled, this.#horizon)));
    this.#loaded = kept.concat(added);
  }
}
