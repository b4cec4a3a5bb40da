import { basename } from "node:path";
import { rounded } from "@riskbudget/core";
import type { Finding } from "../finding.ts";
import { runStudy, studyInput } from "../paper-study.ts";
import type { SuiteOptions } from "../suite.ts";

/** The paper's study through the built command, on two workers and then on one. */
export function* backtestSuite({ file }: SuiteOptions): Iterable<Finding> {
  const input = studyInput(file);
  const two = runStudy([...input, "--workers", "2"]);
  const strategies: { periods: number; failures: unknown[] }[] = Object.values(
    JSON.parse(two.json).strategies,
  );
  const failures = strategies.reduce((total, strategy) => total + strategy.failures.length, 0);
  const work = `${strategies.length} portfolios × ${strategies[0].periods} dates, ${failures} failed`;
  yield {
    name: `${basename(input[0])}, 2 workers`,
    value: two.seconds,
    unit: "s",
    atMost: 90,
    detail: `${work}; ${rounded(two.processorSeconds, 3)} s of CPU`,
  };
  yield { name: "peak memory", value: two.megabytes, unit: "MB", atMost: 1000 };
  const one = runStudy([...input, "--workers", "1"]);
  if (one.json !== two.json) throw new Error("One worker and two gave different results.");
  yield {
    name: "2 workers against 1, with the same result",
    value: one.seconds / two.seconds,
    unit: "× as fast",
    atLeast: 1.7,
    detail: `1 worker takes ${rounded(one.seconds, 3)} s, and ${rounded(one.processorSeconds, 3)} s of CPU`,
  };
}
