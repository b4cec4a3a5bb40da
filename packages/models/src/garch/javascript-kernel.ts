import { type GarchKernel, RANGE } from "./kernel.ts";

/** The kernel for runtimes without WebAssembly SIMD. */
export function javaScriptKernel(series: Float64Array): GarchKernel {
  return (point) => sumsAt(series, point);
}

/**
 * With ε = r − μ and g = γ/2, the variance is h₁ = 1 + μ² and hₜ₊₁ = ω + (α + 2g·[ε < 0])·ε² + β·hₜ. Its first and
 * second derivatives obey recursions of the same form. Each period adds ½(log h + ε²/h).
 *
 * This is the hot loop of a fit, so every quantity is a local. Names end in the parameters of the derivative:
 * M for μ, O for ω, A for α, B for β and G for g. `h…` belongs to the variance and `l…` to the likelihood.
 */
function sumsAt(series: Float64Array, point: readonly number[]): number[] {
  const mu = point[0];
  const omega = point[1];
  const alpha = point[2];
  const beta = point[3];
  const halfGamma = point.length > 4 ? point[4] : 0;
  // biome-ignore format: a row for each order of derivative
  let h = 1 + mu * mu,
    hM = 2 * mu, hO = 0, hA = 0, hB = 0, hG = 0,
    hMM = 2, hMA = 0, hMG = 0, hBM = 0, hBO = 0, hBA = 0, hBB = 0, hBG = 0;
  // biome-ignore format: the gradient, then the Hessian's upper triangle
  let lM = 0, lO = 0, lA = 0, lB = 0, lG = 0,
    lMM = 0, lMO = 0, lMA = 0, lMB = 0, lMG = 0,
    lOO = 0, lOA = 0, lOB = 0, lOG = 0,
    lAA = 0, lAB = 0, lAG = 0,
    lBB = 0, lBG = 0,
    lGG = 0;
  let total = 0;
  // The variances are multiplied, as product·RANGE^scalings, since a logarithm would cost more than all the rest.
  let product = 1;
  let scalings = 0;
  for (let period = 0; period < series.length; period++) {
    const residual = series[period] - mu;
    const square = residual * residual;
    const precision = 1 / h;
    const ratio = square * precision;
    total += ratio;
    product *= h;
    if (product < 1 / RANGE) {
      product *= RANGE;
      scalings--;
    } else if (product > RANGE) {
      product /= RANGE;
      scalings++;
    }
    // The derivatives of the period's term: in h, twice in h, and in h and μ.
    const slope = 0.5 * precision * (1 - ratio);
    const bend = precision * precision * (ratio - 0.5);
    const cross = residual * precision * precision;
    lM += slope * hM - residual * precision;
    lO += slope * hO;
    lA += slope * hA;
    lB += slope * hB;
    lG += slope * hG;
    const viaM = bend * hM + cross;
    lMM += (viaM + cross) * hM + slope * hMM + precision;
    lMO += viaM * hO;
    lMA += viaM * hA + slope * hMA;
    lMB += viaM * hB + slope * hBM;
    lMG += viaM * hG + slope * hMG;
    const viaO = bend * hO;
    lOO += viaO * hO;
    lOA += viaO * hA;
    lOB += viaO * hB + slope * hBO;
    lOG += viaO * hG;
    const viaA = bend * hA;
    lAA += viaA * hA;
    lAB += viaA * hB + slope * hBA;
    lAG += viaA * hG;
    lBB += bend * hB * hB + slope * hBB;
    lBG += bend * hB * hG + slope * hBG;
    lGG += bend * hG * hG;

    // 2·[ε < 0], without a branch, which would be mispredicted half of the time.
    const down = 2 * +(residual < 0);
    const reaction = alpha + down * halfGamma;
    hBM = beta * hBM + hM;
    hBO = beta * hBO + hO;
    hBA = beta * hBA + hA;
    hBB = beta * hBB + 2 * hB;
    hBG = beta * hBG + hG;
    hMM = beta * hMM + 2 * reaction;
    hMA = beta * hMA - 2 * residual;
    hMG = beta * hMG - 2 * down * residual;
    hM = beta * hM - 2 * reaction * residual;
    hO = beta * hO + 1;
    hA = beta * hA + square;
    hB = beta * hB + h;
    hG = beta * hG + down * square;
    h = beta * h + (omega + reaction * square);
  }
  // biome-ignore format: a row for each part
  return [
    total,
    lM, lO, lA, lB, lG,
    lMM, lMO, lMA, lMB, lMG, lOO, lOA, lOB, lOG, lAA, lAB, lAG, lBB, lBG, lGG,
    product, scalings,
  ];
}
