import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder } from "@riskbudget/testing";

/** The root of a new repository with one workspace, whose `sources` are given by their paths within src/. */
export function repositoryWith(
  folder: string,
  sources: Record<string, string>,
  manifest: object = {},
): string {
  const root = temporaryFolder();
  for (const [name, text] of Object.entries(sources)) {
    const path = join(root, folder, "src", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  writeFileSync(join(root, folder, "package.json"), JSON.stringify(manifest));
  return root;
}
