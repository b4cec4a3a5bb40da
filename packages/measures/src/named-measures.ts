import {
  allows,
  InputError,
  inputError,
  type MeasureDescriptor,
  quote,
  type RiskMeasure,
  show,
  suggestion,
  wantedBy,
} from "@riskbudget/core";
import { diagnosticsFrom } from "./diagnostics.ts";
import { MEASURES } from "./measure-list.ts";
import { checkMeasure } from "./parameter.ts";

type Quantile = readonly [what: string, instead: string];

const VALUE_AT_RISK: Quantile = [
  "Value at Risk",
  "Expected Shortfall (es:0.95), the average loss beyond VaR; its result reports VaR too",
];

/** Names of quantiles, which are not convex, each with what to use in its place. */
const NOT_CONVEX: Readonly<Record<string, Quantile>> = {
  var: VALUE_AT_RISK,
  "value-at-risk": VALUE_AT_RISK,
  dar: ["Drawdown at Risk", "cdar:0.95, the average drawdown beyond it"],
};

/** Every name that `parseMeasure` knows, with its default parameter: "es:0.95", "worst", … */
export function measureNames(): string[] {
  return MEASURES.list().map((descriptor) => createMeasure(descriptor, defaultsOf(descriptor)).name);
}

/**
 * Gives a measure of your own a name, which `parseMeasure` and strategies then read, also in mixtures. Only the
 * calling thread learns of it.
 */
export function registerMeasure(descriptor: MeasureDescriptor): void {
  const fault = textFault(descriptor);
  if (fault) throw new InputError("invalid-descriptor", `To be registered, the measure ${fault}.`);
  MEASURES.register(descriptor, "create");
}

/** What would keep a measure from being written as text. The registry checks the rest of a descriptor. */
function textFault(descriptor: MeasureDescriptor): string | undefined {
  for (const name of [descriptor?.name, descriptor?.aliases ?? []].flat()) {
    if (name === "demeaned" || Object.hasOwn(NOT_CONVEX, name))
      return `needs another name than ${quote(name)}, which is reserved`;
  }
  for (const [name, parameter] of Object.entries(descriptor?.parameters ?? {})) {
    if (!["number", "integer", "level"].includes(parameter?.type))
      return `needs the type number, integer or level for its parameter ${quote(name)}`;
    if (parameter.default === undefined) return `needs a default for its parameter ${quote(name)}`;
  }
  return undefined;
}

/** The descriptor for a name or an alias, in any case. */
export function findMeasure(typed: string): MeasureDescriptor {
  const name = typed.toLowerCase();
  const descriptor = MEASURES.find(name);
  if (descriptor) return descriptor;
  if (Object.hasOwn(NOT_CONVEX, name)) {
    const [what, instead] = NOT_CONVEX[name];
    throw inputError(
      "not-convex",
      `${what} is not convex, so its risk budgeting portfolio may not exist or be unique, and cannot be proven. Use ${instead}.`,
      { option: "measure" },
    );
  }
  throw inputError("unknown-measure", `Unknown measure ${quote(typed)}. ${adviceOn(name)}`, {
    option: "measure",
  });
}

/** A slip may be one for an alias, and may have its level run on, as in cvar95. */
function adviceOn(typed: string): string {
  if (typed === "variance") return 'Use "volatility", its square root.';
  const [, stem = typed, digits] = /^(.*?[a-z])[ _@(-]*(\d[\d.]*)%?\)?$/.exec(typed) ?? [];
  if (Object.hasOwn(NOT_CONVEX, stem))
    return `${NOT_CONVEX[stem][0]} is not convex. Use ${NOT_CONVEX[stem][1]}.`;
  const near = MEASURES.nearest(stem);
  if (!near)
    return suggestion(
      typed,
      MEASURES.list().map(({ name }) => name),
    );
  const [first] = Object.values(near.parameters ?? {});
  if (digits === undefined || first === undefined) return `Did you mean ${quote(near.name)}?`;
  const isPercent = first.type === "level" && Number(digits) >= 1;
  return `Did you mean ${quote(`${near.name}:${isPercent ? `0.${digits.replace(/^\d(?!\d)/, "0$&").replace(".", "")}` : digits}`)}?`;
}

export function defaultsOf({ parameters = {} }: MeasureDescriptor): number[] {
  return Object.values(parameters).map((parameter) => Number(parameter.default));
}

/** The measure with a value for each parameter. Its `name` parses back to the same measure. */
export function createMeasure(descriptor: MeasureDescriptor, values: readonly number[]): RiskMeasure {
  // A built-in measure's function says why a value is wrong, which its range cannot, so it goes first.
  const builtIn = MEASURES.isRegistered(descriptor) ? undefined : descriptor.create(...values);
  checkRanges(descriptor, values);
  return builtIn ?? renamed(descriptor.create(...values), [descriptor.name, ...values].join(":"));
}

function checkRanges({ name, parameters = {} }: MeasureDescriptor, values: readonly number[]): void {
  for (const [k, parameter] of Object.values(parameters).entries()) {
    if (allows(parameter, values[k])) continue;
    const { label, type, code = type === "level" ? "invalid-level" : "invalid-measure" } = parameter;
    throw inputError(
      code,
      `The ${label} of ${name} must be ${wantedBy(parameter)}, not ${show(values[k])}.`,
      { option: "measure" },
    );
  }
}

/** Copies member by member, since a spread would lose the methods of a class. */
function renamed(measure: RiskMeasure, name: string): RiskMeasure {
  checkMeasure(measure, `Creating ${name}`);
  return {
    name,
    smooth: measure.smooth,
    pathDependent: measure.pathDependent,
    decomposition: measure.decomposition,
    ...diagnosticsFrom(measure),
    prepare: (space) => measure.prepare(space),
    valueAtRisk: measure.valueAtRisk?.bind(measure),
  };
}
