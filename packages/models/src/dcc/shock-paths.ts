import { checkCost } from "@riskbudget/core";
import type { Random } from "@riskbudget/numerics";
import { tailStretch } from "../elliptical/tails.ts";
import { cholesky, diagonalOf, multiplyLower, packedAt } from "../triangle.ts";
import { advance, type CorrelationFit } from "./correlation.ts";
import type { Innovations } from "./innovations.ts";

/** Fills `shock` with the z of a path's next period. A path is steps 0, 1, … in order. */
export type ShockPath = (step: number, shock: Float64Array, random: Random) => void;

/** Draws correlated shocks for up to `horizon` steps after the fit's last period, in the faster way that applies. */
export function shockPath(
  fit: CorrelationFit,
  size: number,
  innovations: Innovations,
  horizon: number,
): ShockPath {
  if (innovations.kind === "residuals" || horizon > 4 * size) return factorisingPath(fit, size, innovations);
  return summingPath(fit, size, freedomOf(innovations), horizon);
}

function freedomOf(innovations: Innovations): number | undefined {
  return innovations.kind === "student-t" ? innovations.degreesOfFreedom : undefined;
}

/** Carries Q along the path, and factorises it at each step. */
export function factorisingPath(fit: CorrelationFit, size: number, innovations: Innovations): ShockPath {
  const first = cholesky(fit.next, size, 0);
  const [proxy, factor] = [fit.next.slice(), first.slice()];
  const draw = new Float64Array(size);
  const freedom = freedomOf(innovations);
  const rows = innovations.kind === "residuals" ? innovations.rows : undefined;
  return (step, shock, random) => {
    if (rows) {
      const at = size * random.integer(rows.length / size);
      for (let i = 0; i < size; i++) draw[i] = rows[at + i];
    } else {
      const stretch = tailStretch(freedom, random);
      for (let i = 0; i < size; i++) draw[i] = stretch * random.normal();
    }
    if (step === 0) proxy.set(fit.next);
    multiplyLower(step === 0 ? first : cholesky(proxy, size, 0, factor), draw, shock);
    for (let i = 0; i < size; i++) shock[i] /= Math.sqrt(proxy[packedAt(i, i)]);
    advance(fit, proxy, shock);
  };
}

/**
 * Needs no factorisation along the path. After k steps Q = Cₖ + Σⱼ a·bᵏ⁻¹⁻ʲ·zⱼzⱼᵀ, where Cₖ is the same on every path.
 * So a Gaussian with covariance Cₖ, plus each earlier zⱼ times an independent normal of variance a·bᵏ⁻¹⁻ʲ, has exactly
 * the covariance Q. A step costs d² + k·d rather than d³.
 */
export function summingPath(
  fit: CorrelationFit,
  size: number,
  freedom: number | undefined,
  horizon: number,
): ShockPath {
  checkCost(
    { bytes: horizon * fit.next.byteLength },
    {
      what: `Correlations of ${size} assets over ${horizon} periods`,
      advice: "Shorten the horizon.",
      option: "horizon",
    },
  );
  const common = fit.next.slice();
  const steps = Array.from({ length: horizon }, () => {
    const step = { factor: cholesky(common, size, 0), diagonal: Float64Array.from(diagonalOf(common, size)) };
    advance(fit, common, new Float64Array(size));
    return step;
  });
  const spreads = Float64Array.from(steps, (_, age) => Math.sqrt(fit.a * fit.b ** age));
  const earlier = new Float64Array(horizon * size);
  const [draw, addedDiagonal] = [new Float64Array(size), new Float64Array(size)];
  const { a, b } = fit;
  return (step, shock, random) => {
    const { factor, diagonal } = steps[step];
    for (let i = 0; i < size; i++) draw[i] = random.normal();
    multiplyLower(factor, draw, shock);
    for (let past = 0; past < step; past++) {
      const multiple = spreads[step - 1 - past] * random.normal();
      for (let i = 0; i < size; i++) shock[i] += multiple * earlier[past * size + i];
    }
    const stretch = tailStretch(freedom, random);
    for (let i = 0; i < size; i++) {
      const added = step === 0 ? 0 : addedDiagonal[i];
      const value = (stretch * shock[i]) / Math.sqrt(diagonal[i] + added);
      shock[i] = earlier[step * size + i] = value;
      addedDiagonal[i] = b * added + a * value * value;
    }
  };
}
