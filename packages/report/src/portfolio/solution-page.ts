import {
  type Allocation,
  type ApproximateSolution,
  checkOptions,
  type Fact,
  type NoSolution,
  type OptimalSolution,
  type OptionTable,
  type Solution,
  type StoppedSolution,
} from "@riskbudget/core";
import type {
  ClassicalAllocation,
  ClassicalSolution,
  OptimisedFigures,
  OptimisedPortfolio,
  OptimisedSolution,
} from "@riskbudget/portfolios";
import {
  isDirection,
  leverageFacts,
  type StrategyPortfolio,
  type StrategySolution,
} from "@riskbudget/strategies";
import { convergenceChart, type GapRecord, LEAST_GAP } from "../charts/convergence-chart.ts";
import { amountsOf, countOf, isShort, percent, significant } from "../format.ts";
import { figure, note, type Sized, section, sentences, warningNotice } from "../frame/blocks.ts";
import { type Content, type Html, html } from "../frame/html.ts";
import { page } from "../frame/page.ts";
import { table } from "../frame/table.ts";
import { readMeasure } from "../measure-name.ts";
import { objectiveLabel } from "../objective-label.ts";
import { rangeOf } from "../series/thin.ts";
import { allocationSection, groupSection, holdingsSection, type WeightIntervals } from "./allocation.ts";
import { barPanels, byWeight, withHoldings } from "./bars.ts";
import { constraintSection } from "./constraints.ts";
import { factorSection } from "./factors.ts";
import { headlineOver, type LossOptions, lossSection, PORTFOLIO_OPTIONS, riskUnit } from "./losses.ts";
import { statusNotice } from "./status.ts";
import { treeSection } from "./tree.ts";

/** What `solutionPage` takes. */
export interface SolutionPageOptions extends LossOptions {
  /** What `onIteration` reported, for the chart of convergence. */
  readonly progress?: readonly GapRecord[];
  /** What `weightUncertainty` or `solveToPrecision` returned, for intervals. */
  readonly uncertainty?: WeightIntervals;
  /** Adds exposures to a classical portfolio. A solution of `riskBudget` carries its own. */
  readonly investment?: number;
}

const PAGE_OPTIONS: OptionTable<SolutionPageOptions> = {
  ...PORTFOLIO_OPTIONS,
  losses: true,
  progress: true,
  uncertainty: true,
  investment: true,
};

/** One self-contained HTML page on what `allocate`, `riskBudget`, `optimise` or `classicalPortfolio` returned, whatever its status. */
export function solutionPage(
  solution: Solution | ClassicalSolution | StrategySolution | OptimisedSolution,
  options: SolutionPageOptions = {},
): string {
  checkOptions(options, PAGE_OPTIONS, "solutionPage");
  const { facts, warnings = [] } = options;
  const own = "uncertainty" in solution ? solution.uncertainty : undefined;
  const { uncertainty = own && { ...own, warnings: [] } } = options;
  const assets = countOf(solution.assets.length, "asset");
  const {
    title = titleOf(solution),
    subtitle = "measure" in solution && !("volatility" in solution)
      ? `${assets}, with risk measured by ${readMeasure(solution.measure).label}`
      : assets,
  } = options;
  return page(
    { title, subtitle, facts },
    statusNotice(solution),
    warningNotice([...warnings, ...(uncertainty?.warnings ?? []), ...solution.warnings]),
    bodyOf(solution, { ...options, uncertainty }),
  );
}

/** What `solutionParts` takes. */
export interface SolutionPartsOptions
  extends Pick<SolutionPageOptions, "scenarios" | "losses" | "amounts" | "horizon" | "document">,
    Sized {}

const PARTS_OPTIONS: OptionTable<SolutionPartsOptions> = {
  scenarios: true,
  losses: true,
  amounts: true,
  horizon: true,
  document: true,
  width: true,
};

/** The parts of `solutionPage` that go above and below a list of the weights, for a page and a style sheet of your own. */
export function solutionParts(
  solution: Solution | StrategySolution | OptimisedSolution,
  options: SolutionPartsOptions = {},
): { summary: Html; details: Html } {
  checkOptions(options, PARTS_OPTIONS, "solutionParts");
  const status = statusNotice(solution);
  if (solution.status === "infeasible") return { summary: status, details: html`` };
  if (solution.status === "no-solution")
    return { summary: status, details: html`${witnessBody(solution, options)}` };
  return {
    summary: html`${status}${headlineOver(options, headlineOf(solution, options.amounts))}`,
    details: html`${[
      treeSection(solution, options),
      lossSection("Distribution of losses", solution, options),
      groupSection(solution),
      constraintSection(solution.constraints),
    ]}`,
  };
}

type AnySolution = Solution | ClassicalSolution | StrategySolution | OptimisedSolution;
type Found = OptimalSolution | StoppedSolution | ApproximateSolution;

function titleOf(solution: AnySolution): string {
  const classical = "strategy" in solution ? solution.strategy : "risk-budget";
  const kind = objectiveLabel(("objectiveName" in solution && solution.objectiveName) || classical);
  const title = "weights" in solution ? `${kind} portfolio` : `${kind}: there is no portfolio`;
  return "name" in solution && solution.name ? `${solution.name} · ${title}` : title;
}

function bodyOf(solution: AnySolution, options: SolutionPageOptions): Content {
  if (solution.status === "infeasible") return undefined;
  if (solution.status === "no-solution") return witnessBody(solution, options);
  // Whatever has budgets or a gap came from `riskBudget` or `optimise`.
  const isSolved = "budgets" in solution || "gap" in solution;
  return isSolved ? solvedBody(solution as Found, options) : plainBody(solution, options);
}

function solvedBody(solution: Found, options: SolutionPageOptions): Content {
  const { uncertainty, document, amounts } = options;
  const smallParts = riskUnit(rangeOf([solution.contributions.map(Math.abs)])[1], amounts);
  return [
    headlineOver(options, headlineOf(solution, amounts)),
    allocationSection(solution, uncertainty, document),
    factorSection(solution, options),
    withHoldings(
      solution.assets.length,
      holdingsSection(solution, smallParts, uncertainty),
      groupSection(solution),
      constraintSection(solution.constraints),
      lossSection("Distribution of losses", solution, options),
      solution.status !== "approximate" && convergenceSection(solution, options),
    ),
  ];
}

function headlineOf(
  solution: Found | StrategyPortfolio | OptimisedPortfolio | ClassicalAllocation,
  amounts: boolean | undefined,
): Fact[] {
  const largest: Fact = ["Largest weight", percent(rangeOf([solution.weights])[1])];
  const levered = leverageFacts(solution, (amount) => amountsOf(Math.abs(amount)).text(amount));
  if (isClassical(solution)) {
    const text = (value: number): string => riskUnit(value, amounts).text(value);
    return [
      ["Expected return", text(solution.expectedReturn)],
      ["Volatility", text(solution.volatility)],
      largest,
      ...levered,
    ];
  }
  const { risk, valueAtRisk, measure, investment, totalRisk, binding } = solution;
  const unit = riskUnit(risk, amounts);
  const facts: Fact[] = [[`Risk (${readMeasure(measure).label})`, unit.text(risk)]];
  if (valueAtRisk !== undefined) facts.push(["VaR", unit.text(valueAtRisk)]);
  if (investment !== undefined && totalRisk !== undefined) {
    facts.push(["Investment", amountsOf(investment).text(investment)]);
    facts.push(["Risk of the investment", amountsOf(totalRisk).text(totalRisk)]);
  }
  facts.push(...optimisedFacts(solution, amounts), largest, ...levered);
  const [least] = rangeOf([solution.weights]);
  if (isShort(least)) facts.push(["Largest short", percent(least)]);
  if (binding) facts.push(["Binding constraints", String(binding.length)]);
  return facts;
}

function optimisedFacts(solution: Allocation & OptimisedFigures, amounts: boolean | undefined): Fact[] {
  const { expectedReturn, ratio, gross, net } = solution;
  const facts: Fact[] = [];
  if (expectedReturn !== undefined)
    facts.push(["Expected return", riskUnit(expectedReturn, amounts).text(expectedReturn)]);
  if (ratio !== undefined) facts.push(["Ratio", significant(ratio)]);
  if (gross !== undefined) facts.push(["Gross exposure", percent(gross)]);
  if (net !== undefined) facts.push(["Net exposure", percent(net)]);
  return facts;
}

function isClassical<Portfolio extends object>(
  solution: Portfolio,
): solution is Portfolio & Pick<ClassicalAllocation, "expectedReturn" | "volatility"> {
  return "expectedReturn" in solution && "volatility" in solution;
}

function convergenceSection(
  { iterations, gap }: OptimalSolution | StoppedSolution,
  { progress, document }: SolutionPageOptions,
): Content {
  if (!progress || iterations < 2) return undefined;
  // The chart must end on the gap that the solution states.
  const records = [
    ...progress.filter(({ iteration }) => iteration < iterations),
    { iteration: iterations, gap },
  ];
  const caption = sentences(
    "The gap bounds how far the objective of the best weights so far is above the least possible, as a fraction of it. It is 1 until there is a bound.",
    gap < LEAST_GAP && `A gap of 0 is drawn at ${LEAST_GAP}.`,
  );
  return section(
    "Convergence",
    figure(convergenceChart(records, { label: "Convergence", document }), { caption }),
  );
}

function weightTable(
  assets: readonly string[],
  weights: readonly number[],
  order: readonly number[],
  investment?: number,
  leverage?: number,
): Content {
  return table(order, [
    { heading: "Asset", cell: (i) => assets[i] },
    { heading: "Weight", cell: (i) => percent(weights[i]) },
    (investment ?? leverage) !== undefined && {
      heading: "Exposure",
      cell: (i) => {
        const exposure = (leverage ?? 1) * weights[i];
        return investment === undefined
          ? percent(exposure)
          : amountsOf(investment / order.length).text(investment * exposure);
      },
    },
  ]);
}

export function witnessBody(solution: Omit<NoSolution, "budgets">, options: LossOptions & Sized): Content {
  const { assets, witness, risk, measure } = solution;
  const held = byWeight(witness).filter((i) => witness[i] !== 0);
  const noun = isDirection(solution) ? "direction" : "witness";
  const panel = { title: `Weight in the ${noun}`, bar: (i: number) => ({ value: witness[i] }) };
  const size = riskUnit(risk, options.amounts).text(risk);
  const finding = isDirection(solution)
    ? `Its absolute weights add up to 1, and its risk is ${size}.`
    : `Its risk is ${size}, which leaves none to ${"budgets" in solution ? "share out" : "divide by"}.`;
  return [
    section(
      `The ${noun}`,
      note(`This is evidence, not a portfolio to hold. ${finding}`),
      barPanels(assets, held, [panel], options.document, options.width),
      weightTable(assets, witness, held),
    ),
    lossSection(`Losses of the ${noun}`, { assets, weights: witness, measure }, options),
  ];
}

/** For a portfolio that has no budgets to meet. */
function plainBody(solution: ClassicalAllocation | StrategyPortfolio, options: SolutionPageOptions): Content {
  const { assets, weights, constraints } = solution;
  const { investment = "investment" in solution ? solution.investment : undefined } = options;
  const order = byWeight(weights);
  const panel = { title: "Weight", bar: (i: number) => ({ value: weights[i] }) };
  return [
    headlineOver(options, headlineOf(solution, options.amounts)),
    section("Weights", barPanels(assets, order, [panel], options.document)),
    treeSection(solution, options),
    "risk" in solution && factorSection(solution, options),
    withHoldings(
      assets.length,
      section(
        "Holdings",
        weightTable(
          assets,
          weights,
          order,
          investment,
          "leverage" in solution ? solution.leverage : undefined,
        ),
      ),
      constraintSection(constraints),
      lossSection("Distribution of losses", solution, options),
    ),
  ];
}
