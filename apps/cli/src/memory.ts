import { totalmem } from "node:os";
import type { Scenarios } from "@riskbudget/core";
import { ScenarioCache } from "@riskbudget/strategies";

/** A container may have less than its machine. */
export const machineMemory = (): number =>
  Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);

/** Where a command fits and simulates, within the machine's memory. */
export const cacheFor = (history: Scenarios, factors?: Scenarios): ScenarioCache =>
  new ScenarioCache(history, { factors, maxBytes: machineMemory() });
