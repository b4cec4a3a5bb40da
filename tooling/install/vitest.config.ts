import { defineConfig } from "vitest/config";
import shared from "../../vitest.config.ts";

// `npm run check:install`. It is apart from `npm test` because it needs the npm registry and takes minutes.
export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    projects: undefined,
    include: ["tooling/install/*.test.ts"],
    globalSetup: ["tooling/install/pack-all.ts"],
    testTimeout: 400_000,
    hookTimeout: 400_000,
  },
});
