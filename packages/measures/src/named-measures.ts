import { InputError, quote, type RiskMeasure, suggestion } from "@riskbudget/core";
import { expectedShortfallRange } from "./deviations/expected-shortfall-range.ts";
import { giniMeanDifference } from "./deviations/gini.ts";
import { meanAbsoluteDeviation } from "./deviations/mean-absolute-deviation.ts";
import { semideviation } from "./deviations/semideviation.ts";
import { volatility } from "./deviations/volatility.ts";
import { dualPower } from "./distortions/dual-power.ts";
import { exponential } from "./distortions/exponential.ts";
import { power } from "./distortions/power.ts";
import { wang } from "./distortions/wang.ts";
import { averageDrawdown } from "./drawdowns/average-drawdown.ts";
import { conditionalDrawdownAtRisk } from "./drawdowns/conditional-drawdown-at-risk.ts";
import { entropicDrawdownAtRisk } from "./drawdowns/entropic-drawdown-at-risk.ts";
import { maxDrawdown } from "./drawdowns/max-drawdown.ts";
import { ulcerIndex } from "./drawdowns/ulcer-index.ts";
import { entropicValueAtRisk } from "./entropic-value-at-risk.ts";
import { expectedShortfall } from "./expected-shortfall.ts";
import { expectile } from "./expectile.ts";
import { higherMoment } from "./higher-moment.ts";
import { lowerPartialMoment } from "./lower-partial-moment.ts";
import { worst } from "./worst.ts";

/** A measure that has a name. It takes as many numbers, each after a colon, as it has `defaults`. */
interface NamedMeasure {
  readonly make: (...parameters: number[]) => RiskMeasure;
  readonly defaults?: readonly number[];
}

const MEASURES: Readonly<Record<string, NamedMeasure>> = {
  es: { make: expectedShortfall, defaults: [0.95] },
  evar: { make: entropicValueAtRisk, defaults: [0.95] },
  "higher-moment": { make: higherMoment, defaults: [0.8, 2] },
  expectile: { make: expectile, defaults: [0.9] },
  worst: { make: worst },
  lpm: { make: lowerPartialMoment, defaults: [2] },
  power: { make: power, defaults: [0.5] },
  wang: { make: wang, defaults: [1] },
  "dual-power": { make: dualPower, defaults: [5] },
  exponential: { make: exponential, defaults: [10] },
  volatility: { make: volatility },
  mad: { make: meanAbsoluteDeviation },
  semideviation: { make: semideviation },
  gini: { make: giniMeanDifference },
  "es-range": { make: expectedShortfallRange, defaults: [0.95] },
  "max-drawdown": { make: maxDrawdown },
  "average-drawdown": { make: averageDrawdown },
  cdar: { make: conditionalDrawdownAtRisk, defaults: [0.95] },
  edar: { make: entropicDrawdownAtRisk, defaults: [0.95] },
  ulcer: { make: ulcerIndex },
};

/** What other tools call the same measures. */
const ALIASES: Readonly<Record<string, string>> = {
  cvar: "es",
  "expected-shortfall": "es",
  std: "volatility",
};

/** Names of quantiles, which are not convex, each with what to use in its place. */
const NOT_CONVEX: Readonly<Record<string, readonly [what: string, instead: string]>> = {
  var: [
    "Value at Risk",
    "Expected Shortfall (es:0.95), the average loss beyond VaR; its result reports VaR too",
  ],
  dar: ["Drawdown at Risk", "cdar:0.95, the average drawdown beyond it"],
};

/** Every name that `parseMeasure` knows, with its default parameter: "es:0.95", "worst", … */
export function measureNames(): string[] {
  return Object.values(MEASURES).map(({ make, defaults = [] }) => make(...defaults).name);
}

/** The measure of a name as it was typed, with its entry's own name. */
export function findMeasure(typed: string): NamedMeasure & { readonly name: string } {
  const lower = typed.toLowerCase().replace(/^value-at-risk$/, "var");
  const name = Object.hasOwn(ALIASES, lower) ? ALIASES[lower] : lower;
  if (Object.hasOwn(MEASURES, name)) return { name, ...MEASURES[name] };
  if (Object.hasOwn(NOT_CONVEX, name)) {
    const [what, instead] = NOT_CONVEX[name];
    throw new InputError(
      "not-convex",
      `${what} is not convex, so its risk budgeting portfolio may not exist or be unique, and cannot be proven. Use ${instead}.`,
    );
  }
  const advice =
    name === "variance" ? 'Use "volatility", its square root.' : suggestion(typed, Object.keys(MEASURES));
  throw new InputError("unknown-measure", `Unknown measure ${quote(typed)}. ${advice}`);
}
