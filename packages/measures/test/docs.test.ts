import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as measures from "@riskbudget/measures";
import { repositoryRoot } from "@riskbudget/testing";
import { expect, test } from "vitest";

const descriptors = measures.MEASURES.list();
const read = (name) => readFileSync(join(repositoryRoot, "docs", name), "utf8");
const rowsIn = (page) =>
  Array.from(page.matchAll(/^\| `([a-z\d-]+)` \|(.*)/gm), ([, name, rest]) => ({ name, rest }));

test("the docs have a row for every named measure, with its default parameters", () => {
  const section = read("parts.md")
    .split("\n## ")
    .find((text) => text.startsWith("Measures"));
  const listed = rowsIn(section).map(({ name, rest }) => [
    name,
    ...Array.from(rest.matchAll(/by default (-?\d+(?:\.\d+)?)/g), ([, value]) => Number(value)),
  ]);
  expect(listed).toEqual(
    descriptors.map(({ name, parameters = {} }) => [
      name,
      ...Object.values(parameters).map((parameter) => parameter.default),
    ]),
  );
});

test("the docs have a formula for every measure whose function is exported, under the right name", () => {
  const exported = descriptors.filter(({ create }) => Object.values(measures).includes(create));
  expect(rowsIn(read("measures.md")).map(({ name, rest }) => [name, /`(\w+)\(/.exec(rest)[1]])).toEqual(
    exported.map(({ name, create }) => [name, create.name]),
  );
});
