import { readCovariance } from "@riskbudget/io";
import { allocate } from "@riskbudget/strategies";
import { largestDifference } from "@riskbudget/testing";
import { expect, test } from "vitest";

const TABLES = [
  {
    source: "Richard and Roncalli (2019), Table 1, equal budgets",
    triangle: `
      0.01
      0.0075 0.0225
      0.01 0.015 0.04
      0.015 0.0225 0.045 0.09`,
    weights: [0.4101, 0.2734, 0.1899, 0.1266],
    volatility: 0.1278,
    tolerance: 6e-5,
  },
  {
    source: "Richard and Roncalli (2019), Table 1, unequal budgets",
    triangle: `
      0.01
      0.0075 0.0225
      0.01 0.015 0.04
      0.015 0.0225 0.045 0.09`,
    budgets: [0.3, 0.3, 0.195, 0.205],
    weights: [0.4505, 0.3004, 0.1467, 0.1024],
    volatility: 0.1211,
    tolerance: 6e-5,
  },
  {
    source: "Richard and Roncalli (2019), Table 5",
    triangle: `
      0.0225
      0.003 0.04
      0.015 0.035 0.0625
      0.0225 0.024 0.06 0.09
      0.0075 0.008 0.00125 0.003 0.01`,
    weights: [0.224, 0.1651, 0.1203, 0.1051, 0.3854],
    volatility: 0.1188,
    tolerance: 6e-5,
  },
  {
    source: "Richard and Roncalli (2019), Table 10",
    triangle: `
      0.0225
      0.018 0.0256
      0.018615 0.0204 0.0289
      0.0189 0.02016 0.02295 0.0324
      0.018525 0.020672 0.022287 0.02565 0.0361
      0.0186 0.0208 0.02142 0.02412 0.0266 0.04
      0.0189 0.02016 0.023205 0.025704 0.029925 0.0336 0.0441`,
    weights: [0.1722, 0.159, 0.1478, 0.1383, 0.1317, 0.1286, 0.1223],
    volatility: 0.1523,
    tolerance: 6e-5,
  },
  {
    source: "Maillard, Roncalli and Teiletche (2010)",
    triangle: `
      0.01
      0.016 0.04
      0 0 0.09
      0 0 -0.06 0.16`,
    weights: [0.384, 0.192, 0.243, 0.182],
    tolerance: 0.00051,
  },
  {
    source: "Bai, Scheinberg and Tütüncü (2016)",
    triangle: `
      94.868
      33.75 445.642
      12.325 98.955 117.265
      -1.178 -7.901 0.503 5.46
      8.778 84.954 45.184 1.057 34.126`,
    weights: [0.125, 0.047, 0.083, 0.613, 0.132],
    tolerance: 0.00051,
  },
  {
    source: "Cetingoz and Guéant, asset budgets",
    triangle: `
      0.0449
      0.0396 0.0734
      0.0442 0.0543 0.0689
      0.0323 0.0357 0.0401 0.0531`,
    weights: [0.2786, 0.226, 0.2198, 0.2756],
    tolerance: 0.0001,
  },
];

test.each(TABLES)("$source is matched from its covariance", async (table) => {
  const contents = table.triangle.replace(/^\s+/gm, "").replaceAll(" ", ",");
  const { moments } = await readCovariance({ name: "table.csv", contents });
  const budgets = table.budgets && new Map(moments.assets.map((asset, i) => [asset, table.budgets[i]]));
  const solution = allocate({ mandate: { budgets } }, { moments });
  if (solution.status !== "optimal") throw new Error(solution.status);
  expect(largestDifference(solution.weights, table.weights)).toBeLessThan(table.tolerance);
  if (table.volatility) expect(Math.abs(solution.risk - table.volatility)).toBeLessThan(table.tolerance);
});
