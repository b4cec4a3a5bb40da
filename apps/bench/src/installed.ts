import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The rivals on npm are CommonJS, and have no types. */
export const requirePackage: <Module>(name: string) => Module = createRequire(import.meta.url);

/** The name and version of a dependency, or of a dependency's dependency. */
export function installedVersion(...chain: string[]): string {
  const folder = chain.map((name) => `node_modules/${name}`).join("/");
  const { name, version } = JSON.parse(
    readFileSync(new URL(`../${folder}/package.json`, import.meta.url), "utf8"),
  );
  return `${name} ${version}`;
}
