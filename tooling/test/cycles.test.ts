import { repositoryRoot } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { importCycles } from "../cycles.ts";
import { repositoryWith } from "./support.ts";

test("no source files import one another in a cycle", () => {
  expect(importCycles(repositoryRoot)).toEqual([]);
});

test.each([
  'import { a } from "./a.ts";',
  'import type { A } from "./a.ts";',
  'import "./a";',
  'export * from "./a.ts";',
  'export type { A } from "./a.ts";',
  'type A = import("./a.ts").A;',
  'const view = <p onClick={() => import("./a.ts")}>It\'s late</p>;',
])("the check catches a cycle that `%s` closes", (source) => {
  const root = repositoryWith("apps/web", { "a.ts": 'import "./b.tsx";', "b.tsx": source });
  expect(importCycles(root)).toEqual(["apps/web/src/a.ts → apps/web/src/b.tsx → apps/web/src/a.ts"]);
});

test("it shows each cycle once, however long, and leaves out a file that only leads to one", () => {
  const root = repositoryWith("packages/io", {
    "a.ts": 'import "./in/b.ts";',
    "in/b.ts": 'import "./c.ts";',
    "in/c.ts": 'import "../a.ts";',
    "index.ts": 'import "./a.ts";',
    "self.ts": 'import "./self.ts";',
  });
  expect(importCycles(root).map((cycle) => cycle.replaceAll("packages/io/src/", ""))).toEqual([
    "a.ts → in/b.ts → in/c.ts → a.ts",
    "self.ts → self.ts",
  ]);
});

test("two routes to one file are no cycle, nor is an import in a comment or a string", () => {
  const root = repositoryWith("packages/io", {
    "a.ts": 'import "./b.ts"; import "./c.ts";',
    "b.ts": 'import "./c.ts";',
    "c.ts": `// import "./a.ts";\nconst text = 'import "./a.ts"';`,
  });
  expect(importCycles(root)).toEqual([]);
});
