import { KERNELS_BASE64 } from "./generated/kernels.ts";

const DOUBLES_PER_PAGE = 8192;
/** A memory of up to 8 MiB is kept for the next fit. */
const KEPT_PAGES = 128;

type Routine = (...positionsAndParameters: number[]) => void;

interface Instance {
  readonly values: Float64Array;
  readonly correlationTerms: Routine;
  readonly garchSums: Routine;
}

let compiled: WebAssembly.Module | undefined;
let kept: Instance | undefined;

/** The routines of `assembly/`, over a memory of `length` numbers that may be shared with earlier callers. */
export function instantiate(length: number): Instance | undefined {
  if (kept && kept.values.length >= length) return kept;
  const pages = Math.ceil(length / DOUBLES_PER_PAGE);
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0)),
    );
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    const instance = {
      values: new Float64Array(memory.buffer),
      correlationTerms: exports.correlationTerms as Routine,
      garchSums: exports.garchSums as Routine,
    };
    if (pages <= KEPT_PAGES) kept = instance;
    return instance;
  } catch {
    // No WebAssembly, no SIMD, no address space, or a content security policy that forbids compiling.
    return undefined;
  }
}
