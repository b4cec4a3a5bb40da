import { fileURLToPath } from "node:url";
import type { Command } from "commander";

export function declareExample(program: Command): void {
  program
    .command("example")
    .description("solve a small bundled file of simulated prices")
    .action(async () => {
      const { runSolve } = await import("../solve/run.ts");
      // The build puts this module directly in dist/.
      const file = fileURLToPath(new URL("../examples/simulated-prices.csv", import.meta.url));
      process.stdout.write(
        "Example on simulated prices, not market data. For your own: riskbudget solve --help\n\n",
      );
      await runSolve([file], {});
    });
}
