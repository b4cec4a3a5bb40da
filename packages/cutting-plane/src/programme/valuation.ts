import { assetScales, type Certificate, NO_RISK } from "@riskbudget/core";
import { dot, sum } from "@riskbudget/numerics";
import { LEAST_GAP } from "../proof/certificate.ts";
import type { Bound } from "./bound.ts";
import type { Centre, Setting } from "./masters/master.ts";
import type { Evaluation } from "./models/risk-model.ts";
import { exposureAt, type Programme } from "./programme.ts";

/** Where the mandate bounds nothing, the proof covers portfolios up to this many times as large as the answer. */
export const ASSUMED_GROWTH = 100;
/** A bound that rests on that assumption is not claimed while the gap is above this. */
const DOUBTFUL_GAP = 1e-3;
/** The gap is measured against the objective, or against this share of a typical asset's risk if that is more. */
const LEAST_RISK = 1e-3;
/** Or against this share of the positions' stand-alone risks, since a hedge keeps their rounding errors. */
const HEDGED = 0.02;
/** No allowed point lies below a bound. One that does so by more than rounding explains has broken a constraint. */
const MOST_UNDERCUT = 1e-7;

/** An evaluated point. `value` is the objective in the master's terms, and infinite if the point is no longer allowed. */
export interface Iterate extends Centre, Evaluation {
  readonly value: number;
}

/** @internal */
export const grossOf = (positions: Float64Array): number => sum(positions.map(Math.abs));

/** The objective in the master's terms, ρ(y)/unit − Σ bⱼ log (aⱼ·y), and its gap to a bound. */
export class Valuation {
  unit = 1;
  readonly scales: Float64Array;
  readonly leastRisk: number;
  readonly #programme: Programme;
  readonly #setting: Setting;

  constructor(programme: Programme, setting: Setting) {
    this.#programme = programme;
    this.#setting = setting;
    this.scales = assetScales(programme.oracle);
    this.leastRisk = (LEAST_RISK * sum(this.scales)) / this.scales.length;
  }

  standAlone(positions: Float64Array): number {
    return dot(this.scales, positions.map(Math.abs));
  }

  /** Where the size is free, the best one under logarithms makes the risk equal to the unit. */
  valued(iterate: Omit<Iterate, "value">): Iterate {
    const { logarithms, fixedSize } = this.#setting;
    const factor = !fixedSize && logarithms.length > 0 && iterate.risk > 0 ? this.unit / iterate.risk : 1;
    const [point, positions, exposures] = [iterate.point, iterate.positions, iterate.exposures].map(
      (values) => (factor === 1 ? values : values.map((value) => value * factor)),
    );
    const risk = iterate.risk * factor;
    const value = logarithms.reduce(
      (total, { budget }, j) => total - budget * Math.log(exposures[j]),
      risk / this.unit,
    );
    return {
      point,
      positions,
      exposures,
      risk,
      value,
      slope: iterate.slope,
      threshold: iterate.threshold * factor,
    };
  }

  /** Under logarithms, ever more of an asset that never moves can lower the objective for ever, so it counts too. */
  isRiskless({ risk, positions }: Evaluation): boolean {
    const { fixedSize, logarithms } = this.#setting;
    const least = logarithms.length > 0 ? this.leastRisk * grossOf(positions) : 0;
    return !fixedSize && risk <= NO_RISK * Math.max(least, this.standAlone(positions));
  }

  /** A difference in value over this is a relative one. Under logarithms it is so already. */
  gapScale({ risk, positions }: Iterate): number {
    const { logarithms, fixedSize } = this.#setting;
    if (logarithms.length > 0) return 1;
    const least = fixedSize ? Math.max(this.leastRisk, HEDGED * this.standAlone(positions)) : 0;
    return Math.max(Math.abs(risk), least) / this.unit || 1;
  }

  /** Infinite where nothing is proven. */
  gap(iterate: Iterate, bound: Bound | undefined): number {
    const lowest = bound
      ? bound.value - bound.charge * ASSUMED_GROWTH * grossOf(iterate.positions)
      : Number.NaN;
    const gap = (iterate.value - lowest) / this.gapScale(iterate);
    return gap >= -MOST_UNDERCUT ? Math.max(LEAST_GAP, gap) : Number.POSITIVE_INFINITY;
  }

  /** The objective and its bound in the caller's terms. */
  certificate(iterate: Iterate, bound: Bound | undefined): Certificate {
    const { value, risk, positions } = iterate;
    const { logarithms, fixedSize } = this.#setting;
    const difference = this.gap(iterate, bound);
    const doubtful = !Number.isFinite(difference) || (bound?.charge !== 0 && difference > DOUBTFUL_GAP);
    if (logarithms.length === 0 && fixedSize) {
      const lowerBound = doubtful
        ? -Number.MAX_VALUE
        : risk - difference * this.gapScale(iterate) * this.unit;
      return { objective: risk, lowerBound, gap: doubtful ? 1 : Math.min(1, difference) };
    }
    const objective =
      logarithms.length > 0
        ? this.unit * Math.exp(Math.min(500, value - 1))
        : risk / exposureAt(this.#programme.exposures[0], positions);
    const gap = doubtful ? 1 : logarithms.length > 0 ? -Math.expm1(-difference) : Math.min(1, difference);
    return { objective, lowerBound: objective * (1 - gap), gap };
  }
}
