import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { promisedLines } from "../manual/examples.ts";
import { compileAndRun, newProject, tarballs } from "./project.ts";

test("a program written for 0.1.0 still compiles, and prints what it did", async () => {
  const source = readFileSync(new URL("fixtures/program-0.1.0.ts", import.meta.url), "utf8");
  const project = newProject();
  await project.install(...tarballs("portfolios"));
  expect(await compileAndRun(project, source)).toEqual(promisedLines(source));
});
