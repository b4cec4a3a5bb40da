import { countOf, type Fact, rounded, roundedPercent } from "@riskbudget/core";
import { solutionTable } from "@riskbudget/io";
import {
  DEFAULTS,
  isDirection,
  leverageFacts,
  ratioWords,
  type StrategyPortfolio,
  type StrategySolution,
  simulationFacts,
} from "@riskbudget/strategies";
import { factorTable, loadingsToJson } from "../../factors/present.ts";
import { findings } from "../../flag-words.ts";
import type { LoadedData } from "../../input/load.ts";
import type { Result } from "../../output/emit.ts";
import { formatFacts, formatTable, inPercent, listed, money, percent } from "../../output/table.ts";
import { treeFacts } from "./tree-facts.ts";

/** A number per asset, if the result has it, with its heading and its form. */
type Column = readonly [
  heading: string,
  values: readonly number[] | undefined,
  format: (value: number) => string,
];

const points = (fraction: number): string =>
  Math.abs(fraction) < 5e-5 ? "0.00%" : `${fraction > 0 ? "+" : ""}${percent(fraction)}`;

function columnsOf(solution: StrategySolution): Column[] {
  if (solution.status === "infeasible") return [];
  if (solution.status === "no-solution")
    return [[isDirection(solution) ? "Direction" : "Witness", solution.witness, inPercent]];
  const { weights, budgets, shares, deviations, exposures } = solution;
  // Only a budget makes a tiny weight mean something. Elsewhere it is the rounding of a weight at 0.
  const tidy = (format: Column[2], size = 1): Column[2] =>
    budgets ? format : (value) => format(Math.abs(value) < 1e-12 * size ? 0 : value);
  return [
    ["Weight", weights, tidy(inPercent)],
    ["Budget", budgets, inPercent],
    [
      "Share of risk",
      (budgets ?? solution.rule ?? solution.gap) === undefined ? undefined : shares,
      tidy(inPercent),
    ],
    ["Off budget", deviations, points],
    [
      "Exposure",
      exposures,
      solution.investment === undefined ? tidy(inPercent) : tidy(money, solution.investment),
    ],
    ...intervalColumns(solution),
  ];
}

function intervalColumns({ uncertainty }: StrategySolution): Column[] {
  if (!uncertainty) return [];
  // A weight that is held at a bound varies only by rounding.
  const errorInPercent = (error: number): string => percent(error < 1e-12 ? 0 : error, 3);
  return [
    ["Std error", uncertainty.standardErrors, errorInPercent],
    [`${roundedPercent(uncertainty.confidence, 6)} from`, uncertainty.lower, inPercent],
    ["to", uncertainty.upper, inPercent],
  ];
}

function riskFacts(solution: StrategyPortfolio, period: string): Fact[] {
  const { risk, measure, valueAtRisk, investment, totalRisk, expectedReturn, volatility } = solution;
  if (expectedReturn !== undefined && volatility !== undefined) {
    return [
      ["Expected return", `${rounded(expectedReturn, 6)} per ${period}`],
      ["Volatility", `${rounded(volatility, 6)} per ${period}`],
    ];
  }
  const facts: Fact[] = [["Risk", `${rounded(risk, 6)} per unit invested (${measure})`]];
  if (valueAtRisk !== undefined) facts.push(["VaR", rounded(valueAtRisk, 6)]);
  facts.push(...optimisedFacts(solution));
  if (investment !== undefined && totalRisk !== undefined) {
    facts.push(["Investment", `${money(investment)}, with a risk of ${money(totalRisk)}`]);
  }
  return facts;
}

function optimisedFacts({ expectedReturn, ratio, gross, net, objectiveName }: StrategyPortfolio): Fact[] {
  const facts: Fact[] = [];
  if (expectedReturn !== undefined)
    facts.push(["Expected return", `${rounded(expectedReturn, 6)} over the same period`]);
  if (ratio !== undefined) facts.push(["Ratio", `${rounded(ratio, 6)}, of ${ratioWords(objectiveName)}`]);
  if (gross !== undefined && net !== undefined)
    facts.push(["Exposure", `${percent(gross)} gross, ${percent(net)} net`]);
  return facts;
}

function groupTable(solution: StrategySolution): string {
  if (!("groups" in solution && solution.groups)) return "";
  const rows = solution.groups.map(({ name, weight, budget, share }) => [
    name,
    ...(solution.budgets ? [weight, budget, share] : [weight, share]).map(inPercent),
  ]);
  const headings = ["Group", "Weight", ...(solution.budgets ? ["Budget"] : []), "Share of risk"];
  return `${formatTable([headings, ...rows])}\n\n`;
}

function factsOf(solution: StrategySolution, { scenarios }: LoadedData): Fact[] {
  const { name, status, objectiveName, iterations } = solution;
  const facts: Fact[] = name === undefined ? [] : [["Strategy", name]];
  const state = "rule" in solution ? "set by a rule, with no proof" : status;
  facts.push([
    "Status",
    objectiveName === DEFAULTS.objective || !("weights" in solution) ? state : `${state} (${objectiveName})`,
  ]);
  if (solution.status === "infeasible") return [...facts, ...listed("Conflict", solution.conflict)];
  if (solution.status === "no-solution") return facts;
  const { binding, draws, seed, gap } = solution;
  facts.push(
    ...riskFacts(solution, scenarios ? "row" : "period"),
    ...leverageFacts(solution, money),
    ...(binding ? listed("Binding", binding) : []),
  );
  facts.push(...treeFacts(solution));
  if (draws !== undefined) facts.push(["Gap", `not proven: an estimate from ${draws} draws, seed ${seed}`]);
  if (gap !== undefined)
    facts.push(["Gap", `${gap.toExponential(1)}, proven in ${countOf(iterations, "iteration")}`]);
  if (solution.assumedGross !== undefined)
    facts.push([
      "",
      `among portfolios with a gross exposure of up to ${roundedPercent(solution.assumedGross, 4)}`,
    ]);
  return facts;
}

function tableOf(solution: StrategySolution): string {
  const columns = columnsOf(solution).flatMap(([heading, values, format]) =>
    values ? { heading, cells: values.map((value) => format(value)) } : [],
  );
  if (columns.length === 0) return "";
  const rows = solution.assets
    .map((asset, i) => [asset, ...columns.map(({ cells }) => cells[i])])
    .filter((_, i) => solution.status !== "no-solution" || solution.witness[i] !== 0);
  return `${formatTable([["Asset", ...columns.map(({ heading }) => heading)], ...rows])}\n\n`;
}

export function presentSolution(solution: StrategySolution, loaded: LoadedData): Result {
  const { simulation, ...fields } = solution;
  const factors = "weights" in solution && factorTable(solution);
  return {
    table: () =>
      tableOf(solution) +
      groupTable(solution) +
      (factors ? `${factors}\n\n` : "") +
      formatFacts([...factsOf(solution, loaded), ...simulationFacts(solution), ...loaded.facts]),
    json: () => ({
      ...fields,
      ...(solution.objectiveName !== DEFAULTS.objective && { strategy: solution.objectiveName }),
      ...("stress" in solution && solution.stress && { stress: Array.from(solution.stress) }),
      ...loadingsToJson(loaded.loadings),
      observations: loaded.scenarios?.count,
      riskFree: loaded.riskFree,
      ...simulation,
      data: loaded.data,
      ...findings(loaded, solution),
    }),
    csv: () => solutionTable(solution),
  };
}
