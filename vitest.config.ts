import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the sources. Those of the command run the built product in a child process.
    alias: [
      { find: "@riskbudget/testing", replacement: `${root}tooling/testing/src/index.ts` },
      { find: /^@riskbudget\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@riskbudget\/([\w-]+)\/([\w-]+)$/, replacement: `${root}packages/$1/src/$2/index.ts` },
    ],
  },
  test: {
    include: ["{apps,packages}/*/test/**/*.test.ts", "tooling/test/**/*.test.ts"],
    setupFiles: ["tooling/testing/src/setup.ts"],
    // The default leaves a core idle, which doubles the time on a machine with two.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
