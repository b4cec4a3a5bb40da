import { runDocExample } from "@riskbudget/testing";
import { expect, test } from "vitest";

test("the backend in the guide compiles and passes the conformance suite", async () => {
  const { printed } = await runDocExample("docs/adding-a-backend.md", "packages/solver-highs");
  expect(printed).toEqual([expect.stringMatching(/^\d\d cases passed$/)]);
});

test.each(["highs", "glpk", "simplex"])(
  "the example in solver-%s's README prints what it says",
  async (name) => {
    const { printed } = await runDocExample(`packages/solver-${name}/README.md`);
    expect(printed).toEqual(["12 1.5"]);
  },
);
