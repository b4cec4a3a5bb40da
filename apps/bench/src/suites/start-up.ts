import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Random } from "@riskbudget/numerics";
import { COMMAND, runNode, scratchFolder } from "../command.ts";
import type { Finding, SuiteOptions } from "../suite.ts";
import { race } from "../timing.ts";

/** Daily prices of 20 stocks over 33 years. */
function writePrices(): string {
  const random = new Random(1);
  const prices = new Array<number>(20).fill(100);
  const lines = [`Date,${prices.map((_, i) => `A${i + 1}`).join(",")}`];
  for (let day = 0; day < 8313; day++) {
    const market = random.normal();
    for (let i = 0; i < prices.length; i++) prices[i] *= Math.exp(0.008 * (market + random.normal()));
    const date = new Date(Date.UTC(1990, 0, 1 + 7 * Math.floor(day / 5) + (day % 5)))
      .toISOString()
      .slice(0, 10);
    lines.push(`${date},${prices.map((price) => price.toFixed(3)).join(",")}`);
  }
  const file = join(scratchFolder(), "20-stocks-by-8313-days.csv");
  writeFileSync(file, `${lines.join("\n")}\n`);
  return file;
}

/** The built command from start to answer, against 3 × an empty Node process + 150 ms. */
export function* startUpSuite({ file = writePrices() }: SuiteOptions): Iterable<Finding> {
  const [solve, empty] = race([() => runNode([COMMAND, "solve", file]), () => runNode(["-e", "0"])], 15);
  const detail = `node -e 0 takes ${empty.toFixed(0)} ms`;
  yield { name: `solve ${basename(file)}`, value: solve, unit: "ms", atMost: 3 * empty + 150, detail };
}
