import { describe, expect, it } from "vitest";
import { readScenarios } from "../../src/index.ts";
import { readMandate } from "../../src/mandate/index.ts";

const read = (contents: string) => readMandate({ name: "m.yaml", contents });
const doubling = Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join("\n");

describe("a document", () => {
  it.each([
    ["brackets", "[".repeat(1e5), /line 1, column 10\d: .*nested more than 100 deep/],
    ["braces", "{a: ".repeat(1e5), /nested more than 100 deep/],
    ["dashes", "- ".repeat(1e5), /nested more than 100 deep/],
    ["aliases that double", `a0: &a0 []\n${doubling}`, /aliases repeat more than 1,000,000 values/],
    ["an alias of itself", "groups: &a { B: *a }", /column 17: this alias stands inside its own anchor/],
    ["a key twice", "budgets:\n  A: 1\n  B: 1\n  'A': 2", /line 4, column 3: Map keys must be unique/],
    ["a bad value under an alias", "budgets: &a { A: 2 }\nminReturn: *a", /line 2, column 12/],
  ])("of %s is refused with the place", async (_, text, message) => {
    await expect(read(text)).rejects.toMatchObject({
      code: "invalid-mandate",
      message: expect.stringMatching(message),
    });
  });

  it("may use an anchor for every asset, and an anchor's name again", async () => {
    const names = Array.from({ length: 500 }, (_, i) => `A${i}`);
    const lines = names.map((name) => `  ${name}: *cap`).join("\n");
    const { mandate } = await read(
      `minReturn: &cap 0\nminWeight: &cap 0.001\nmaxWeight: &all\n${lines}\nbudgets: *all`,
    );
    const caps = Object.fromEntries(names.map((name) => [name, 0.001]));
    expect(mandate).toEqual({ minReturn: 0, minWeight: 0.001, maxWeight: caps, budgets: caps });
  });
});

it("a table in JSON may not be nested without end, though its texts may hold brackets", async () => {
  const table = (contents: string) => readScenarios([{ name: "t.json", contents }], { input: "returns" });
  await expect(table("[".repeat(1e5))).rejects.toMatchObject({ code: "too-large" });
  const name = `"${"[".repeat(200)}`;
  const { scenarios } = await table(JSON.stringify([0.01, -0.02, 0.03].map((value) => ({ [name]: value }))));
  expect(scenarios.assets).toEqual([name]);
});
