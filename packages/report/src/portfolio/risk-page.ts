import { checkOptions, type Fact, type OptionTable } from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import type { RiskReport, ShareRange } from "@riskbudget/portfolios";
import { amountsOf, countOf, FRACTION, percent, type Unit } from "../format.ts";
import { note, notice, section, warningNotice } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { page } from "../frame/page.ts";
import { type Column, table } from "../frame/table.ts";
import { readMeasure } from "../measure-name.ts";
import { rangeOf } from "../series/thin.ts";
import { barPanels, byWeight, type Panel, withHoldings } from "./bars.ts";
import { factorSection } from "./factors.ts";
import {
  headlineOver,
  lossSection,
  PORTFOLIO_OPTIONS,
  type PortfolioPageOptions,
  riskUnit,
} from "./losses.ts";

/** What `riskPage` takes. */
export interface RiskPageOptions extends PortfolioPageOptions {}

/** How the page writes its figures. */
interface Style {
  readonly weight: Unit;
  readonly risk: Unit;
  readonly contribution: Unit;
  readonly marginalRisk: Unit;
  /** Whether the ranges of the shares are wide enough to show. */
  readonly ranges: boolean;
}

/** An asset's or a group's part in the risk. */
interface Part {
  readonly name: string;
  readonly weight: number;
  readonly contribution: number;
  readonly share?: number;
  readonly shareRange?: ShareRange;
}

const OPTIONS: OptionTable<RiskPageOptions> = PORTFOLIO_OPTIONS;

const NOTABLE_RANGE = 0.005;

const largestOf = (values: readonly number[]): number => rangeOf([values.map(Math.abs)])[1];

/** One self-contained HTML page on what `riskReport` returned. */
export function riskPage(report: RiskReport, options: RiskPageOptions = {}): string {
  checkOptions(options, OPTIONS, "riskPage");
  const { assets, weights, measure, groups } = report;
  const {
    title = "Risk of a portfolio",
    subtitle = `${countOf(assets.length, "asset")}, with risk measured by ${readMeasure(measure).label}`,
    facts,
    warnings = [],
  } = options;
  // Weights that are no fractions of a whole are money, and so is their risk.
  const money = largestOf(weights) >= 10;
  const amounts = options.amounts || money;
  const style: Style = {
    weight: money ? amountsOf(largestOf(weights)) : FRACTION,
    risk: riskUnit(report.risk, amounts),
    contribution: riskUnit(largestOf(report.contributions), amounts),
    marginalRisk: riskUnit(largestOf(report.marginalRisks), options.amounts),
    ranges: report.shareRanges?.some(([low, high]) => report.onKink || high - low >= NOTABLE_RANGE) ?? false,
  };
  return page(
    { title, subtitle, facts },
    warningNotice([...warnings, ...report.warnings]),
    style.ranges && rangeNotice(report),
    headlineOver(options, headlineOf(report, style)),
    splitSection(report, style, options.document),
    factorSection(report, { ...options, amounts }),
    withHoldings(
      assets.length,
      holdingsSection(report, style),
      groups.length > 0 && section("Groups", table(groups, partColumns("Group", report, style))),
      lossSection("Distribution of losses", report, { ...options, amounts }),
      scenarioSection(report, style),
    ),
  );
}

function rangeNotice({ onKink }: RiskReport): Content {
  return notice(
    "caution",
    "The shares are known only within ranges.",
    onKink
      ? "The risk has a kink at these weights, as where scenarios tie at the edge of the tail, so it splits in more than one way. The shares are one such split."
      : "They are sensitive to the last digits of the weights.",
  );
}

function headlineOf({ measure, risk, valueAtRisk, weights }: RiskReport, style: Style): Fact[] {
  const facts: Fact[] = [[`Risk (${readMeasure(measure).label})`, style.risk.text(risk)]];
  if (valueAtRisk !== undefined) facts.push(["VaR", style.risk.text(valueAtRisk)]);
  facts.push(["Net exposure", style.weight.text(sum(weights))]);
  if (weights.some((weight) => weight < 0))
    facts.push(["Gross exposure", style.weight.text(sum(weights.map(Math.abs)))]);
  return facts;
}

function splitSection(report: RiskReport, style: Style, document: Document | undefined): Content {
  const { assets, weights, shares, shareRanges, contributions } = report;
  const weightPanel: Panel = { title: "Weight", unit: style.weight, bar: (i) => ({ value: weights[i] }) };
  const riskPanel: Panel = shares
    ? {
        title: "Share of risk",
        bar: (i) => ({ value: shares[i], interval: style.ranges ? shareRanges?.[i] : undefined }),
        caption: style.ranges && "Lines are the ranges of the shares.",
      }
    : { title: "Contribution", unit: style.contribution, bar: (i) => ({ value: contributions[i] }) };
  return section(
    "Weights and where the risk comes from",
    barPanels(assets, byWeight(weights), [weightPanel, riskPanel], document),
  );
}

function partColumns(
  heading: string,
  { shares }: RiskReport,
  style: Style,
): (Column<Part> | false | undefined)[] {
  return [
    { heading, cell: ({ name }) => name },
    { heading: "Weight", cell: ({ weight }) => style.weight.text(weight) },
    { heading: "Contribution", cell: ({ contribution }) => style.contribution.text(contribution) },
    shares && { heading: "Share of risk", cell: ({ share = Number.NaN }) => percent(share) },
    style.ranges && {
      heading: "Range of share",
      cell: ({ shareRange }) => shareRange?.map((end) => percent(end)).join(" to "),
    },
  ];
}

function holdingsSection(report: RiskReport, style: Style): Content {
  const parts = byWeight(report.weights).map((i) => ({
    name: report.assets[i],
    weight: report.weights[i],
    marginalRisk: report.marginalRisks[i],
    contribution: report.contributions[i],
    share: report.shares?.[i],
    shareRange: report.shareRanges?.[i],
  }));
  return section(
    "Holdings",
    table(parts, [
      ...partColumns("Asset", report, style),
      { heading: "Marginal risk", cell: ({ marginalRisk }) => style.marginalRisk.text(marginalRisk) },
    ]),
    note(
      "A contribution is the weight times the marginal risk. They add up to the risk, and a negative one is a hedge.",
    ),
  );
}

function scenarioSection({ topScenarios, shares, risk }: RiskReport, style: Style): Content {
  if (topScenarios.length === 0) return undefined;
  return section(
    "The scenarios that weigh most",
    table(topScenarios, [
      { heading: "Scenario", cell: ({ label, row }) => label ?? `scenario ${row + 1}` },
      { heading: "Loss", cell: ({ loss }) => style.risk.text(loss) },
      { heading: "Contribution", cell: ({ contribution }) => style.contribution.text(contribution) },
      shares && { heading: "Share of risk", cell: ({ contribution }) => percent(contribution / risk) },
    ]),
  );
}
