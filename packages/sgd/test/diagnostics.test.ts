import { expectedShortfall } from "@riskbudget/measures";
import { stochasticGradient } from "@riskbudget/sgd";
import { expect, test } from "vitest";
import { factorModel, withExtra } from "./support.ts";

const measure = expectedShortfall(0.9);

test.each(["sampler", "scenarios"])(
  "with a %s, a measure's diagnostics come before the cause of a failure",
  (kind) => {
    const own = { code: "own-code", message: "Take care." };
    const { drawn, scenarios } = withExtra(() => 0);
    const solution = stochasticGradient({
      ...(kind === "sampler" ? drawn : { scenarios }),
      measure: { ...measure, warnings: undefined, diagnostics: () => [own] },
      draws: 1e4,
    });
    expect(solution).toMatchObject({ status: "no-solution", warnings: [own.message] });
    expect(solution.diagnostics).toEqual([
      own,
      { code: "constant-return", message: solution.message, assets: ["extra"], severity: "error" },
    ]);
  },
);

test("a short descent's warning has a code, and the option that puts it right", () => {
  const { warnings, diagnostics } = stochasticGradient({ ...factorModel(3).source, measure, draws: 9000 });
  expect(diagnostics).toEqual([{ code: "few-descent-steps", message: warnings[0], option: "draws" }]);
});
