import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { mention, phrase, warning } from "@riskbudget/core";
import { readScenarios } from "@riskbudget/io";
import { rejection, repositoryRoot } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { inControls, inPageWords, optionsNamed } from "../../src/settings/page-words.ts";

test.each([
  [
    phrase`If 1 means 1%, ${mention("input", "percent-returns", "give")}.`,
    "If 1 means 1%, set “Input” to percent-returns.",
  ],
  [phrase`${mention("window", 80, "Give")} or less.`, "Set “Window” to 80 or less."],
  [phrase`Leave it out with ${mention("assets")}.`, "Leave it out with the ticks under “Assets”."],
  [
    phrase`${mention("from", "2024-01")} lies after ${mention("to", "2023")}.`,
    "“From” = 2024-01 lies after “To” = 2023.",
  ],
  [phrase`If so, ${mention("probabilities", '"p"', "give")}.`, 'If so, set “Probability column” to "p".'],
  [phrase`"--input" in a--to.csv has no values.`, '"--input" in a--to.csv has no values.'],
])("%s is put in the page's words", (text, expected) =>
  expect(inPageWords(warning("any", text))).toBe(expected),
);

test("a doubt about the header points to its one control", async () => {
  const error = await rejection(
    readScenarios([{ name: "a.csv", contents: "7203,6758\n100.5,50.25\n101.5,51.25\n" }]),
  );
  expect(inPageWords(error)).toMatch(/could be names or numbers\. Set “First row” to names or to numbers\.$/);
  expect(optionsNamed([error])).toContain("header");
});

/** Code that the page never calls. */
const NOT_ON_THE_PAGE =
  /^(node|conformance|generated|holdings|read-holdings|covariance|factors|risk-free|trades|rates)/;

test("every option that the libraries' messages name has a control on the page", () => {
  const sources = ["core", "io", "measures", "models", "cutting-plane", "portfolios", "backtest"].flatMap(
    (name) => {
      const folder = join(repositoryRoot, "packages", name, "src");
      return readdirSync(folder, { recursive: true })
        .filter((file) => file.endsWith(".ts") && !NOT_ON_THE_PAGE.test(file))
        .map((file) => readFileSync(join(folder, file), "utf8"));
    },
  );
  const options = new Set(sources.join("\n").match(/(?<=\bmention\(")\w+/g));
  expect(options).toContain("decimal");
  // These come only from a mandate or a strategy file, or the page refuses them, so they are named as the file's fields.
  const fields =
    "allowShort constraintMethod factorBudgets factorImportance factors groupBudgets loadings maxGross normalise short views";
  expect([...options].filter((option) => !inControls({ option }).includes("“")).sort()).toEqual(
    fields.split(" "),
  );
});
