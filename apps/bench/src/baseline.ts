import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { rounded } from "@riskbudget/core";
import { InvalidArgumentError } from "commander";
import type { Finding } from "./finding.ts";

export const THIS_CHECKOUT: string = fileURLToPath(new URL("../../..", import.meta.url));

/** The URL from which to import a package, such as "portfolios", of a built checkout. */
export function packageIn(checkout: string, name: string): string {
  return pathToFileURL(join(checkout, "packages", name, "dist/index.js")).href;
}

export function checkedBaseline(folder: string): string {
  if (existsSync(new URL(packageIn(folder, "portfolios")))) return resolve(folder);
  throw new InvalidArgumentError("It is not a built checkout. Run npm run build in it first.");
}

/** A time as a share of the baseline's, with its target. Without a baseline it is the time alone. */
export function againstBaseline(name: string, [time, before]: readonly number[], atMost: number): Finding {
  if (before === undefined) return { name, value: time, unit: "ms", detail: "its target needs --baseline" };
  const detail = `${rounded(time, 3)} ms against ${rounded(before, 3)} ms`;
  return { name, value: time / before, unit: "× the baseline", atMost, detail };
}
