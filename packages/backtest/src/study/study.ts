import {
  checkCount,
  checkOptions,
  frequencyOf,
  InputError,
  meanRowsPerYear,
  type OptionTable,
  show,
} from "@riskbudget/core";
import { checkStrategies } from "../strategies/check.ts";
import type { StudyStrategy } from "../strategies/definition.ts";
import { refuseUnfit, trialLoadings } from "../strategies/factors.ts";
import type { GivenStrategy } from "../strategies/given.ts";
import { checkedFinancing, FINANCING, type FinancingSettings } from "./financing.ts";
import { checkedHistory, type PriceHistory, type StudyHistory, timeOf } from "./history.ts";
import { checkedTrading, MONTHS, TRADING, type TradingSettings } from "./trading.ts";

/**
 * When to trade: on every row, at the close of the first row of each week or month, every so many rows, or once some
 * asset's share of the risk is further than `drift` (such as 0.01) from what it was after the last trade.
 */
export type Rebalancing =
  "daily" | "weekly" | "monthly" | { readonly every: number } | { readonly drift: number };

/** The `BacktestOptions` that are not about one strategy, with the defaults filled in. */
export interface BacktestSettings extends FinancingSettings, TradingSettings {
  /** The number of returns behind each portfolio, or behind the first if the window grows. */
  readonly window: number;
  /** Whether the window grows. */
  readonly expanding: boolean;
  /** The start that was asked for, if any. */
  readonly start?: string;
  /** When to trade. */
  readonly rebalance: Rebalancing;
  /** With the rule "monthly", the months in a period if that is longer: 3 for quarterly trades, and 12 for yearly. */
  readonly months?: number;
  /** Of a trade, as a fraction of its value. */
  readonly cost: number;
  /** Whether assets may join and leave. */
  readonly universe: "fixed" | "changing";
  /** Present in a changing universe. */
  readonly maxGap?: number;
  /** What the statistics are annualised by. */
  readonly rowsPerYear: number;
  /** Present where decisions need a year's length, as for a target volatility: the rows in a year up to the first purchase. */
  readonly decisionRowsPerYear?: number;
  /** The seed from which each date's own is made. */
  readonly seed: number;
}

/** All that a backtest's result depends on. JSON can carry it, but for the one array `history.values`. */
export interface Study {
  /** The data. */
  readonly history: StudyHistory;
  /** What holds for all strategies. */
  readonly settings: BacktestSettings;
  /** In the order in which they were given. */
  readonly strategies: readonly StudyStrategy[];
}

export const SETTINGS: OptionTable<Omit<BacktestSettings, "decisionRowsPerYear">> = {
  ...FINANCING,
  window: { type: "integer", label: "window", min: 2 },
  expanding: { type: "boolean", label: "option expanding" },
  start: true,
  rebalance: true,
  months: { type: "integer", label: "number of months in a period", min: 1, max: 12 },
  cost: true,
  ...TRADING,
  universe: { type: "choice", label: "universe", choices: ["fixed", "changing"] },
  maxGap: { type: "integer", label: "longest gap", min: 0 },
  rowsPerYear: { type: "number", label: "number of rows in a year", above: 0 },
  seed: { type: "integer", label: "seed", min: 0 },
};

const REBALANCING: OptionTable<Exclude<Rebalancing, string>> = {
  every: { type: "integer", label: "number of rows between trades", min: 1 },
  drift: true,
};

/** The settings as a user gives them, or as a study has them. */
type GivenSettings = Partial<Omit<BacktestSettings, "rebalance">> & {
  readonly rebalance?: Rebalancing | "quarterly" | "yearly";
};

const LONG_WINDOW = 100_000;

const invalid = (message: string): InputError => new InputError("invalid-option", message);

/** Checks the parts of a study, and fills in the defaults. A study's own parts pass through unchanged. */
export function checkedStudy(
  given: PriceHistory,
  options: GivenSettings,
  strategies: readonly StudyStrategy[],
  asGiven?: readonly GivenStrategy[],
): Study {
  checkOptions(options, { ...SETTINGS, decisionRowsPerYear: SETTINGS.rowsPerYear }, "A study's settings");
  const { universe = "fixed" } = options;
  const history = checkedHistory(given, universe === "changing");
  const settings = checkedSettings({ ...options, universe }, history);
  refuseUnfit(history, history.kind === "prices", settings.window, settings.expanding);
  const loadings = trialLoadings(history, history.assets);
  // The trial takes memory for each row of the window. One longer than the history is refused with the schedule.
  const window = Math.min(
    settings.window,
    Math.max(LONG_WINDOW, history.values.length / history.assets.length),
  );
  checkStrategies(strategies, history.assets, { ...settings, window, loadings }, asGiven);
  return { history, settings, strategies };
}

function checkedSettings(
  options: GivenSettings & Pick<BacktestSettings, "universe">,
  { dates, assets }: StudyHistory,
): BacktestSettings {
  const { nominal, pace } = paceOf(dates);
  const { universe, start, expanding = false, rebalance = "daily", cost = 0, seed = 1 } = options;
  // Over less than five years, nights and weekends can make the pace of bars a poor guide to a year.
  const yearly = (dates?.length ?? 0) > 5 * pace ? pace : nominal;
  const { rowsPerYear = nominal, window = Math.round(5 * yearly) } = options;
  const { months = MONTHS.get(rebalance) } = options;
  const { maxGap = Math.max(1, Math.round((3 * pace) / 52)) } = options;
  if (!(typeof cost === "number" && cost >= 0 && cost < 0.5))
    throw invalid(
      `The cost is a fraction of the value traded, below 0.5, such as 0.001 for 10 basis points, not ${show(cost)}.`,
    );
  if (options.maxGap !== undefined && universe === "fixed")
    throw invalid("The longest gap applies only to a changing universe. Ask for one, or leave it out.");
  if (start !== undefined) checkStart(start, dates !== undefined);
  return {
    window: checkCount(window, "The window", 2),
    expanding,
    ...(start !== undefined && { start }),
    rebalance: checkedRebalancing(rebalance, dates !== undefined),
    ...(months !== undefined && { months }),
    cost,
    ...checkedTrading(options, assets),
    universe,
    ...(universe === "changing" && { maxGap }),
    rowsPerYear,
    ...(options.decisionRowsPerYear && { decisionRowsPerYear: options.decisionRowsPerYear }),
    ...checkedFinancing(options, dates),
    seed,
  };
}

/**
 * A year's nominal count of rows, and the pace behind the default window and longest gap, which for intraday bars is
 * their mean. Weights and checkpoints rest on those defaults, so they do not follow the count that annualises.
 */
function paceOf(dates: readonly string[] | undefined): { nominal: number; pace: number } {
  const times = Float64Array.from(dates ?? [], timeOf);
  const { name, perYear: nominal = 252 } = frequencyOf(times) ?? {};
  return { nominal, pace: name === "intraday" ? meanRowsPerYear(times) : nominal };
}

/** The first moment of a year, a month or a day. */
export const startTimeOf = (start: string): number => timeOf(/^\d{4}$/.test(start) ? `${start}-01` : start);

function checkStart(start: string, dated: boolean): void {
  if (typeof start !== "string" || Number.isNaN(startTimeOf(start)))
    throw invalid(`The start is a date such as 2020-01-31, 2020-01 or 2020, not ${show(start)}.`);
  if (!dated)
    throw new InputError("no-dates", "A start needs rows with dates. Leave it out, or add the dates.");
}

function checkedRebalancing(rule: Required<GivenSettings>["rebalance"], dated: boolean): Rebalancing {
  if (rule === "daily") return rule;
  if (rule === "weekly" || rule === "monthly" || rule === "quarterly" || rule === "yearly") {
    if (dated) return rule === "weekly" ? rule : "monthly";
    throw new InputError(
      "no-dates",
      `Rebalancing ${rule} needs rows with dates. Rebalance every so many rows instead.`,
    );
  }
  if (typeof rule !== "object" || rule === null || Object.keys(rule).length !== 1)
    throw invalid(
      `Rebalancing is "daily", "weekly", "monthly", "quarterly", "yearly", { every } or { drift }, not ${show(rule)}.`,
    );
  checkOptions(rule, REBALANCING, "Rebalancing");
  if ("every" in rule && rule.every !== undefined) return { every: rule.every };
  const { drift } = rule as { drift?: unknown };
  if (typeof drift === "number" && drift >= 0 && drift < 1) return { drift };
  throw invalid(`The drift is a share of the risk from 0 to below 1, such as 0.01, not ${show(drift)}.`);
}

export function driftThreshold({ rebalance }: BacktestSettings): number | undefined {
  return typeof rebalance === "object" && "drift" in rebalance ? rebalance.drift : undefined;
}

/** The rule as it was given. @internal */
export function ruleOf({ rebalance, months }: BacktestSettings): Required<GivenSettings>["rebalance"] {
  if (months === undefined) return rebalance;
  return months === MONTHS.get("yearly") ? "yearly" : "quarterly";
}
