import { packedLength } from "../triangle.ts";
import { instantiate } from "../webassembly.ts";
import type { CorrelationKernel, Shocks } from "./kernel.ts";

const LANES = 4;

/** The SIMD kernel, or undefined where the runtime cannot give one. Any other kernel ends its life. */
export function webAssemblyKernel({ series, target }: Shocks): CorrelationKernel | undefined {
  const size = series.length;
  const periods = series[0].length;
  // The memory holds, in order: the series, four series of terms, scratch cells, and (Q̄, S, D) for each entry.
  const stride = Math.ceil(periods / LANES) * LANES;
  const termsAt = size * stride;
  const scratchAt = termsAt + 4 * stride;
  const stateAt = scratchAt + LANES * (packedLength(size + 2) + 2 * target.length + 3 * size + 2);
  const length = stateAt + 3 * target.length;
  const instance = instantiate(length);
  if (!instance) return undefined;
  const { values, correlationTerms } = instance;
  values.fill(0, 0, length);
  for (const [i, shocks] of series.entries()) values.set(shocks, i * stride);
  const [determinants, distances, slopesA, slopesB] = [0, 1, 2, 3].map((k) =>
    values.subarray(termsAt + k * stride, termsAt + k * stride + periods),
  );
  return (a, b) => {
    values.fill(0, stateAt, length);
    for (let at = 0; at < target.length; at++) values[stateAt + 3 * at] = target[at];
    correlationTerms(size, 8 * stride, 0, 8 * stateAt, 8 * termsAt, 8 * scratchAt, a, b);
    return { determinants, distances, slopesA, slopesB };
  };
}
