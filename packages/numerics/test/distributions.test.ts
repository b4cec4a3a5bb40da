import { expect, test } from "vitest";
import { normalCdf, normalQuantile } from "../src/distributions/index.ts";

// The quantiles are scipy's.
test.each([
  [1e-40, -13.31092137142517],
  [1e-12, -7.034483825301131],
  [0.3, -0.5244005127080409],
  [0.95, 1.6448536269514722],
])("the normal quantile of %d is %d, and back", (probability, quantile) => {
  expect(normalQuantile(probability) / quantile).toBeCloseTo(1, 14);
  expect(normalCdf(quantile) / probability).toBeCloseTo(1, 12);
});
