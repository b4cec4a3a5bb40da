import { type Diagnostic, isInputError, joinWords, printable, quote, warning } from "@riskbudget/core";
import { allocate, allowsShorts, extendedIn } from "@riskbudget/strategies";
import { strategyOf } from "../strategies/definition.ts";
import { isGiven } from "../strategies/shared-settings.ts";
import type { Plan } from "../study/plan.ts";
import type { StrategyResult } from "./result.ts";

/** A smaller weight is a solver's rounding. */
const NOTHING = 1e-8;

/** The one asset that there is to hold after a row's close, if there is just one. */
type OnlyAsset = (row: number) => number | undefined;

/** Says when a study of several assets had only one to hold: in the whole universe, or under a strategy's mandate. */
export function singleAssetWarnings(plan: Plan, strategies: readonly StrategyResult[]): Diagnostic[] {
  const { market } = plan;
  if (market.assets.length === 1) return [];
  const warnings: Diagnostic[] = [];
  const alone = spellsOf(plan, (row) =>
    market.members(row).length === 1 ? market.members(row)[0] : undefined,
  );
  if (alone) {
    const text = `The universe had only one asset, so no strategy could hold any other: ${alone.text}.`;
    warnings.push(warning("single-asset", text, { ...alone, option: "universe" }));
  }
  const confined = strategies.map((strategy) => spellsOf(plan, onlyAllowed(plan, strategy)));
  for (const [k, spells] of confined.entries()) {
    if (!spells || confined.findIndex((other) => other?.key === spells.key) < k) continue;
    const names = strategies
      .filter((_, i) => confined[i]?.key === spells.key)
      .map(({ name }) => printable(name));
    const text = `${joinWords(names)}: the mandate left only one asset to hold: ${spells.text}.`;
    warnings.push(warning("single-asset", text, { ...spells, option: "mandate" }));
  }
  return warnings;
}

/** The runs of returns that one asset earned alone. `rows` has the first and the last date of each. */
function spellsOf(
  { market, rows }: Plan,
  onlyAsset: OnlyAsset,
): { key: string; text: string; assets: string[]; rows: string[] } | undefined {
  const spells: { asset: string; from: string; to: string }[] = [];
  let before: number | undefined;
  for (let row = rows[0]; row < market.rows - 1; row++) {
    const [asset, date] = [onlyAsset(row), market.label(row + 1)];
    if (asset !== undefined && asset === before) spells[spells.length - 1].to = date;
    else if (asset !== undefined) spells.push({ asset: market.assets[asset], from: date, to: date });
    before = asset;
  }
  if (spells.length === 0) return undefined;
  const texts = spells.map(
    ({ asset, from, to }) => `${quote(asset)} ${from === to ? `on ${from}` : `from ${from} to ${to}`}`,
  );
  return {
    key: texts.join(),
    text: joinWords(texts),
    assets: [...new Set(spells.map(({ asset }) => asset))],
    rows: spells.flatMap(({ from, to }) => [from, to]),
  };
}

function onlyAllowed(plan: Plan, { definition, weights }: StrategyResult): OnlyAsset {
  const { market, rows } = plan;
  const { mandate = {} } = strategyOf(definition) ?? {};
  // Equal weights, which are asked below, cannot say what shorts or factors allow.
  if (allowsShorts(mandate) || extendedIn(mandate).some((field) => field !== "constraintMethod"))
    return () => undefined;
  const { budgets, groupBudgets, minReturn: _, turnover: __, ...limits } = mandate;
  if (!isGiven(limits) && (budgets ?? groupBudgets) === undefined) return () => undefined;
  const width = market.assets.length;
  // Risk budgeting holds all that it may. Other objectives can prefer one asset, so equal weights are asked instead.
  const leavesOne = (row: number): boolean => {
    if (definition.kind === "risk-budget") return true;
    const scenarios = market.window(row);
    try {
      const equal = allocate({ objective: "ew", mandate: limits }, { scenarios, universe: market.assets });
      return "weights" in equal && equal.weights.filter((weight) => weight > NOTHING).length === 1;
    } catch (error) {
      if (isInputError(error)) return false;
      throw error;
    } finally {
      scenarios.dispose();
    }
  };
  const answers = new Map<readonly number[], boolean>();
  return (row) => {
    const members = market.members(row);
    const held = members.filter((asset) => weights[(row - rows[0]) * width + asset] > NOTHING);
    if (members.length === 1 || held.length !== 1) return undefined;
    if (!answers.has(members)) answers.set(members, leavesOne(row));
    return answers.get(members) ? held[0] : undefined;
  };
}
