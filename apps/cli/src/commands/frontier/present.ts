import { countOf, type Fact } from "@riskbudget/core";
import type { FrontierCurve } from "@riskbudget/portfolios";
import { type BudgetedPoint, type StrategyFrontier, simulationFacts } from "@riskbudget/strategies";
import { findings } from "../../flag-words.ts";
import type { LoadedData } from "../../input/load.ts";
import type { Result } from "../../output/emit.ts";
import { formatFacts, formatTable } from "../../output/table.ts";
import { presentSolution } from "../solve/present.ts";

type Curve = Extract<StrategyFrontier, FrontierCurve>;

/** More assets than this would not fit a terminal's line. */
const MOST_COLUMNS = 10;
/** A smaller weight is written as 0.0%. */
const LEAST_SHOWN = 5e-4;

const weightText = (weight: number): string =>
  `${(Math.abs(weight) < LEAST_SHOWN ? 0 : 100 * weight).toFixed(1)}%`;

function tableOf({ assets, points, riskBudgeting }: Curve): string {
  const fits = assets.length <= MOST_COLUMNS;
  const holdings = (weights: readonly number[]): string[] => {
    if (fits) return weights.map(weightText);
    const largest = weights.reduce((most, weight, i) => (weight > weights[most] ? i : most), 0);
    const held = weights.filter((weight) => Math.abs(weight) >= LEAST_SHOWN).length;
    return [String(held), assets[largest], weightText(weights[largest])];
  };
  const row = (name: string, { expectedReturn, risk, weights }: BudgetedPoint): string[] => [
    name,
    expectedReturn.toPrecision(4),
    risk.toPrecision(4),
    ...holdings(weights),
  ];
  return formatTable([
    ["Point", "Return", "Risk", ...(fits ? assets : ["Assets held", "Largest", "Weight"])],
    ...points.map((point, k) => row(String(k + 1), point)),
    ...(riskBudgeting ? [row("Risk budgeting", riskBudgeting)] : []),
  ]);
}

function factsOf({ name, status, measure, points, iterations, assets }: Curve): Fact[] {
  const gap = points.reduce((most, point) => Math.max(most, point.gap), 0);
  const facts: Fact[] = name === undefined ? [] : [["Strategy", name]];
  facts.push(
    ["Status", status],
    ["Risk", `${measure}, per unit invested; it and the return are over the period of one scenario`],
    ["Gap", `at most ${gap.toExponential(1)}, proven in ${countOf(iterations, "iteration")}`],
  );
  if (assets.length > MOST_COLUMNS) facts.push(["Weights", "all are in --format csv and json"]);
  return facts;
}

export function presentFrontier(frontier: StrategyFrontier, loaded: LoadedData): Result {
  if (!("points" in frontier)) return presentSolution({ ...frontier, objectiveName: "min-risk" }, loaded);
  const { simulation, ...fields } = frontier;
  return {
    table: () =>
      `${tableOf(frontier)}\n\n${formatFacts([...factsOf(frontier), ...simulationFacts(frontier), ...loaded.facts])}`,
    json: () => ({
      ...fields,
      observations: loaded.scenarios?.count,
      ...simulation,
      data: loaded.data,
      ...findings(loaded, frontier),
    }),
    csv: () => [
      ["point", "expectedReturn", "risk", "gap", ...frontier.assets],
      ...frontier.points.map(({ expectedReturn, risk, gap, weights }, k) => [
        k + 1,
        expectedReturn,
        risk,
        gap,
        ...weights,
      ]),
    ],
  };
}
