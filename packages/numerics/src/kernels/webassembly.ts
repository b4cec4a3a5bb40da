import { KERNELS_BASE64 } from "../generated/kernels.ts";
import type { Heap, Kernels } from "./kernels.ts";
import { borrowKernels } from "./pool.ts";

/** A heap in a WebAssembly memory of its own, or undefined where the runtime cannot give one. */
export function webAssemblyHeap(length: number, zeroed = true): Heap | undefined {
  const borrowed = borrowKernels<Kernels>(KERNELS_BASE64, length, zeroed);
  return borrowed && { engine: "webassembly", ...borrowed };
}
