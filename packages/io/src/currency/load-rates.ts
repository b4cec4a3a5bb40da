import type { Rates } from "./rates.ts";

/** Rates from pairs that are already in memory. The code is loaded only now, to keep the command's start quick. @internal */
export async function loadRates(...given: ConstructorParameters<typeof Rates>): Promise<Rates> {
  return new (await import("./rates.ts")).Rates(...given);
}
