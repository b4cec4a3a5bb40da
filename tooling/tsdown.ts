import type { UserConfig } from "tsdown";

/** Keeps the modules whose paths match, and all that they import, in one file. Lazy parts would otherwise split them. */
export function inOneFile(test: RegExp): UserConfig {
  return { outputOptions: { codeSplitting: { groups: [{ name: "common", test }] } } };
}

/**
 * The build that every package shares: ES modules with declarations, joined into few files because the command's start-up
 * grows with their number. A subpath export `./name` is `src/name/index.ts`.
 */
export function library(subpaths: readonly string[] = [], overrides: UserConfig = {}): UserConfig {
  return {
    entry: ["src/index.ts", ...subpaths.map((name) => `src/${name}/index.ts`)],
    format: "esm",
    platform: "neutral",
    target: "es2023",
    dts: true,
    logLevel: "warn",
    deps: { neverBundle: [/^node:/, /^@riskbudget\//] },
    ...overrides,
    // The declarations keep the documentation. In the code it would only be read past on every start.
    outputOptions: { comments: { annotation: true, jsdoc: false }, ...(overrides.outputOptions as object) },
  };
}
