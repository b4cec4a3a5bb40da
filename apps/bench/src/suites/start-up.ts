import { basename } from "node:path";
import { COMMAND, runNode } from "../command.ts";
import type { Finding } from "../finding.ts";
import { writePrices } from "../price-file.ts";
import type { SuiteOptions } from "../suite.ts";
import { race } from "../timing.ts";

/** The built command from start to answer, against 3 × an empty Node process + 150 ms. */
export function* startUpSuite({ file = writePrices() }: SuiteOptions): Iterable<Finding> {
  const [solve, empty] = race([() => runNode([COMMAND, "solve", file]), () => runNode(["-e", "0"])], 15);
  const detail = `node -e 0 takes ${empty.toFixed(0)} ms`;
  yield { name: `solve ${basename(file)}`, value: solve, unit: "ms", atMost: 3 * empty + 150, detail };
}
