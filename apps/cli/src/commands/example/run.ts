import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { InputError, printable } from "@riskbudget/core";
import { writeFileWhole } from "@riskbudget/io/node";
import { print } from "../../output/standard-streams.ts";
import { runSolve } from "../solve/run.ts";

export interface ExampleOptions {
  readonly save?: string;
}

// The build puts this module directly in dist/.
const PRICES = fileURLToPath(new URL("../examples/simulated-prices.csv", import.meta.url));

export async function runExample({ save }: ExampleOptions): Promise<void> {
  if (save !== undefined) return savePrices(save);
  await print(["Example on simulated prices, not market data. For your own: riskbudget solve --help\n\n"]);
  await runSolve([PRICES], {});
}

/** Made-up prices must never take the place of someone's real ones. */
async function savePrices(path: string): Promise<void> {
  const prices = readFileSync(PRICES);
  if (!existsSync(path)) return writeFileWhole(path, prices);
  throw new InputError(
    "cannot-write",
    `Cannot write "${printable(path)}": it exists already. Choose another name for the example's prices.`,
  );
}
