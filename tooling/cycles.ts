import { relative } from "node:path";
import ts from "typescript";
import { workspaces } from "./scripts/workspace.mjs";
import { importsOf, sourcesOf } from "./sources.ts";

/** For each file, the files that it imports. */
type Graph = ReadonlyMap<string, readonly string[]>;

const RESOLUTION = { moduleResolution: ts.ModuleResolutionKind.Bundler };

/** Only relative imports are followed, since the layers already rule out a cycle between packages. */
function importGraph(folder: string): Graph {
  const importedFiles = (source: ts.SourceFile): string[] =>
    importsOf(source)
      .filter((specifier) => specifier.startsWith("."))
      .flatMap(
        (specifier) =>
          ts.resolveModuleName(specifier, source.fileName, RESOLUTION, ts.sys).resolvedModule
            ?.resolvedFileName ?? [],
      );
  return new Map(sourcesOf(folder).map((source) => [source.fileName, importedFiles(source)]));
}

/** The files on a shortest path from `start` back to itself, by breadth-first search. */
function shortestCycle(graph: Graph, start: string): string[] | undefined {
  const paths = new Map([[start, [start]]]);
  for (const [file, path] of paths) {
    for (const next of graph.get(file) ?? []) {
      if (next === start) return path;
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return undefined;
}

/** Import cycles between source files, as in "a.ts → b.ts → a.ts". Every file that is in a cycle appears. */
export function importCycles(root: string): string[] {
  const shown = new Set<string>();
  const cycles: string[] = [];
  for (const { folder } of workspaces(root)) {
    const graph = importGraph(folder);
    for (const start of graph.keys()) {
      const cycle = shown.has(start) ? undefined : shortestCycle(graph, start);
      if (!cycle) continue;
      for (const file of cycle) shown.add(file);
      cycles.push([...cycle, start].map((file) => relative(root, file)).join(" → "));
    }
  }
  return cycles;
}
