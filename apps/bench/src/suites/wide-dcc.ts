import { rounded } from "@riskbudget/core";
import { dccGjr } from "@riskbudget/models";
import { dccHistory } from "../dcc-history.ts";
import type { Finding } from "../finding.ts";

const TRUTH = { a: 0.02, b: 0.96 };
const TOLERANCES = { a: 0.003, b: 0.01 };

function withProcessorSeconds<Value>(action: () => Value): [Value, number] {
  const before = process.cpuUsage();
  const value = action();
  const { user, system } = process.cpuUsage(before);
  return [value, (user + system) / 1e6];
}

/** The composite likelihood on 500 assets, against the full one on 100 and half the rows. */
export function* wideDccSuite(): Iterable<Finding> {
  const [narrow, wide] = [dccHistory(100, 1260, TRUTH.a, TRUTH.b), dccHistory(500, 2520, TRUTH.a, TRUTH.b)];
  const [, full] = withProcessorSeconds(() => dccGjr({ likelihood: "full" }).fit(narrow));
  const [fit, composite] = withProcessorSeconds(() => dccGjr({ likelihood: "composite" }).fit(wide));
  yield {
    name: "composite fit of 500 × 2,520, over the full fit of 100 × 1,260",
    value: composite / full,
    unit: "×",
    atMost: 1,
    detail: `${rounded(composite, 3)} s of processor time against ${rounded(full, 3)} s`,
  };
  for (const name of ["a", "b"] as const) {
    yield {
      name: `error in ${name}`,
      value: Math.abs(fit[name] - TRUTH[name]),
      unit: "",
      atMost: TOLERANCES[name],
      detail: `${rounded(fit[name], 4)} for ${TRUTH[name]}`,
    };
  }
  const [, simulation] = withProcessorSeconds(() =>
    fit.simulate({ scenarios: 1000, horizon: 5, seed: 1 }).dispose(),
  );
  yield { name: "1,000 paths × 5 days of 500 assets", value: simulation, unit: "s" };
}
