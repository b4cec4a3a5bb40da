import { Command } from "commander";
import { expect, test } from "vitest";
import { addSettings } from "../src/strategy/flags.ts";

const rebound = {
  name: "rebound",
  path: ["model", "rebound"],
  parameter: { type: "boolean", label: "rebound", default: true },
  takenBy: ["mine"],
};

test.each([
  [[], undefined],
  [["--rebound"], true],
  [["--no-rebound"], false],
])("a part's switch under %j is %s", (args, value) => {
  expect(addSettings(new Command(), [rebound]).parse(args, { from: "user" }).opts().rebound).toBe(value);
});

test("two kinds of part cannot share a flag", () => {
  expect(() => addSettings(new Command(), [rebound, { ...rebound, path: ["objective", "rebound"] }])).toThrow(
    /Rename one/,
  );
});
