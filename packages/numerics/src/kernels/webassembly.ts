import { KERNELS_BASE64 } from "../generated/kernels.ts";
import type { Heap, Kernels } from "./kernels.ts";

export const DOUBLES_PER_PAGE = 8192;
/** Released memories are kept for the next solve, up to this many and this size (8 MiB) each. */
const POOL_SIZE = 4;
const POOL_PAGES = 128;

interface Instance {
  readonly pages: number;
  readonly buffer: ArrayBuffer;
  readonly kernels: Kernels;
}

const pool: Instance[] = [];
let compiled: WebAssembly.Module | null | undefined;

export function compile(base64: string): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids compiling.
    return null;
  }
}

function instantiate(pages: number): Instance | undefined {
  if (compiled === undefined) compiled = compile(KERNELS_BASE64);
  if (compiled === null) return undefined;
  try {
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { pages, buffer: memory.buffer, kernels: exports as unknown as Kernels };
  } catch (error) {
    // Each memory reserves gigabytes of address space, which can run out long before real memory does.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/**
 * A heap in a WebAssembly memory of its own, or undefined where the runtime cannot give one.
 * A memory never shrinks, so one shared by all matrices would hold on to the largest ever made.
 */
export function webAssemblyHeap(length: number): Heap | undefined {
  const pages = Math.ceil(length / DOUBLES_PER_PAGE);
  const spare = pool.findIndex((candidate) => candidate.pages >= pages && candidate.pages <= 2 * pages);
  const instance = spare >= 0 ? pool.splice(spare, 1)[0] : instantiate(pages);
  if (!instance) return undefined;
  const values = new Float64Array(instance.buffer, 0, length);
  if (spare >= 0) values.fill(0);
  return {
    engine: "webassembly",
    values,
    kernels: instance.kernels,
    release: () => {
      if (instance.pages <= POOL_PAGES && pool.push(instance) > POOL_SIZE) pool.shift();
    },
  };
}
