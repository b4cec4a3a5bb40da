import type { BacktestResult } from "@riskbudget/backtest";
import { checkOptions, joinWords, type OptionTable } from "@riskbudget/core";
import { countOf } from "../format.ts";
import { factList, notice, type Sized, section, warningNotice } from "../frame/blocks.ts";
import { type Content, type Html, html } from "../frame/html.ts";
import { page, REPORT_OPTIONS, type ReportOptions } from "../frame/page.ts";
import { assetSection } from "./assets.ts";
import { factorSection } from "./factors.ts";
import { failureSection } from "./failures.ts";
import { forecastSection } from "./forecasts.ts";
import { drawdownSection, wealthSection } from "./growth.ts";
import { ratioSection } from "./ratios.ts";
import { realisedSection } from "./realised.ts";
import { histogramSection, pairSection } from "./returns.ts";
import { describeTrading, settingFacts } from "./settings.ts";
import { sharpeDifferenceSection } from "./sharpe-difference.ts";
import { summarySection } from "./statistics.ts";
import { studyOf } from "./study.ts";
import { weightSection } from "./weights.ts";
import { yearlySection } from "./yearly.ts";

/** What `backtestPage` takes. */
export interface BacktestPageOptions extends ReportOptions {}

const PAGE_OPTIONS: OptionTable<BacktestPageOptions> = REPORT_OPTIONS;

/** More would push the results off the first screen. */
const MOST_LEADING_WARNINGS = 3;

/** One self-contained HTML page on what `backtest` returned. It states the settings and the seed itself. */
export function backtestPage(result: BacktestResult, options: BacktestPageOptions = {}): string {
  checkOptions(options, PAGE_OPTIONS, "backtestPage");
  const { strategies, assets, dates } = result;
  const {
    title = `Backtest of ${countOf(strategies.length, "strategy", "strategies")}`,
    subtitle = `${countOf(assets.length, "asset")}, ${dates[0]} to ${dates.at(-1)}, rebalanced ${describeTrading(result)}`,
    facts = [],
    warnings = [],
  } = options;
  const study = studyOf(result, options.document);
  const distinct = [...new Set([...warnings, ...result.warnings])];
  const summary = summarySection(result);
  return page(
    { title, subtitle, facts: [...settingFacts(result), ...facts] },
    failureNotice(result),
    distinct.length > MOST_LEADING_WARNINGS
      ? [
          notice("caution", `${distinct.length} warnings`, "follow the summary."),
          summary,
          warningNotice(distinct),
        ]
      : [warningNotice(distinct), summary],
    failureSection(result),
    ratioSection(result),
    wealthSection(study),
    sharpeDifferenceSection(result),
    yearlySection(result),
    drawdownSection(study),
    weightSection(study),
    realisedSection(result),
    forecastSection(result),
    factorSection(result),
    histogramSection(study),
    pairSection(study),
    assetSection(study),
  );
}

/** What `backtestSummary` takes. */
export interface BacktestSummaryOptions extends Pick<BacktestPageOptions, "document">, Sized {}

const SUMMARY_OPTIONS: OptionTable<BacktestSummaryOptions> = { document: true, width: true };

/** The leading parts of `backtestPage`, without its warnings, for a page and a style sheet of your own. */
export function backtestSummary(result: BacktestResult, options: BacktestSummaryOptions = {}): Html {
  checkOptions(options, SUMMARY_OPTIONS, "backtestSummary");
  const study = studyOf(result, options.document, options.width);
  return html`${[
    failureNotice(result),
    summarySection(result),
    failureSection(result),
    ratioSection(result),
    wealthSection(study),
    drawdownSection(study),
    sharpeDifferenceSection(result),
    realisedSection(result),
    forecastSection(result),
    section("Settings", factList(settingFacts(result))),
  ]}`;
}

function failureNotice({ strategies }: BacktestResult): Content {
  const names = strategies.filter(({ failures }) => failures.length > 0).map(({ name }) => name);
  if (names.length === 0) return undefined;
  return notice(
    "bad",
    `${countOf(names.length, "strategy", "strategies")} failed on some dates:`,
    `${joinWords(names)}. The dates and reasons follow the summary.`,
  );
}
