import type { RiskOracle, Scenarios } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import type { Columns, Row } from "../columns.ts";
import type { Programme } from "../programme.ts";
import type { Blend, Evaluation, RiskModel, RiskRow } from "./risk-model.ts";

/** With a longer tail the risk is nearly smooth, and cuts cost less than a row for each scenario. */
const LONGEST_TAIL = 3000;
/** A scenario that has played no part in so many evaluations is dropped. */
const PATIENCE = 10;

interface ScenarioRow extends RiskRow {
  readonly scenario: number;
  /** The last evaluation at which it was in the tail, or had a multiplier. */
  used: number;
}

/** The model for Expected Shortfall on scenarios, or undefined for any other risk. */
export function shortfallModel(
  { oracle, scenarios, measure }: Programme,
  columns: Columns,
): RiskModel | undefined {
  const decomposition = measure?.decomposition;
  if (!scenarios || decomposition?.kind !== "shortfall" || decomposition.parts.length !== 1) return undefined;
  const [{ level, weight }] = decomposition.parts;
  const suits = weight === 1 && level > 0 && level < 1 && (1 - level) * scenarios.count <= LONGEST_TAIL;
  return suits && oracle.valueAtRisk && oracle.scenarioWeights
    ? new ShortfallModel(oracle as Required<RiskOracle>, scenarios, level, columns)
    : undefined;
}

/**
 * Rockafellar and Uryasev's form, τ + Σ pₛ/(1 − level)·max(0, lossₛ − τ), on the scenarios that have been in the tail of
 * some trial portfolio. Few ever are, so the master stays small.
 */
class ShortfallModel implements RiskModel {
  readonly exact = true;
  rows: ScenarioRow[] = [];
  readonly #oracle: Required<RiskOracle>;
  readonly #scenarios: Scenarios;
  readonly #level: number;
  readonly #columns: Columns;
  readonly #known: Uint8Array;
  #evaluations = 0;

  constructor(oracle: Required<RiskOracle>, scenarios: Scenarios, level: number, columns: Columns) {
    this.#oracle = oracle;
    this.#scenarios = scenarios;
    this.#level = level;
    this.#columns = columns;
    this.#known = new Uint8Array(scenarios.count);
  }

  learn({ positions }: Evaluation): number {
    const { count, probabilities } = this.#scenarios;
    const weights = this.#oracle.scenarioWeights(positions);
    const broken = this.rows.length === 0;
    const used = ++this.#evaluations;
    for (const row of this.rows) {
      if (weights[row.scenario] > 0) row.used = used;
      else if (row.used < used - PATIENCE) this.#known[row.scenario] = 0;
    }
    this.rows = this.rows.filter(({ scenario }) => this.#known[scenario]);
    for (let scenario = 0; scenario < count; scenario++) {
      if (weights[scenario] === 0 || this.#known[scenario]) continue;
      this.#known[scenario] = 1;
      const slope = this.#scenarios.readReturns(scenario);
      for (let i = 0; i < slope.length; i++) slope[i] = -slope[i];
      const cap = (probabilities?.[scenario] ?? 1 / count) / (1 - this.#level);
      this.rows.push({
        slope,
        onSize: dot(slope, this.#columns.base),
        bound: 0,
        cap,
        broken,
        scenario,
        used,
      });
    }
    return this.#oracle.valueAtRisk(positions);
  }

  /** The scenario weights must add up to 1 within their caps, so what the multipliers lack is spread over the room left. */
  blend(multipliers: ReadonlyMap<Row, number>): Blend {
    const weights = new Float64Array(this.#scenarios.count);
    let total = 0;
    let room = 0;
    for (const row of this.rows) {
      weights[row.scenario] = Math.min(row.cap, multipliers.get(row) ?? 0);
      if (weights[row.scenario] > 0) row.used = this.#evaluations;
      total += weights[row.scenario];
      room += row.cap - weights[row.scenario];
    }
    const filled = total < 1 && room > 0 ? Math.min(1, (1 - total) / room) : 0;
    for (const { scenario, cap } of this.rows)
      weights[scenario] = weights[scenario] / Math.max(1, total) + filled * (cap - weights[scenario]);
    return { slope: this.#scenarios.multiplyTransposed(weights), total: 1, stress: () => weights };
  }
}
