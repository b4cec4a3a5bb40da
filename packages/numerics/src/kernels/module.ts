export const DOUBLES_PER_PAGE = 8192;

const modules = new Map<string, WebAssembly.Module | undefined>();

/** The module that the build wrote as text, compiled once. Undefined where the runtime cannot compile it. */
export function compiledModule(base64: string): WebAssembly.Module | undefined {
  if (modules.has(base64)) return modules.get(base64);
  let module: WebAssembly.Module | undefined;
  try {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
    module = new WebAssembly.Module(bytes);
  } catch {
    // No WebAssembly, no SIMD, or a content security policy that forbids compiling.
  }
  modules.set(base64, module);
  return module;
}

/**
 * A module's functions over a new memory of at least `length` doubles, or undefined where the runtime cannot give them.
 * @internal
 */
export function instantiateKernels<Exports>(
  base64: string,
  length: number,
): { buffer: ArrayBuffer; kernels: Exports } | undefined {
  const module = compiledModule(base64);
  if (!module) return undefined;
  const pages = Math.ceil(length / DOUBLES_PER_PAGE);
  try {
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { buffer: memory.buffer, kernels: exports as Exports };
  } catch (error) {
    // Each memory reserves gigabytes of address space, which can run out long before real memory does.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
