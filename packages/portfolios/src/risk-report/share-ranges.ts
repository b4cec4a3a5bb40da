import type { RiskOracle } from "@riskbudget/core";
import { dot, Random, sum } from "@riskbudget/numerics";
import { Ray } from "./ray.ts";
import type { Resizing } from "./resizing.ts";

/** The least and the most that a share can be. */
export type ShareRange = [low: number, high: number];

/** A portfolio, split by one subgradient g of its risk. */
export interface Split {
  readonly weights: Float64Array;
  readonly risk: number;
  /** wᵢ·gᵢ */
  readonly contributions: Float64Array;
  /** The size of each holding's own losses. */
  readonly sizes: Float64Array;
}

/** Steps shorter than this would drown in the risk's rounding error. */
const FINEST = 1e-7;
const ROUNDING = 1e-13;
/** The first steps are this many times as long as the weights' whole uncertainty. It must be above 1. */
const FIRST_STEP = 1.5;
/** The part of the risk's bending that must be a jump, rather than curvature, to call it a kink. */
const SHARP = 0.2;
/** Over steps longer than this share of the risk, any homogeneous function looks like a cone, and so like a kink. */
const LOCAL = 0.01;

type Rays = readonly [down: Ray, up: Ray];

/**
 * Bounds on the shares of every portfolio u with |uᵢ − wᵢ| ≤ aᵢ·|wᵢ|, under every subgradient h of its risk.
 *
 * Such an h is a subgradient at w to within ε = ρ(w) − h·w ≤ (h − g)·(u − w) ≤ Σ aᵢ·|wᵢ(hᵢ − gᵢ)|, and rays along each
 * holding bound those terms by ε in turn. Their first steps sᵢ have Σ aᵢ/sᵢ < 1, so the two bounds meet at a finite ε.
 * This uses only values of the risk and its convexity, so it holds for any measure.
 */
export class ShareRanges {
  readonly #split: Split;
  readonly #accuracy: Float64Array;
  readonly #resizing: Resizing;
  /** The size of the losses that the uncertainty in the weights amounts to. */
  readonly #blur: number;
  readonly #totalSize: number;
  readonly #rays = new Map<number, Rays>();
  #slack: number;
  /** How far each contribution, and the risk, can move because the weight itself is uncertain. */
  readonly #drifts: Float64Array;
  readonly #riskDrift: number;

  constructor(split: Split, accuracy: Float64Array, resizing: Resizing) {
    this.#split = split;
    this.#accuracy = accuracy.map((value) => Math.max(FINEST, value));
    this.#resizing = resizing;
    this.#blur = dot(this.#accuracy, split.sizes);
    this.#totalSize = sum(split.sizes);
    for (const [i, size] of split.sizes.entries()) if (size > 0) this.#rays.set(i, this.#cast([i]));
    this.#slack = (this.#overRays((ray) => ray.slope()) * FIRST_STEP) / (FIRST_STEP - 1);
    if (this.#slack > 0) this.#narrow();
    this.#drifts = split.contributions.map((contribution, i) => {
      const reaches = this.#rays.get(i)?.map((ray) => ray.bound(this.#slack)) ?? [0];
      return this.#accuracy[i] * (Math.abs(contribution) + Math.max(...reaches));
    });
    this.#riskDrift = sum(this.#drifts);
  }

  /** False if the risk could be zero within the accuracy of the weights, so that the shares could be anything. */
  get bounded(): boolean {
    return this.#riskDrift < this.#split.risk;
  }

  /** Whether the risk's slope jumps at, or next to, the weights. */
  onKink(oracle: RiskOracle): boolean {
    const bending = this.#overRays((ray) => ray.slope());
    if (bending === 0) return false;
    // Many kinks in a row look like curvature, but between them the risk is flat.
    if (isPiecewiseLinear(oracle, this.#split)) return true;
    if (oracle.smooth && this.#blur > LOCAL * this.#split.risk) return false;
    return this.#overRays((ray) => ray.jump()) > SHARP * bending;
  }

  /** The range of the share of these assets together, which is narrower than the sum of their own. */
  of(assets: readonly number[]): ShareRange {
    const members = assets.filter((i) => this.#rays.has(i));
    if (members.length === 0) return [0, 0];
    if (members.length === this.#rays.size) return [1, 1];
    const [down, up] = members.length === 1 ? (this.#rays.get(members[0]) as Rays) : this.#cast(members);
    if (members.length > 1) this.#extend(members, [down, up]);
    const { contributions, risk } = this.#split;
    const centre = totalOver(members, contributions);
    const drift = totalOver(members, this.#drifts);
    const low = centre - down.bound(this.#slack) - drift;
    const high = centre + up.bound(this.#slack) + drift;
    const risks = [risk - this.#riskDrift, risk + this.#riskDrift];
    return [Math.min(low / risks[0], low / risks[1]), Math.max(high / risks[0], high / risks[1])];
  }

  /** Longer steps give lower bounds, which give a lower ε, and so on. Every round leaves a valid ε. */
  #narrow(): void {
    for (const [i, rays] of this.#rays) this.#extend([i], rays);
    for (let round = 0; round < 30; round++)
      this.#slack = Math.min(
        this.#slack,
        this.#overRays((ray) => ray.bound(this.#slack)),
      );
  }

  /** Σ aᵢ·(the larger value of holding i's two rays). */
  #overRays(valueOn: (ray: Ray) => number): number {
    let total = 0;
    for (const [i, [down, up]] of this.#rays)
      total += this.#accuracy[i] * Math.max(valueOn(down), valueOn(up));
    return total;
  }

  #cast(members: readonly number[]): Rays {
    const step = (FIRST_STEP * this.#blur) / totalOver(members, this.#split.sizes);
    const [down, up] = this.#rises(members);
    return [new Ray(step, down), new Ray(step, up)];
  }

  #extend(members: readonly number[], rays: Rays): void {
    for (const [side, riseAt] of this.#rises(members).entries()) rays[side].extend(this.#slack, riseAt);
  }

  /** The rise of the risk above its tangent as the members shrink, and as they grow. */
  #rises(members: readonly number[]): ((step: number) => number)[] {
    const { risk, contributions, sizes } = this.#split;
    const riskAt = this.#resizing(members);
    const contribution = totalOver(members, contributions);
    const size = totalOver(members, sizes);
    return [-1, 1].map((sign) => (step) => {
      const rise = riskAt(sign * step) - risk - sign * step * contribution;
      return rise > ROUNDING * (risk + this.#totalSize + step * size) ? rise : 0;
    });
  }
}

export function totalOver(members: readonly number[], values: Float64Array): number {
  return sum(members.map((i) => values[i]));
}

/** Whether the subgradient is the same at two points very near the weights, in a direction of no special kind. */
function isPiecewiseLinear(oracle: RiskOracle, { weights, sizes }: Split): boolean {
  const random = new Random(1);
  const direction = weights.map((weight) => weight * random.normal());
  const [near, far] = [1e-9, 2e-9].map((step) => {
    const subgradient = new Float64Array(weights.length);
    oracle.evaluate(
      weights.map((weight, i) => weight + step * direction[i]),
      subgradient,
    );
    return subgradient;
  });
  return weights.every((weight, i) => Math.abs(weight * (near[i] - far[i])) <= ROUNDING * sizes[i]);
}
