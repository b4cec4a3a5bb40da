import type { Kernels } from "../kernels/kernels.ts";

/** What the threads of a pool share. */
export interface SharedState {
  readonly module: WebAssembly.Module;
  readonly memories: readonly WebAssembly.Memory[];
  /** The number of calls that no thread has taken yet, or −1 once the pool is closed. */
  readonly open: Int32Array;
  /** The number of calls that have been made. */
  readonly done: Int32Array;
  /** For each call: the memory, the kernel's place in `names`, and its arguments. */
  readonly calls: readonly Int32Array[];
  readonly names: readonly (keyof Kernels)[];
}

type KernelTable = Record<keyof Kernels, (...positions: number[]) => void>;

// The functions below are sent to the threads as text, so that there is no file to find once they are bundled.
// They must use nothing but their arguments and the language's own globals.

export function instantiate({ module, memories }: SharedState): KernelTable[] {
  return memories.map(
    (memory) => new WebAssembly.Instance(module, { env: { memory } }).exports as KernelTable,
  );
}

/** Takes calls and makes them, until none is open. */
export function makeCalls({ open, done, calls, names }: SharedState, kernels: readonly KernelTable[]): void {
  for (let left = Atomics.load(open, 0); left > 0; left = Atomics.load(open, 0)) {
    if (Atomics.compareExchange(open, 0, left, left - 1) !== left) continue;
    const call = calls[left - 1];
    kernels[call[0]][names[call[1]]](call[2], call[3], call[4], call[5], call[6], call[7]);
    Atomics.add(done, 0, 1);
    Atomics.notify(done, 0);
  }
}

/** A worker thread's main loop. */
function serve(shared: SharedState, kernelsOf: typeof instantiate, work: typeof makeCalls): void {
  const kernels = kernelsOf(shared);
  while (Atomics.load(shared.open, 0) >= 0) {
    work(shared, kernels);
    Atomics.wait(shared.open, 0, 0);
  }
}

export function workerScript(): string {
  return `(${serve})(require("node:worker_threads").workerData, ${instantiate}, ${makeCalls});`;
}
