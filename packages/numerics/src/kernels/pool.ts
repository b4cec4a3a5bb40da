import { DOUBLES_PER_PAGE, instantiateKernels } from "./module.ts";

/** Released memories are kept for the next solve, up to this many and this size (8 MiB) each. */
const POOL_SIZE = 6;
const POOL_PAGES = 128;

interface Instance {
  readonly buffer: ArrayBuffer;
  readonly kernels: unknown;
}

const pool: { readonly base64: string; readonly instance: Instance }[] = [];
const pagesOf = ({ buffer }: Instance): number => buffer.byteLength / (8 * DOUBLES_PER_PAGE);

/**
 * A module's functions over `length` doubles in a memory of their own, or undefined where the runtime cannot give them.
 * A memory never shrinks, so one shared by all users would hold on to the largest size ever asked for.
 */
export function borrowKernels<Exports>(
  base64: string,
  length: number,
  zeroed = true,
): { values: Float64Array; kernels: Exports; release(): void } | undefined {
  const pages = Math.ceil(length / DOUBLES_PER_PAGE);
  const spare = pool.findIndex(
    (kept) =>
      kept.base64 === base64 && pagesOf(kept.instance) >= pages && pagesOf(kept.instance) <= 2 * pages,
  );
  const instance = spare >= 0 ? pool.splice(spare, 1)[0].instance : instantiateKernels(base64, length);
  if (!instance) return undefined;
  const values = new Float64Array(instance.buffer, 0, length);
  if (spare >= 0 && zeroed) values.fill(0);
  return {
    values,
    kernels: instance.kernels as Exports,
    release: () => {
      if (pagesOf(instance) <= POOL_PAGES && pool.push({ base64, instance }) > POOL_SIZE) pool.shift();
    },
  };
}
