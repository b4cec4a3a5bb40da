import { readFileSync } from "node:fs";
import { join } from "node:path";
import { measureNames } from "@riskbudget/measures";
import { largestDifference, repositoryRoot, runDocExample } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

describe("the docs on measures", { timeout: 60_000 }, () => {
  it("have a row for every named measure, with its default parameter", () => {
    const page = readFileSync(join(repositoryRoot, "docs/measures.md"), "utf8");
    expect(Array.from(page.matchAll(/^\| `([a-z-]+(?::[\d.]+)?)` \|/gm), ([, name]) => name)).toEqual(
      measureNames(),
    );
  });

  it("show a new measure that conforms and meets its budgets", async () => {
    const { solution } = (await runDocExample("docs/adding-a-measure.md")).exports;
    expect(solution.status).toBe("optimal");
    expect(largestDifference(solution.shares, [0.75, 0.25])).toBeLessThan(1e-4);
  });

  it.each([
    ["packages/measures/README.md", "3.8 0 0 0 0.2 0.8"],
    ["docs/risk-reports.md", "0.0255"],
  ])("print in %s what they say", async (page, line) => {
    expect((await runDocExample(page)).printed).toEqual([line]);
  });
});
