import { Matrix } from "@riskbudget/numerics";
import type { RiskMeasure } from "../../contracts/risk-measure.ts";
import type { Surrogate } from "../../contracts/surrogate.ts";
import type { Scenarios } from "../../scenarios/scenarios.ts";

/** A measure over a copy of the listed scenarios and some `extra` rows, with `masses` in any scale, one for each. */
export class Sample implements Surrogate {
  /** The scenario weights of the last evaluation. */
  readonly weights: Float64Array;
  readonly #rows: Matrix;
  readonly #losses: Float64Array;
  readonly #riskOf: ReturnType<RiskMeasure["prepare"]>;

  constructor(
    scenarios: Scenarios,
    measure: RiskMeasure,
    list: Int32Array,
    masses?: Float64Array,
    extra?: (sumOfListed: Float64Array) => Float64Array[],
  ) {
    const count = masses?.length ?? list.length;
    const total = masses?.reduce((sum, mass) => sum + mass, 0) ?? 1;
    this.#riskOf = measure.prepare({
      count,
      probabilities: masses?.map((mass) => mass / total),
      simulated: true,
    });
    this.#losses = new Float64Array(count);
    this.weights = new Float64Array(count);
    this.#rows = new Matrix(count, scenarios.assets.length);
    scenarios.copyLosses(list, this.#rows);
    if (!extra) return;
    const sum = new Float64Array(scenarios.assets.length);
    this.#rows.multiplyTransposed(this.weights.fill(1), sum, list.length);
    for (const [k, row] of extra(sum).entries()) this.#rows.row(list.length + k).set(row);
  }

  evaluate(exposures: Float64Array, subgradient: Float64Array): number {
    this.#rows.multiply(exposures, this.#losses);
    const risk = this.#riskOf(this.#losses, this.weights);
    this.#rows.multiplyTransposed(this.weights, subgradient);
    return risk;
  }

  dispose(): void {
    this.#rows.dispose();
  }
}
