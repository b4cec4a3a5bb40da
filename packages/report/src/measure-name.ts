import { shortPercent } from "./format.ts";

export interface MeasureName {
  /** As in "ES 95%". A measure without a common name keeps its own. */
  readonly words: string;
  /** Set for an Expected Shortfall. */
  readonly level?: number;
  /** Whether the mean is removed from the losses first. */
  readonly demeaned: boolean;
}

const LEVELLED: Readonly<Record<string, string>> = { es: "ES", evar: "EVaR", cdar: "CDaR", edar: "EDaR" };

/** Reads a measure's name, such as "demeaned(es:0.95)". */
export function readMeasure(name: string): MeasureName {
  const inner = /^demeaned\((.*)\)$/.exec(name)?.[1];
  const [, kind, level] = /^(es|evar|cdar|edar):([\d.e-]+)$/.exec(inner ?? name) ?? [];
  const words = kind ? `${LEVELLED[kind]} ${shortPercent(Number(level))}` : (inner ?? name);
  return {
    words: inner === undefined ? words : `${words} about the mean`,
    level: kind === "es" ? Number(level) : undefined,
    demeaned: inner !== undefined,
  };
}

export const CLASSICAL_NAMES: Readonly<Record<"ew" | "gmv" | "mmv" | "msr", string>> = {
  ew: "Equal weights",
  gmv: "Minimum variance",
  mmv: "Mean–variance",
  msr: "Maximum Sharpe ratio",
};
