import { InputError, quote, type RiskMeasure, suggestion } from "@riskbudget/core";
import { entropicValueAtRisk } from "./entropic-value-at-risk.ts";
import { expectedShortfall } from "./expected-shortfall.ts";
import { power } from "./power.ts";
import { volatility } from "./volatility.ts";
import { worst } from "./worst.ts";

/** A measure that has a name. With a `parameter`, that is the default for the number after the colon. */
interface NamedMeasure {
  readonly make: (parameter: number) => RiskMeasure;
  readonly parameter?: number;
}

const MEASURES: Readonly<Record<string, NamedMeasure>> = {
  es: { make: expectedShortfall, parameter: 0.95 },
  evar: { make: entropicValueAtRisk, parameter: 0.95 },
  power: { make: power, parameter: 0.5 },
  worst: { make: worst },
  volatility: { make: volatility },
};

/** What other tools call the same measures. */
const ALIASES: Readonly<Record<string, string>> = {
  cvar: "es",
  "expected-shortfall": "es",
  std: "volatility",
};

/** Every name that `parseMeasure` knows, with its default parameter: "es:0.95", "worst", … */
export function measureNames(): string[] {
  return Object.entries(MEASURES).map(([name, { parameter }]) => (parameter ? `${name}:${parameter}` : name));
}

/** The measure that a text such as "es:0.95" or "volatility" names. */
export function parseMeasure(text: string): RiskMeasure {
  const [typed, ...parameters] = text.split(":").map((part) => part.trim());
  const lower = typed.toLowerCase();
  const name = Object.hasOwn(ALIASES, lower) ? ALIASES[lower] : lower;
  if (name === "var") {
    throw new InputError(
      "not-convex",
      "Value at Risk is not convex, so its risk budgeting portfolio may not exist or be unique, and cannot be proven. Use Expected Shortfall (es:0.95), the average loss beyond VaR; its result reports VaR too.",
    );
  }
  if (!Object.hasOwn(MEASURES, name)) {
    throw new InputError(
      "unknown-measure",
      `Unknown measure ${quote(typed)}. ${suggestion(typed, Object.keys(MEASURES))}`,
    );
  }
  const { make, parameter } = MEASURES[name];
  if (parameters.length === 0) return make(parameter ?? Number.NaN);
  if (parameter === undefined) {
    throw new InputError(
      "invalid-measure",
      `The measure ${name} takes no parameter, but ${quote(text)} gives one.`,
    );
  }
  if (parameters.length > 1 || !/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(parameters[0])) {
    throw new InputError(
      "invalid-measure",
      `${quote(text)} needs one number after the colon, as in ${name}:${parameter}.`,
    );
  }
  return make(Number(parameters[0]));
}
