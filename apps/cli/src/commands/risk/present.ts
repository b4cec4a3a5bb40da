import { type Fact, rounded } from "@riskbudget/core";
import type { HoldingsSummary } from "@riskbudget/io";
import type { CovarianceSummary } from "@riskbudget/models";
import type { RiskReport, ShareRange, ViewSummary } from "@riskbudget/portfolios";
import type { Simulation } from "@riskbudget/strategies";
import { factorTable, loadingsToJson } from "../../factors/present.ts";
import { findings } from "../../flag-words.ts";
import type { LoadedData } from "../../input/load.ts";
import type { Result } from "../../output/emit.ts";
import { aligned, formatFacts, formatTable, inPercent, percent } from "../../output/table.ts";

/** An asset's or a group's part in the risk. */
interface Line {
  readonly name: string;
  readonly weight: number;
  readonly marginalRisk?: number;
  readonly contribution: number;
  readonly share?: number;
  readonly shareRange?: ShareRange;
}

/** Off a kink, a table shows the ranges of the shares only if the weights' rounding makes one this wide. */
const NOTABLE_RANGE = 0.005;

function assetLines(report: RiskReport): Line[] {
  return report.assets.map((name, i) => ({
    name,
    weight: report.weights[i],
    marginalRisk: report.marginalRisks[i],
    contribution: report.contributions[i],
    share: report.shares?.[i],
    shareRange: report.shareRanges?.[i],
  }));
}

function tableOf(columns: readonly (readonly string[] | false)[]): string {
  const shown = columns.filter((column) => column !== false);
  return formatTable(shown[0].map((_, row) => shown.map((column) => column[row])));
}

/** Why the table needs the ranges of the shares, if it does. */
function rangeNote({ onKink, shareRanges }: RiskReport): string | undefined {
  if (!shareRanges) return undefined;
  if (onKink) {
    return "The risk has a kink at these weights, as where scenarios tie at the edge of the tail,\nso it splits in more than one way. The shares are one such split; all lie within the\nranges. If the weights came from solve, it gave the split that meets the budgets.";
  }
  if (shareRanges.every(([low, high]) => high - low < NOTABLE_RANGE)) return undefined;
  return "The shares are sensitive to the last digits of the weights, and could lie anywhere\nwithin the ranges. If the weights are exact, add --accuracy 0.";
}

function splitTable(heading: string, lines: readonly Line[], report: RiskReport): string {
  const weights = lines.map(({ weight }) => weight);
  // Weights that are no fractions of a whole are money, or percentages already.
  const fractions = report.weights.every((weight) => Math.abs(weight) < 10);
  const marginalRisks = lines.flatMap(({ marginalRisk }) => marginalRisk ?? []);
  const shares = lines.flatMap(({ share }) => share ?? []);
  const ranges = lines.flatMap(({ shareRange }) => shareRange?.map(inPercent).join(" to ") ?? []);
  return tableOf([
    [heading, ...lines.map(({ name }) => name)],
    ["Weight", ...(fractions ? weights.map(inPercent) : aligned(weights))],
    marginalRisks.length > 0 && ["Marginal risk", ...aligned(marginalRisks)],
    ["Contribution", ...aligned(lines.map(({ contribution }) => contribution))],
    shares.length > 0 && ["Share of risk", ...shares.map(inPercent)],
    rangeNote(report) !== undefined && ["Range of share", ...ranges],
  ]);
}

function scenarioTable({ topScenarios, shares, risk }: RiskReport): string {
  const contributions = topScenarios.map(({ contribution }) => contribution);
  return tableOf([
    ["Heaviest scenarios", ...topScenarios.map(({ label, row }) => label ?? `scenario ${row + 1}`)],
    ["Loss", ...aligned(topScenarios.map(({ loss }) => loss))],
    ["Contribution", ...aligned(contributions)],
    shares !== undefined && ["Share of risk", ...contributions.map((part) => percent(part / risk))],
  ]);
}

function factsOf({ risk, measure, valueAtRisk }: RiskReport): Fact[] {
  const facts: Fact[] = [["Risk", `${rounded(risk, 6)} (${measure})`]];
  if (valueAtRisk !== undefined) facts.push(["VaR", rounded(valueAtRisk, 6)]);
  return facts;
}

/** The same figures before the views. */
export function priorFacts(report: RiskReport | undefined): Fact[] {
  return report ? factsOf(report).map(([name, value]) => [`${name} without views`, value]) : [];
}

function priorLines(report: RiskReport | undefined): Line[] {
  return report ? [...assetLines(report), ...report.groups] : [];
}

function csvRow(kind: string, line: Line): (string | number)[] {
  const { name, weight, marginalRisk, contribution, share, shareRange } = line;
  return [name, weight, marginalRisk ?? "", contribution, share ?? "", ...(shareRange ?? ["", ""]), kind];
}

/** A factor's exposure stands in the place of a weight. */
function factorRows({ factors, residual, shares }: RiskReport): (string | number)[][] {
  if (!factors || !residual) return [];
  return [
    ...factors.map(({ exposure, share, ...line }) =>
      csvRow("factor", { ...line, weight: exposure, share: shares && share }),
    ),
    ["Residual", "", "", residual.contribution, shares ? residual.share : "", "", "", "residual"],
  ];
}

export function presentReport(
  report: RiskReport &
    Partial<Simulation> & {
      readonly covariance?: CovarianceSummary;
      readonly views?: ViewSummary;
      readonly withoutViews?: RiskReport;
    },
  loaded: LoadedData,
  holdings: readonly HoldingsSummary[],
): Result {
  return {
    table: () =>
      [
        splitTable("Asset", assetLines(report), report),
        report.groups.length > 0 && splitTable("Group", report.groups, report),
        report.withoutViews &&
          splitTable("Without views", assetLines(report.withoutViews), report.withoutViews),
        rangeNote(report),
        factorTable(report),
        report.topScenarios.length > 0 && scenarioTable(report),
        formatFacts([...factsOf(report), ...loaded.facts]),
      ]
        .filter(Boolean)
        .join("\n\n"),
    json: () => ({
      ...report,
      ...loadingsToJson(loaded.loadings),
      observations: loaded.scenarios?.count,
      data: loaded.data,
      ...(holdings.length > 0 && { holdingsFiles: holdings }),
      ...findings(loaded, report),
    }),
    csv: () => [
      ["asset", "weight", "marginalRisk", "contribution", "share", "shareLow", "shareHigh", "kind"],
      ...assetLines(report).map((line) => csvRow("asset", line)),
      ...report.groups.map((line) => csvRow("group", line)),
      ...factorRows(report),
      ...priorLines(report.withoutViews).map((line) => csvRow("without-views", line)),
    ],
  };
}
