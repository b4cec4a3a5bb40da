import { gaussian, Scenarios, studentT } from "@riskbudget/models";
import { Random } from "@riskbudget/numerics";
import { expect, test } from "vitest";

/** Two independent assets; the second's standard normal draws go through `shape`. */
function pair(shape: (draw: number, row: number) => number, count = 400): Scenarios {
  const random = new Random(1);
  const rows = Array.from({ length: count }, (_, row) => [
    0.02 * random.normal(),
    shape(random.normal(), row),
  ]);
  return Scenarios.fromReturns(rows, { assets: ["A", "B"] });
}

test("Ledoit–Wolf says when it inflates the volatility of a calm asset", () => {
  const model = gaussian({ covariance: "ledoit-wolf" });
  expect(model.fit(pair((draw) => 0.015 * draw)).warnings).toEqual([]);
  const history = pair((draw) => 2e-4 * draw);
  const { forecastCovariance, warnings } = model.fit(history);
  const ratio = Math.sqrt(forecastCovariance[1][1]) / history.spreads[1];
  expect(ratio).toBeGreaterThan(5);
  expect(warnings).toEqual([
    expect.stringContaining(`"B" is far from that of the sample: ${Number(ratio.toPrecision(3))} times`),
  ]);
});

test("a Student-t says when scattered stale prices shrink a volatility", () => {
  const model = studentT({ degreesOfFreedom: 4 });
  expect(model.fit(pair((draw) => 0.015 * draw)).warnings).toEqual([]);
  const { warnings } = model.fit(pair((draw, row) => (row % 4 ? 0 : 0.02 * draw)));
  expect(warnings).toEqual([expect.stringMatching(/"B" is far from that of the sample: 0\./)]);
});

test.each([
  [gaussian(), 0.2, 0.31],
  [studentT({ degreesOfFreedom: 6 }), 0.1, 0.2],
])("model %# says when it draws more than a total loss, unless the history has them", (model, calm, wild) => {
  const warningsAt = (volatility: number) => model.fit(pair((draw) => volatility * draw, 100)).warnings;
  expect(warningsAt(calm)).toEqual([]);
  expect(warningsAt(wild)).toEqual([expect.stringContaining('"B" loses more than 100%')]);
  expect(warningsAt(1000)).toEqual([]);
});
