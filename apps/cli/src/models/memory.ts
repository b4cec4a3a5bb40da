import { totalmem } from "node:os";
import { InputError, rounded } from "@riskbudget/core";
import type { NamedFit } from "@riskbudget/models";

const gigabytes = (bytes: number): string => `${rounded(bytes / 1e9, 3)} GB`;

/** The same fit, but that it refuses a simulation too large for the machine, which would run until it was killed. */
export function withinMemory(fit: NamedFit): NamedFit {
  if (fit.exhaustive) return fit;
  const available = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return {
    ...fit,
    simulate(options) {
      const needed = Float64Array.BYTES_PER_ELEMENT * options.scenarios * fit.assets.length;
      if (needed <= available) return fit.simulate(options);
      throw new InputError(
        "too-large",
        `${options.scenarios} scenarios take ${gigabytes(needed)}, and this machine has ${gigabytes(available)} of memory. Ask for fewer.`,
      );
    },
  };
}
