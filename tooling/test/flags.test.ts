import { repositoryRoot } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { flagFaults } from "../flags.ts";
import { repositoryWith } from "./support.ts";

const faultsOf = (folder: string, source: string) =>
  flagFaults(repositoryWith(folder, { "index.ts": source }));

test("no library below report names a flag", () => {
  expect(flagFaults(repositoryRoot)).toEqual([]);
});

test.each([
  ['"Remove the mean (--demean)."', "--demean"],
  ['"Give:\\n--no-header"', "--no-header"],
  ["`Give --date-order dmy.`", "--date-order"],
  [`phrase\`Of \${count} rows, use --window \${size}.\``, "--window"],
  [`\`Give --\${name}.\``, "--"],
])("the check catches %s", (source, flag) => {
  expect(faultsOf("packages/io", `\n${source};`)).toEqual([
    `packages/io/src/index.ts:2 names the flag ${flag}`,
  ]);
});

test.each([
  ["packages/core", '"--expose-gc"'],
  ["packages/core", "let below = 1; --below;"],
  ["packages/io", '["--", "---", "a--b"]'],
  ["packages/report", '"--measure"'],
  ["apps/cli", '"--measure"'],
])("it allows %s to have %s", (folder, source) => {
  expect(faultsOf(folder, source)).toEqual([]);
});
