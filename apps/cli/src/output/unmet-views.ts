import type { ViewConflict } from "@riskbudget/portfolios";
import { EXIT_BY_STATUS } from "../exit-codes.ts";

/** Ends a command whose views cannot be met as a solve ends. */
export function reportUnmet({ status, message }: ViewConflict): void {
  process.exitCode = EXIT_BY_STATUS[status];
  process.stderr.write(`${status}: ${message}\n`);
}
