import type { UserConfig } from "tsdown";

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
  };
}
