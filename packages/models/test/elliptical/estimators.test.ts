import { estimateCovariance, gaussian, Scenarios } from "@riskbudget/models";
import { Random, symmetricEigen } from "@riskbudget/numerics";
import { hasOutsideData, outsideJson, outsideReturns, thrownBy } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

const SHRUNK = ["ledoit-wolf", "constant-correlation", "oas", "denoised"];
const estimate = (rows, covariance, options) =>
  estimateCovariance(Scenarios.fromReturns(rows, options), { covariance });
const matrixOf = (...given) => estimate(...given).moments.covariance;
const distance = (a, b) => Math.hypot(...a.flatMap((row, i) => row.map((entry, j) => entry - b[i][j])));
const expectSame = (a, b) => expect(distance(a, b)).toBeLessThan(1e-11 * Math.hypot(...b.flat()));
const average = (values) => values.reduce((total, value) => total + value) / values.length;

/** One factor, with the loading that `loading` gives each asset, and variances of 1e-4. */
function factorRows(count, size, loading) {
  const random = new Random(7);
  return Array.from({ length: count }, () => {
    const factor = random.normal();
    return Array.from(
      { length: size },
      (_, i) => 0.01 * (loading(i) * factor + Math.sqrt(1 - loading(i) ** 2) * random.normal()),
    );
  });
}

describe("estimateCovariance", () => {
  it.skipIf(!hasOutsideData()).each(["oas", "gerber"])("gives skfolio's %s", (name) => {
    const { rows } = outsideReturns("stocks-20.csv", 1260);
    const peer = outsideJson("reference/peer-portfolios.json").cases.find(
      (one) => one.name === `cov-${name}`,
    );
    expectSame(matrixOf(rows, name), peer.covariance);
    expect(estimate(rows, name).shrinkage ?? 0).toBeCloseTo(peer.shrinkage ?? 0, 12);
  });

  it("shrinks diag(9, 1) over 8 rows by (82 + 100) / (9·32) under oas", () => {
    const rows = [0, 1, 2, 3, 4, 5, 6, 7].map((t) => [t % 2 ? 0.03 : -0.03, t % 4 < 2 ? 0.01 : -0.01]);
    const shrinkage = 182 / 288;
    expect(estimate(rows, "oas").shrinkage).toBeCloseTo(shrinkage, 12);
    expectSame(matrixOf(rows, "oas"), [
      [(9 - 4 * shrinkage) * 1e-4, 0],
      [0, (1 + 4 * shrinkage) * 1e-4],
    ]);
  });

  it("counts Gerber's moves: two together, one apart, two alone and one of neither", () => {
    const rows = [
      [1, 1],
      [-1, -1],
      [1, -1],
      [-1, 0],
      [0, 1],
      [0, 0],
    ].map((row) => row.map((x) => x / 100));
    const variance = 4e-4 / 6;
    expectSame(matrixOf(rows, "gerber"), [
      [variance, variance / 5],
      [variance / 5, variance],
    ]);
  });

  it("follows Ledoit and Wolf's appendix towards constant correlation", () => {
    const rows = factorRows(60, 5, (i) => 0.9 - 0.42 * i).map((row) => row.map((x, i) => x * (i + 1)));
    const all = [0, 1, 2, 3, 4];
    const x = all.map((i) => rows.map((row) => row[i] - average(rows.map((other) => other[i]))));
    const mean = (term) => average(rows.map((_, t) => term(t)));
    const sum = (term) => 25 * average(all.flatMap((i) => all.map((j) => term(i, j))));
    const s = all.map((i) => all.map((j) => mean((t) => x[i][t] * x[j][t])));
    const r = sum((i, j) => (i === j ? 0 : s[i][j] / Math.sqrt(s[i][i] * s[j][j]))) / 20;
    const f = (i, j) => (i === j ? s[i][i] : r * Math.sqrt(s[i][i] * s[j][j]));
    const pi = (i, j) => mean((t) => (x[i][t] * x[j][t] - s[i][j]) ** 2);
    const theta = (i, j) =>
      Math.sqrt(s[j][j] / s[i][i]) * mean((t) => (x[i][t] ** 2 - s[i][i]) * (x[i][t] * x[j][t] - s[i][j]));
    const rho = sum((i, j) => (i === j ? pi(i, i) : (r / 2) * (theta(i, j) + theta(j, i))));
    const delta = (sum(pi) - rho) / sum((i, j) => (f(i, j) - s[i][j]) ** 2) / 60;
    expect(delta * (1 - delta)).toBeGreaterThan(0);
    expect(estimate(rows, "constant-correlation").shrinkage).toBeCloseTo(delta, 12);
    expectSame(
      matrixOf(rows, "constant-correlation"),
      all.map((i) => all.map((j) => delta * f(i, j) + (1 - delta) * s[i][j])),
    );
  });

  it("denoises a planted factor to the matrix that power iteration gives, nearer the truth", () => {
    const rows = factorRows(120, 40, () => 0.6);
    const sample = matrixOf(rows, "sample");
    const spreads = sample.map((row, i) => Math.sqrt(row[i]));
    let [vector, value] = [spreads, 0];
    for (let step = 0; step < 60; step++) {
      const image = sample.map(
        (row, i) => 40 * average(row.map((c, j) => (c * vector[j]) / spreads[i] / spreads[j])),
      );
      value = Math.hypot(...image);
      vector = image.map((entry) => entry / value);
    }
    const noise = (40 - value) / 39;
    const cleaned = (i, j) => (value - noise) * vector[i] * vector[j] + (i === j ? noise : 0);
    const found = estimate(rows, "denoised");
    expect(found.components).toBe(1);
    expectSame(
      found.moments.covariance,
      spreads.map((a, i) =>
        spreads.map((b, j) => (a * b * cleaned(i, j)) / Math.sqrt(cleaned(i, i) * cleaned(j, j))),
      ),
    );
    const truth = spreads.map((a, i) => spreads.map((b, j) => a * b * (i === j ? 1 : 0.36)));
    expect(distance(found.moments.covariance, truth)).toBeLessThan(0.8 * distance(sample, truth));
    expect(
      estimate(
        factorRows(120, 40, () => 0),
        "denoised",
      ).components,
    ).toBe(0);
  });

  it.each(["constant-correlation", "gerber", "denoised"])("keeps the variances under %s", (name) => {
    for (const size of [1, 2, 6]) {
      const rows = factorRows(50, size, () => 0.5).map((row) => row.map((x, i) => x / 5 ** i));
      const sample = matrixOf(rows, "sample");
      for (const [i, row] of matrixOf(rows, name).entries()) expect(row[i] / sample[i][i]).toBeCloseTo(1, 12);
    }
  });

  it.each(SHRUNK)("is positive definite with more assets than rows under %s", (name) => {
    for (const count of [4, 12]) {
      const matrix = matrixOf(
        factorRows(count, 30, (i) => i / 40),
        name,
      );
      expect(symmetricEigen(Float64Array.from(matrix.flat()), 30).values[29]).toBeGreaterThan(1e-8);
    }
  });

  it("takes a probability as a repeated row under gerber, and refuses it where it cannot", () => {
    const rows = factorRows(30, 3, () => 0.5);
    const probabilities = rows.map((_, t) => (t === 0 ? 3 : 1) / 32);
    expectSame(matrixOf(rows, "gerber", { probabilities }), matrixOf([rows[0], rows[0], ...rows], "gerber"));
    for (const name of SHRUNK)
      expect(thrownBy(() => estimate(rows, name, { probabilities })).code).toBe("unequal-probabilities");
  });

  it("names short, constant and collinear histories", () => {
    const rows = factorRows(30, 3, () => 0.5);
    const repeated = rows.map((row) => [...row, row[0]]);
    const codeOf = (...given) => thrownBy(() => estimate(...given)).code;
    for (const name of [...SHRUNK, "gerber"]) {
      expect(codeOf(rows.slice(0, 2), name)).toBe("short-history");
      expect(
        codeOf(
          rows.map((row) => [...row, 0.001]),
          name,
        ),
      ).toBe("constant-series");
    }
    expect(
      codeOf(
        factorRows(5, 8, () => 0.5),
        "sample",
      ),
    ).toBe("short-history");
    for (const name of ["sample", "gerber"]) expect(codeOf(repeated, name)).toBe("collinear-assets");
    for (const name of SHRUNK)
      expect(estimate(repeated, name).diagnostics).toMatchObject([
        { code: "collinear-assets", assets: ["asset 4"] },
      ]);
  });

  it.each([...SHRUNK, "gerber"])("is what the model gaussian fits under %s", (covariance) => {
    const rows = factorRows(30, 3, () => 0.5);
    const fit = gaussian({ covariance }).fit(Scenarios.fromReturns(rows));
    expect([fit.estimator, fit.forecastCovariance]).toEqual([covariance, matrixOf(rows, covariance)]);
  });
});
