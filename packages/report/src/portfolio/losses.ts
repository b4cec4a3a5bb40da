import { InputError, type Scenarios } from "@riskbudget/core";
import { dot } from "@riskbudget/numerics";
import { lossChart } from "../charts/loss-chart.ts";
import { amountsOf, countOf, FRACTION, percent, shortPercent, type Unit } from "../format.ts";
import { type Fact, figure, headline, section, sentences } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { REPORT_OPTIONS, type ReportOptions } from "../frame/page.ts";
import { readMeasure } from "../measure-name.ts";
import { lossDistribution } from "../series/loss-distribution.ts";

export interface PortfolioPageOptions extends ReportOptions {
  /** Those behind the result. Without them there is no distribution of losses. */
  readonly scenarios?: Scenarios;
  /** Set if the scenarios hold amounts, such as money, rather than returns. Losses are then not shown in percent. */
  readonly amounts?: boolean;
  /** The time that one scenario spans, such as "5 days". It is shown beside the risk. */
  readonly horizon?: string;
}

export const PORTFOLIO_OPTIONS: readonly string[] = [...REPORT_OPTIONS, "scenarios", "amounts", "horizon"];

/** The level of the VaR and the tail under a measure that has none. */
const USUAL_LEVEL = 0.95;

/** How to write a risk of this size, and its parts. */
export function riskUnit(risk: number, amounts = false): Unit {
  if (amounts) return amountsOf(risk);
  const decimals = Math.min(8, Math.max(2, 2 - Math.floor(Math.log10(Math.abs(100 * risk) || 1))));
  return { ...FRACTION, text: (value) => percent(value, decimals) };
}

/** The figures at the top of a page, after the time that they are for. */
export function headlineOver({ horizon }: PortfolioPageOptions, facts: readonly Fact[]): Content {
  return headline(horizon === undefined ? facts : [["Horizon", horizon], ...facts]);
}

interface Holding {
  readonly assets: readonly string[];
  readonly weights: readonly number[];
  readonly measure?: string;
  readonly risk?: number;
}

export function lossSection(title: string, holding: Holding, options: PortfolioPageOptions): Content {
  const { scenarios, document, amounts } = options;
  if (!scenarios) return undefined;
  const { level, demeaned, words } = readMeasure(holding.measure ?? "");
  const losses = lossesOf(holding, scenarios, demeaned);
  const distribution = lossDistribution(losses, {
    level: level ?? USUAL_LEVEL,
    probabilities: scenarios.probabilities,
  });
  const { expectedShortfall, worst, outliers } = distribution;
  const unit = riskUnit(expectedShortfall, amounts);
  const stated = level === undefined || holding.risk === undefined ? undefined : unit.text(holding.risk);
  const caption = sentences(
    `The loss in ${countOf(scenarios.count, scenarios.simulated ? "simulated scenario" : "scenario")}${
      scenarios.probabilities ? ", weighted by probability" : ""
    }${demeaned ? ", with the mean removed" : ""}.`,
    `Red is the tail beyond the VaR; ES is the mean of the worst ${shortPercent(1 - distribution.level)}.`,
    `The worst loss is ${unit.text(worst)}.`,
    outliers > 0 &&
      `${countOf(outliers, "scenario lies", "scenarios lie")} beyond the axis, yet in the figures.`,
    level === undefined && words !== "" && `VaR and ES are for reference: the risk here is ${words}.`,
    stated !== undefined &&
      stated !== unit.text(expectedShortfall) &&
      `The risk of ${stated} above was estimated from other scenarios than these.`,
  );
  return section(title, figure(lossChart(distribution, { label: title, unit, document }), { caption }));
}

function lossesOf({ assets, weights }: Holding, scenarios: Scenarios, demeaned: boolean): Float64Array {
  if (assets.length !== scenarios.assets.length || assets.some((asset, i) => asset !== scenarios.assets[i])) {
    throw new InputError(
      "invalid-scenarios",
      "The scenarios have other assets than the result, or another order. Give those that it was computed from.",
    );
  }
  const exposures = Float64Array.from(weights);
  const losses = scenarios.multiply(exposures);
  const mean = dot(scenarios.meanLosses, exposures);
  return demeaned ? losses.map((loss) => loss - mean) : losses;
}
