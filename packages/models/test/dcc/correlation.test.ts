import { Random } from "@riskbudget/numerics";
import { largestDifference, largestRelativeDifference } from "@riskbudget/testing";
import { expect, test } from "vitest";
import { correlationObjective, withTarget } from "../../src/dcc/correlation.ts";
import { javaScriptKernel } from "../../src/dcc/javascript-kernel.ts";
import type { CorrelationKernel } from "../../src/dcc/kernel.ts";
import { factorisingPath, summingPath } from "../../src/dcc/shock-paths.ts";
import { webAssemblyKernel } from "../../src/dcc/webassembly-kernel.ts";
import { differences } from "../support.ts";

function shocksOf(size: number, periods: number) {
  const random = new Random(size);
  const market = Float64Array.from({ length: periods }, () => random.normal());
  return withTarget(
    Array.from({ length: size }, () => market.map((move) => 0.6 * move + 0.8 * random.normal())),
  );
}

test.each([
  [2, 101],
  [3, 102],
  [6, 103],
  [11, 200],
])("with %d assets and %d periods, both kernels agree, and with finite differences", (size, periods) => {
  const shocks = shocksOf(size, periods);
  const plain = correlationObjective(javaScriptKernel(shocks));
  const { evaluate } = correlationObjective(webAssemblyKernel(shocks) as CorrelationKernel);
  const point = [0.04, 0.9];
  const [fast, slow] = [evaluate(point), plain.evaluate(point)];
  expect(
    largestRelativeDifference([fast.value, ...fast.gradient], [slow.value, ...slow.gradient]),
  ).toBeLessThan(1e-11);
  expect(
    largestRelativeDifference(
      fast.gradient,
      differences(point, (p) => evaluate(p).value),
    ),
  ).toBeLessThan(1e-6);
});

test("for two assets the likelihood is that of the bivariate normal", () => {
  const shocks = shocksOf(2, 150);
  const [a, b] = [0.1, 0.8];
  let proxy = Array.from(shocks.target);
  let expected = 0;
  for (const [period, x] of shocks.series[0].entries()) {
    const y = shocks.series[1][period];
    const rho = proxy[1] / Math.sqrt(proxy[0] * proxy[2]);
    expected += 0.5 * (Math.log(1 - rho ** 2) + (x * x - 2 * rho * x * y + y * y) / (1 - rho ** 2));
    proxy = [x * x, x * y, y * y].map((news, k) => (1 - a - b) * shocks.target[k] + a * news + b * proxy[k]);
  }
  expect(correlationObjective(javaScriptKernel(shocks)).evaluate([a, b]).value).toBeCloseTo(expected, 9);
});

test.each([undefined, 8])(
  "both ways to draw a path give it the same dynamics (degrees of freedom: %s)",
  (freedom) => {
    const fit = {
      a: 0.3,
      b: 0.5,
      target: Float64Array.of(1, -0.3, 1),
      next: Float64Array.of(2, 1.2, 1),
      logLikelihood: 0,
      converged: true,
    };
    const innovations = freedom
      ? ({ kind: "student-t", degreesOfFreedom: freedom } as const)
      : ({ kind: "normal" } as const);
    const paths = 100_000;
    const [summed, factorised] = [summingPath(fit, 2, freedom, 4), factorisingPath(fit, 2, innovations)].map(
      (path) => {
        const random = new Random(1);
        const shock = new Float64Array(2);
        // The last step's variance and correlation, and how far that correlation follows the first step's sign.
        const means = [0, 0, 0];
        for (let k = 0; k < paths; k++) {
          path(0, shock, random);
          const together = Math.sign(shock[0] * shock[1]);
          for (let step = 1; step < 4; step++) path(step, shock, random);
          means[0] += shock[0] ** 2 / paths;
          means[1] += (shock[0] * shock[1]) / paths;
          means[2] += (together * shock[0] * shock[1]) / paths;
        }
        return means;
      },
    );
    expect(Math.abs(summed[0] - 1)).toBeLessThan(0.02);
    // With correlations that ignored the path it would be E[sign]·E[zz], about 0.6 × 0.25.
    expect(summed[2]).toBeGreaterThan(0.6 * summed[1] + 0.03);
    expect(largestDifference(summed, factorised)).toBeLessThan(0.02);
  },
);
