import { dirname, join, relative, resolve, sep } from "node:path";
import { type Workspace, workspaces } from "./scripts/workspace.mjs";
import { importsOf, sourcesOf } from "./sources.ts";

/** From the top down. A package imports only from lower rows, so those in one row never import one another. */
const LAYERS: readonly (readonly string[])[] = [
  ["apps/cli", "apps/bench", "apps/web"],
  ["packages/backtest-queue"],
  ["packages/report"],
  ["packages/backtest"],
  ["packages/strategies"],
  ["packages/portfolios"],
  ["measures", "cutting-plane", "sgd", "models", "solver-highs", "solver-glpk", "solver-simplex", "io"].map(
    (name) => `packages/${name}`,
  ),
  ["packages/core"],
  ["packages/numerics"],
];

/** No published package may install these: GLPK is under the GPL, and the queue brings BullMQ, which few need. */
const OPT_IN = ["@riskbudget/solver-glpk", "@riskbudget/backtest-queue"];

/** Packages that have nothing to offer a browser. */
export const NODE_ONLY: readonly string[] = ["packages/backtest-queue", "packages/solver-glpk"];

const layerOf = (folder: string): number => LAYERS.findIndex((layer) => layer.includes(folder));
const ownPackage = (specifier: string): string | undefined => /^@riskbudget\/[^/]+/.exec(specifier)?.[0];
const pointsDown = (folder: string, name: string): boolean =>
  isBelow(name.replace("@riskbudget", "packages"), folder);

/** Whether the workspace in `folder`, such as "packages/core", is in a lower layer than that in `other`. */
export function isBelow(folder: string, other: string): boolean {
  return layerOf(folder) > layerOf(other);
}

function importFault(
  root: string,
  folder: string,
  file: string,
  specifier: string,
  declared: string[],
): string | undefined {
  const inLibrary = folder.startsWith("packages/") && !file.startsWith(join(root, folder, "src/node") + sep);
  if (specifier.startsWith(".")) {
    const target = resolve(dirname(file), specifier);
    if (!target.startsWith(join(root, folder) + sep)) return "which is outside its package";
    const needsNode = target.startsWith(join(root, folder, "src/node") + sep);
    return inLibrary && needsNode ? "which needs Node, from outside src/node" : undefined;
  }
  if (inLibrary && /^node:|\/node$/.test(specifier) && !NODE_ONLY.includes(folder)) {
    return "which needs Node, from outside src/node";
  }
  const name = ownPackage(specifier);
  if (name === undefined) return undefined;
  if (!pointsDown(folder, name)) return "which is not in a lower layer";
  return declared.includes(name) ? undefined : "which its package.json does not declare";
}

function packageFaults(root: string, { path: folder, manifest }: Workspace): string[] {
  if (layerOf(folder) < 0) return [`${folder} has no layer`];
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const faults = declared
    .filter((name) => ownPackage(name) && !pointsDown(folder, name))
    .map((name) => `${folder} depends on ${name}, which is not in a lower layer`);
  for (const name of OPT_IN)
    if (!manifest.private && manifest.dependencies?.[name]) faults.push(`${folder} installs ${name} unasked`);
  for (const source of sourcesOf(join(root, folder))) {
    for (const specifier of importsOf(source)) {
      const fault = importFault(root, folder, source.fileName, specifier, declared);
      if (fault) faults.push(`${relative(root, source.fileName)} imports ${specifier}, ${fault}`);
    }
  }
  return faults;
}

/** Every place in a workspace where an import does not point down the layers, or ties a library to Node. */
export function layerFaults(root: string): string[] {
  return workspaces(root).flatMap((workspace) => packageFaults(root, workspace));
}
