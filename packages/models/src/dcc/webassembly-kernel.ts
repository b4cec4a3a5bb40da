import { KERNELS_BASE64 } from "../generated/kernels.ts";
import { packedLength } from "../triangle.ts";
import type { CorrelationKernel, Shocks } from "./kernel.ts";

const LANES = 4;
const DOUBLES_PER_PAGE = 8192;
/** A memory of up to 8 MiB is kept for the next fit. */
const KEPT_PAGES = 128;

interface Instance {
  readonly values: Float64Array;
  readonly run: (...positionsAndParameters: number[]) => void;
}

let kept: Instance | undefined;

function instantiate(length: number): Instance | undefined {
  if (kept && kept.values.length >= length) return kept;
  const pages = Math.ceil(length / DOUBLES_PER_PAGE);
  try {
    const binary = Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0));
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
    const run = exports.correlationTerms as Instance["run"];
    const instance = { values: new Float64Array(memory.buffer), run };
    if (pages <= KEPT_PAGES) kept = instance;
    return instance;
  } catch {
    // No WebAssembly, no SIMD, no address space, or a content security policy that forbids compiling.
    return undefined;
  }
}

/** The SIMD kernel, or undefined where the runtime cannot give one. Making a second one ends the first. */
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
  const { values, run } = instance;
  values.fill(0, 0, length);
  for (const [i, shocks] of series.entries()) values.set(shocks, i * stride);
  const [determinants, distances, slopesA, slopesB] = [0, 1, 2, 3].map((k) =>
    values.subarray(termsAt + k * stride, termsAt + k * stride + periods),
  );
  return (a, b) => {
    values.fill(0, stateAt, length);
    for (let at = 0; at < target.length; at++) values[stateAt + 3 * at] = target[at];
    run(size, 8 * stride, 0, 8 * stateAt, 8 * termsAt, 8 * scratchAt, a, b);
    return { determinants, distances, slopesA, slopesB };
  };
}
