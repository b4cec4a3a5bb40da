import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

const testFolders = [
  ...["apps", "packages"].flatMap((parent) =>
    readdirSync(root + parent).map((name) => `${parent}/${name}/test`),
  ),
  "tooling/test",
];
const testFiles = testFolders.flatMap((folder) =>
  readdirSync(root + folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".test.ts"))
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`),
);

/** Loading the sources takes longer than most files' tests, so only those that touch shared state get a fresh process. */
const SHARED_STATE =
  /\bregister[A-Z]|\bvi\.|loadBackend|globalThis|process\.(env|chdir|on)\b|\bgc\b|playwright|\bvisit\b|Redis/;
const isolated = testFiles.filter((file) => SHARED_STATE.test(readFileSync(root + file, "utf8")));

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
    projects: [
      { extends: true, test: { name: "isolated", include: isolated } },
      {
        extends: true,
        test: {
          name: "shared",
          include: testFiles.filter((file) => !isolated.includes(file)),
          isolate: false,
        },
      },
    ],
    setupFiles: ["tooling/testing/src/setup.ts"],
    // The default leaves a core idle, which doubles the time on a machine with two.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
