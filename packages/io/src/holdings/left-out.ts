import {
  type Diagnostic,
  type InputError,
  inputError,
  joinWords,
  mention,
  phrase,
  quote,
  roundedPercent,
  suggestion,
  warning,
} from "@riskbudget/core";
import type { LeftOutHolding } from "./holdings.ts";

const REASONS: Readonly<Record<LeftOutHolding["reason"], string>> = {
  cash: "as cash",
  derivative: "as derivatives, whose risk may be far above their value",
  "no-ticker": "for want of a ticker",
  "no-amount": "for want of a number",
  unpriced: "for want of prices",
};

/** The largest first: `"A" (2%) and "B" (1%), together 3% of the whole`. */
function described(rows: readonly LeftOutHolding[]): string {
  const sorted = rows.toSorted((a, b) => Math.abs(b.share ?? 0) - Math.abs(a.share ?? 0));
  const one = rows.length === 1;
  const names = sorted.map(({ name, share }) =>
    share === undefined
      ? quote(name)
      : `${quote(name)} (${roundedPercent(share)}${one ? " of the whole" : ""})`,
  );
  if (one || rows.every(({ share }) => share === undefined)) return joinWords(names);
  const total = rows.reduce((sum, { share = 0 }) => sum + share, 0);
  return `${joinWords(names)}, together ${roundedPercent(total)} of the whole`;
}

export function leftOutWarnings(file: string, leftOut: readonly LeftOutHolding[]): Diagnostic[] {
  return Object.entries(REASONS).flatMap(([reason, words]) => {
    const rows = leftOut.filter((row) => row.reason === reason);
    if (rows.length === 0) return [];
    const assets = rows.map(({ name }) => name);
    return warning("holdings-left-out", `${file}: left out ${words}: ${described(rows)}.`, { assets });
  });
}

export function unpricedError(
  file: string,
  rows: readonly LeftOutHolding[],
  assets: readonly string[],
): InputError {
  const [one, them] = [rows.length === 1, rows.length === 1 ? "it" : "them"];
  const advice = one ? ` ${suggestion(rows[0].name, assets)}` : "";
  return inputError(
    "unknown-asset",
    phrase`Unknown asset${one ? "" : "s"} in ${file}: there are no prices for ${described(rows)}.${advice} Add prices for ${them}, or ${mention("unpriced", "drop", "give")} to leave ${them} out.`,
    { assets: rows.map(({ name }) => name) },
  );
}
