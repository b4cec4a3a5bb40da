import type { Fact, OptionTable, Scenarios } from "@riskbudget/core";
import { lossChart } from "../charts/loss-chart.ts";
import {
  amountsOf,
  countOf,
  FRACTION,
  percent,
  percentDecimals,
  shortPercent,
  type Unit,
} from "../format.ts";
import { figure, headline, type Sized, section, sentences } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { REPORT_OPTIONS, type ReportOptions } from "../frame/page.ts";
import { readMeasure } from "../measure-name.ts";
import { type Holding, holdingLosses, type PortfolioLosses } from "../series/portfolio-losses.ts";

export interface PortfolioPageOptions extends ReportOptions {
  /** Those behind the result. Without them there is no distribution of losses. */
  readonly scenarios?: Scenarios;
  /** Set if the scenarios hold amounts, such as money, rather than returns. Losses are then not shown in percent. */
  readonly amounts?: boolean;
  /** The time that one scenario spans, such as "5 days". It is shown beside the risk. */
  readonly horizon?: string;
}

export const PORTFOLIO_OPTIONS: OptionTable<PortfolioPageOptions> = {
  ...REPORT_OPTIONS,
  scenarios: true,
  amounts: true,
  horizon: true,
};

/** How to write a risk of this size, and its parts. */
export function riskUnit(risk: number, amounts = false): Unit {
  if (amounts) return amountsOf(risk);
  return { ...FRACTION, text: (value) => percent(value, percentDecimals(risk)) };
}

/** The figures at the top of a page, after the time that they are for. */
export function headlineOver({ horizon }: PortfolioPageOptions, facts: readonly Fact[]): Content {
  return headline(horizon === undefined ? facts : [["Horizon", horizon], ...facts]);
}

export interface LossOptions extends PortfolioPageOptions {
  /** In place of `scenarios`: what `solutionLosses` made of them. */
  readonly losses?: PortfolioLosses;
}

export function lossSection(title: string, holding: Holding, options: LossOptions & Sized): Content {
  const { scenarios, document, amounts, width } = options;
  const distribution = options.losses ?? (scenarios && holdingLosses(holding, scenarios));
  if (!distribution) return undefined;
  const { shortfallLevel: level, demeaned, label } = readMeasure(holding.measure ?? "");
  const { expectedShortfall, worst, outliers, count, simulated, weighted } = distribution;
  const unit = riskUnit(expectedShortfall, amounts);
  const stated = level === undefined || holding.risk === undefined ? undefined : unit.text(holding.risk);
  const caption = sentences(
    `The loss in ${countOf(count, simulated ? "simulated scenario" : "scenario")}${
      weighted ? ", weighted by probability" : ""
    }${demeaned ? ", with the mean removed" : ""}.`,
    `Red is the tail beyond the VaR; ES is the mean of the worst ${shortPercent(1 - distribution.level)}.`,
    `The worst loss is ${unit.text(worst)}.`,
    outliers > 0 &&
      `${countOf(outliers, "scenario lies", "scenarios lie")} beyond the axis, yet in the figures.`,
    level === undefined && label !== "" && `VaR and ES are for reference: the risk here is ${label}.`,
    stated !== undefined &&
      stated !== unit.text(expectedShortfall) &&
      `The risk of ${stated} above was estimated from other scenarios than these.`,
  );
  return section(
    title,
    figure(lossChart(distribution, { label: title, unit, width, document }), { caption }),
  );
}
