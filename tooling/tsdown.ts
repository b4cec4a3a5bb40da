import type { UserConfig } from "tsdown";

/**
 * The build that every package shares: ES modules with declarations, one output file per source file so that
 * a user's bundler can leave out what is not imported. A subpath export `./name` is `src/name/index.ts`.
 */
export function library(subpaths: readonly string[] = [], overrides: UserConfig = {}): UserConfig {
  return {
    entry: ["src/index.ts", ...subpaths.map((name) => `src/${name}/index.ts`)],
    format: "esm",
    platform: "neutral",
    target: "es2023",
    unbundle: true,
    dts: true,
    logLevel: "warn",
    deps: { neverBundle: [/^node:/, /^@riskbudget\//] },
    ...overrides,
  };
}
