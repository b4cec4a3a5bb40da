import type { RiskOracle } from "@riskbudget/core";
import { addScaled } from "@riskbudget/numerics";
import type { Columns, Row } from "../columns.ts";
import type { Blend, Evaluation, RiskModel, RiskRow } from "./risk-model.ts";

interface Cut extends RiskRow {
  readonly positions: Float64Array;
  /** The number of cuts that there had been when it last had a multiplier. */
  used: number;
}

/** The greatest of the cuts so far, which serves every measure. */
export class CutModel implements RiskModel {
  readonly exact = false;
  rows: Cut[] = [];
  readonly #oracle: RiskOracle;
  readonly #columns: Columns;
  #count = 0;

  constructor(oracle: RiskOracle, columns: Columns) {
    this.#oracle = oracle;
    this.#columns = columns;
  }

  learn({ positions, risk, slope }: Evaluation): number {
    const cap = Number.POSITIVE_INFINITY;
    this.rows.push({ ...this.#columns.rowOf(slope), slope, cap, positions, used: ++this.#count });
    return risk;
  }

  blend(multipliers: ReadonlyMap<Row, number>, width: number): Blend | undefined {
    const parts: [Cut, number][] = [];
    let total = 0;
    for (const cut of this.rows) {
      const multiplier = multipliers.get(cut) ?? 0;
      if (!(multiplier > 0)) continue;
      cut.used = this.#count;
      parts.push([cut, multiplier]);
      total += multiplier;
    }
    const oldest = this.#count - 50 - 2 * width;
    if (this.rows.some(({ used }) => used < oldest - 20))
      this.rows = this.rows.filter(({ used }) => used >= oldest);
    if (!(total > 0)) return undefined;
    const slope = new Float64Array(this.#oracle.assets.length);
    for (const [cut, multiplier] of parts) addScaled(slope, multiplier / total, cut.slope);
    const stress = (): Float64Array | undefined => {
      let blended: Float64Array | undefined;
      for (const [cut, multiplier] of parts) {
        const weights = this.#oracle.scenarioWeights?.(cut.positions);
        if (!weights) return undefined;
        blended ??= new Float64Array(weights.length);
        addScaled(blended, multiplier / total, weights);
      }
      return blended;
    };
    return { slope, total, stress };
  }
}
