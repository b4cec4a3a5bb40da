import { checkOptions, type OptionTable } from "@riskbudget/core";
import type { FrontierCurve } from "@riskbudget/portfolios";
import type { StrategyFrontier } from "@riskbudget/strategies";
import { FRONTIER_COLOURS, frontierChart } from "../charts/frontier-chart.ts";
import { countOf, percent } from "../format.ts";
import { figure, legend, note, notice, section, sentences, warningNotice } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { page, REPORT_OPTIONS } from "../frame/page.ts";
import { table } from "../frame/table.ts";
import { readMeasure } from "../measure-name.ts";
import { rangeOf } from "../series/thin.ts";
import { byWeight } from "./bars.ts";
import { headlineOver, riskUnit } from "./losses.ts";
import { type SolutionPageOptions, witnessBody } from "./solution-page.ts";
import { statusNotice } from "./status.ts";

/** What `frontierPage` takes. */
export interface FrontierPageOptions
  extends Pick<
    SolutionPageOptions,
    "title" | "subtitle" | "facts" | "warnings" | "document" | "amounts" | "horizon"
  > {}

type Curve = FrontierCurve & Pick<StrategyFrontier, "riskBudgeting">;

const PAGE_OPTIONS: OptionTable<FrontierPageOptions> = { ...REPORT_OPTIONS, amounts: true, horizon: true };
const BUDGETED = "Risk budgeting";
/** So many of a portfolio's holdings are named. */
const LEADERS = 5;
/** A smaller weight would be written as 0.00%. */
const LEAST_SHOWN = 5e-5;

/** One self-contained HTML page on what `strategyFrontier` or `frontier` returned, whatever its status. */
export function frontierPage(frontier: StrategyFrontier, options: FrontierPageOptions = {}): string {
  checkOptions(options, PAGE_OPTIONS, "frontierPage");
  const { assets, measure, name } = frontier;
  const {
    title = `${name === undefined ? "" : `${name} · `}Efficient frontier${"points" in frontier ? "" : ": there is none"}`,
    subtitle = `${countOf(assets.length, "asset")}, with risk measured by ${readMeasure(measure).label}`,
    facts,
    warnings = [],
  } = options;
  const doubts = warningNotice([...warnings, ...frontier.warnings]);
  if ("points" in frontier)
    return page({ title, subtitle, facts }, proofNotice(frontier), doubts, curveBody(frontier, options));
  return page(
    { title, subtitle, facts },
    statusNotice({ ...frontier, objectiveName: "min-risk" }),
    doubts,
    frontier.status === "no-solution" && witnessBody(frontier, options),
  );
}

function proofNotice({ status, message, points }: Curve): Content {
  if (status === "stopped") return notice("bad", "Stopped before the proof was complete.", message);
  const [, gap] = rangeOf([points.map((point) => point.gap)]);
  return notice(
    "good",
    "Optimal.",
    `Each point's risk is proven to be within a relative gap of ${gap.toExponential(1)} of the least possible at its return.`,
  );
}

function curveBody(curve: Curve, options: FrontierPageOptions): Content {
  const { points, assets, assetRisks, assetReturns, riskBudgeting } = curve;
  const { amounts, document } = options;
  const [first, last] = [points[0], points[points.length - 1]];
  const risk = riskUnit(last.risk, amounts);
  const gain = riskUnit(Math.max(Math.abs(first.expectedReturn), Math.abs(last.expectedReturn)), amounts);
  const budgeted = riskBudgeting && { ...riskBudgeting, name: BUDGETED };
  const alone = assets.map((name, i) => ({ name, risk: assetRisks[i], expectedReturn: assetReturns[i] }));
  const rows = [
    ...points.map((point, k) => ({ ...point, name: String(k + 1) })),
    ...(budgeted ? [budgeted] : []),
  ];
  const leaders = (weights: readonly number[]): string =>
    byWeight(weights)
      .slice(0, LEADERS)
      .flatMap((i) => (Math.abs(weights[i]) < LEAST_SHOWN ? [] : `${assets[i]} ${percent(weights[i], 1)}`))
      .join(", ");
  return [
    headlineOver(options, [
      ["Least risk", risk.text(first.risk)],
      ["Its return", gain.text(first.expectedReturn)],
      ["Highest return", gain.text(last.expectedReturn)],
      ["Its risk", risk.text(last.risk)],
    ]),
    section(
      "Return against risk",
      figure(
        [
          legend([
            { name: "Efficient portfolios", colour: FRONTIER_COLOURS.curve },
            ...(budgeted ? [{ name: "Risk budgeting portfolio", colour: FRONTIER_COLOURS.budgeted }] : []),
            { name: "Each asset alone", colour: FRONTIER_COLOURS.assets },
          ]),
          frontierChart(
            { curve: points, assets: alone, budgeted },
            { label: "Efficient frontier", unit: risk, document },
          ),
        ],
        {
          caption: sentences(
            "Both axes are over the period of one scenario.",
            "The frontier leans on expected returns, which data estimate poorly; risk budgeting does not aim at them.",
          ),
        },
      ),
    ),
    section(
      "Portfolios",
      table(rows, [
        { heading: "Point", cell: ({ name }) => name },
        { heading: "Expected return", cell: (row) => gain.text(row.expectedReturn) },
        { heading: "Risk", cell: (row) => risk.text(row.risk) },
        { heading: "Largest holdings", words: true, cell: ({ weights }) => leaders(weights) },
      ]),
      assets.length > LEADERS && note(`At most ${LEADERS} holdings are named. The result has every weight.`),
    ),
  ];
}
