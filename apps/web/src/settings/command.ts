import { formatPairs, listedName, rounded } from "@riskbudget/core";
import { shellLine } from "@riskbudget/report";
import type { Strategy } from "@riskbudget/strategies";
import {
  type BacktestRequest,
  type Bound,
  type PageMandate,
  type SolveRequest,
  withoutRates,
} from "../work/protocol.ts";

type Value = string | number | boolean | undefined;

function option(flag: string, value: Value): string[] {
  if (value === undefined) return [];
  if (typeof value === "boolean") return [value ? `--${flag}` : `--no-${flag}`];
  // As a word of its own, a value such as -V would be taken for an option.
  return String(value).startsWith("-") ? [`--${flag}=${value}`] : [`--${flag}`, String(value)];
}

/** The command's flags are the libraries' options, spelled with hyphens. */
function options(values: Readonly<Record<string, Value>>): string[] {
  return Object.entries(values).flatMap(([name, value]) =>
    option(
      name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      value,
    ),
  );
}

function pairs(values: Bound["except"] = {}): string | undefined {
  return formatPairs(Object.entries(values)) || undefined;
}

function bound(flag: string, value: PageMandate["minWeight"]): string[] {
  // An asset may be called "except", but its bound is a number.
  const { all, except } =
    typeof value?.except === "object" ? (value as Bound) : { except: value as Bound["except"] };
  return [...option(flag, all), ...option(flag, pairs(except))];
}

function mandateOptions({ budgets, minWeight, maxWeight, constraints = [] }: PageMandate): string[] {
  return [
    ...option("budget", pairs(budgets)),
    ...bound("min-weight", minWeight),
    ...bound("max-weight", maxWeight),
    ...constraints.flatMap((constraint) => option("constraint", constraint)),
  ];
}

/** The command takes a high rate only with its unit. */
const inPercent = (rate?: number): Value => (rate === undefined ? undefined : `${rounded(100 * rate, 15)}%`);

const asPath = (path: string): string => (path.startsWith("-") ? `./${path}` : path);

/** A part is chosen by the flag of its field, and its parameters by their own. */
function partOptions(field: string, choice: Strategy["model"]): string[] {
  const { name, ...parameters } = typeof choice === "object" ? choice : { name: choice };
  return options({ [field]: name, ...(parameters as Record<string, Value>) });
}

function methodOptions(request: SolveRequest | BacktestRequest): string[] {
  const file = asPath(request.strategyFile?.name ?? "");
  if (request.kind === "backtest") {
    const names = request.strategies.filter((one) => typeof one === "string");
    const { assetCosts, riskFree, borrowSpread, shortFee, ...settings } = request.settings;
    return [
      ...option("strategy", file || undefined),
      ...options({ strategy: names.join(",") || undefined, ...settings }),
      ...option("cost", pairs(assetCosts)),
      ...options({
        riskFree: inPercent(riskFree),
        borrowSpread: inPercent(borrowSpread),
        shortFee: inPercent(shortFee),
      }),
    ];
  }
  if (file) return option("strategy", file);
  const { objective, measure, model, solver } = request.strategy;
  return [
    ...partOptions("objective", objective),
    ...option("measure", measure),
    ...partOptions("model", model),
    ...option("solver", solver),
  ];
}

/** The line for a POSIX shell that gives the same result, when run in the folder that holds `paths`. */
export function commandFor(paths: readonly string[], request: SolveRequest | BacktestRequest): string {
  const { kind, format, rows, demean, mandate, mandateFile } = request;
  const shared = [
    ...options({ demean: demean || undefined, mandate: mandateFile && asPath(mandateFile.name) }),
    ...mandateOptions(mandate),
  ];
  return shellLine([
    "riskbudget",
    kind,
    ...withoutRates(paths, (path) => path === format.fx).map(asPath),
    ...options({ ...format, ...rows, assets: rows.assets?.map(listedName).join(",") }),
    ...methodOptions(request),
    ...(kind === "solve" && request.strategyFile ? [] : shared),
  ]);
}
