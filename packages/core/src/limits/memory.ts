/** What is asked of Node. It is looked up at run time, so that the same code runs in a browser, which tells nothing. */
interface Host {
  constrainedMemory?(): number | undefined;
  getBuiltinModule(name: "os"): { totalmem(): number };
  getBuiltinModule(name: "fs"): { readFileSync(path: string, encoding: "utf8"): string };
  getBuiltinModule(name: "v8"): { getHeapStatistics(): { heap_size_limit: number } };
}

function host(): Host | undefined {
  const found = (globalThis as { process?: Partial<Host> }).process;
  return found?.getBuiltinModule ? (found as Host) : undefined;
}

/** Garbage counts as used until it is collected, so the most that was ever free is the better guide. */
let mostUnmapped = 0;

/** What `ulimit -v` and `ulimit -d` still let the process map. Only Linux tells. */
export function unmappedBytes(): number {
  try {
    const [limits = "", status = ""] = ["limits", "status"].map((name) =>
      host()?.getBuiltinModule("fs").readFileSync(`/proc/self/${name}`, "utf8"),
    );
    const left = (limit: RegExp, used: RegExp): number =>
      Number(limit.exec(limits)?.[1] ?? Infinity) - 1024 * Number(used.exec(status)?.[1] ?? 0);
    return Math.min(
      left(/address space +(\d+)/, /VmSize:\s+(\d+)/),
      left(/data size +(\d+)/, /VmData:\s+(\d+)/),
    );
  } catch {
    return Infinity;
  }
}

/** The bytes of the machine, of its container or under `ulimit`, whichever is least. Infinite where unknown. @internal */
export function usableMemory(): number {
  const node = host();
  if (!node) return Infinity;
  mostUnmapped = Math.max(mostUnmapped, unmappedBytes());
  return Math.min(
    node.getBuiltinModule("os").totalmem(),
    node.constrainedMemory?.() || Infinity,
    mostUnmapped,
  );
}

/** The bytes for objects, strings and plain arrays, which `--max-old-space-size` sets. Typed arrays lie outside them. */
export function usableHeap(): number {
  return host()?.getBuiltinModule("v8").getHeapStatistics().heap_size_limit ?? Infinity;
}
