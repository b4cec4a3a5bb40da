import { KERNELS_BASE64 } from "./generated/kernels.ts";
import { instantiateKernels } from "./kernels/module.ts";

/** The kernel takes so many values at a time, which stay in the cache. It does not pay for fewer than the least. */
const PIECE = 2048;
const LEAST_PIECE = 500;

/** Each value stands for an estimate, `ratio` times it, that may be too low by `radius` times its length. */
interface Estimates {
  readonly ratio: number;
  readonly radius: number;
  readonly lengths: Float64Array;
  /** Receives the estimates. */
  readonly out: Float64Array;
}

interface ThresholdKernels {
  listReaching(
    piece: number,
    first: number,
    count: number,
    floor: number,
    ratio: number,
    radius: number,
  ): number;
}

/** Null where the runtime has no WebAssembly. */
let engine: { buffer: ArrayBuffer; kernels: ThresholdKernels } | null | undefined;

/**
 * Lists, in order, the positions of the values that are not below the floor, or whose estimates may not be. Returns how
 * many there are. A process's first solve would otherwise spend much of its time interpreting this loop.
 * @internal
 */
export function listReaching(
  values: Float64Array,
  floor: number,
  list: Int32Array,
  estimates?: Estimates,
): number {
  const { ratio = 1, radius = 0, lengths, out } = estimates ?? {};
  const count = values.length;
  if (engine === undefined && count >= LEAST_PIECE)
    engine = instantiateKernels<ThresholdKernels>(KERNELS_BASE64, 3 * PIECE) ?? null;
  let size = 0;
  if (!engine || count < LEAST_PIECE) {
    for (let j = 0; j < count; j++) {
      const estimate = ratio * values[j];
      if (out) out[j] = estimate;
      if (!(estimate + (lengths ? radius * lengths[j] : 0) < floor)) list[size++] = j;
    }
    return size;
  }
  const heap = new Float64Array(engine.buffer);
  for (let first = 0; first < count; first += PIECE) {
    const end = Math.min(count, first + PIECE);
    heap.set(values.subarray(first, end));
    if (lengths) heap.set(lengths.subarray(first, end), PIECE);
    const found = engine.kernels.listReaching(PIECE, first, end - first, floor, ratio, radius);
    list.set(new Int32Array(engine.buffer, 16 * PIECE, found), size);
    out?.set(heap.subarray(0, end - first), first);
    size += found;
  }
  return size;
}
