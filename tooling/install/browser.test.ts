import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { NODE_ONLY } from "../layers.ts";
import { libraries } from "../scripts/workspace.mjs";
import { newProject, tarballs } from "./project.ts";

const forBrowsers = libraries().filter(({ path }) => !NODE_ONLY.includes(path));
const project = newProject();

beforeAll(() => project.install(...tarballs(...forBrowsers.map(({ name }) => name))));

/** For a browser, with no plug-in, alias, external or stand-in for Node. */
async function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: project.folder };
  const { outputFiles, warnings } = await build({
    stdin,
    format: "esm",
    bundle: true,
    minify: true,
    write: false,
    logLevel: "silent",
    ...options,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const SCENARIOS =
  "const scenarios = Scenarios.fromReturns(Array.from({ length: 2000 }, (_, i) => [Math.sin(i), 3 * Math.sin(i)]));";

test.each([
  {
    route: "riskBudget",
    kilobytes: 50,
    source: `import { expectedShortfall, riskBudget, Scenarios } from "@riskbudget/portfolios";
      ${SCENARIOS}
      report(riskBudget({ scenarios, measure: expectedShortfall(0.95) }));`,
  },
  {
    route: "cuttingPlane",
    kilobytes: 30,
    source: `import { Scenarios, scenarioOracle } from "@riskbudget/core";
      import { cuttingPlane } from "@riskbudget/cutting-plane";
      import { expectedShortfall } from "@riskbudget/measures";
      ${SCENARIOS}
      report(cuttingPlane({ oracle: scenarioOracle(scenarios, expectedShortfall(0.95)) }));`,
  },
])(
  "$route with ES bundles in $kilobytes kB gzipped, and runs without Node",
  async ({ route, kilobytes, source }) => {
    const code = await bundle(source, { format: "iife" });
    const size = gzipSync(code).length;
    console.log(`${route} with ES: ${size} bytes gzipped, of ${1000 * kilobytes} allowed`);
    expect(size).toBeLessThanOrEqual(1000 * kilobytes);

    let solution = {};
    runInNewContext(code, { atob, performance, report: (result) => (solution = result) });
    // The second asset loses three times what the first does.
    expect(solution).toMatchObject({
      status: "optimal",
      weights: [expect.closeTo(0.75, 5), expect.closeTo(0.25, 5)],
    });
  },
);

const entries = forBrowsers.flatMap(({ manifest }) =>
  Object.keys(manifest.exports).map((subpath) => join(manifest.name, subpath)),
);

test.each(entries.filter((entry) => !entry.endsWith("/node")))("%s bundles for a browser", async (entry) => {
  // The highs package names Node's modules in a branch that a browser never takes, as our README says. `backends` loads it.
  const options = /highs$|strategies\/backends$/.test(entry) ? { external: ["node:*"] } : {};
  expect(await bundle(`export * from "${entry}";`, options)).toMatch(/export\{/);
});
