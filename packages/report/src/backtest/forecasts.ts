import type { BacktestResult, TestResult } from "@riskbudget/backtest";
import { joinWords } from "@riskbudget/core";
import { countOf, fixed, percent, shortPercent } from "../format.ts";
import { note, section, sentences } from "../frame/blocks.ts";
import { type Content, html } from "../frame/html.ts";
import { table } from "../frame/table.ts";

function pValue(test: TestResult | undefined): Content {
  if (!test) return "too few";
  const text = test.pValue < 0.001 ? "< 0.001" : fixed(test.pValue, 3);
  return test.pValue < 0.05 ? html`<strong>${text}</strong>` : text;
}

export function forecastSection({ strategies }: BacktestResult): Content {
  const rows = strategies.flatMap(({ name, forecasts }) => (forecasts ? { name, ...forecasts } : []));
  const lacking = strategies
    .filter(({ realised, forecasts }) => realised && !forecasts)
    .map(({ name }) => name);
  if (rows.length + lacking.length === 0) return undefined;
  return section(
    "Forecasts against outcomes",
    rows.length > 0 && [
      table(rows, [
        { heading: "Strategy", cell: ({ name }) => name },
        {
          heading: "Forecast",
          cell: ({ level, horizon }) => `${shortPercent(level)}, ${countOf(horizon, "row")}`,
        },
        { heading: "Mean VaR", cell: ({ meanValueAtRisk }) => percent(meanValueAtRisk) },
        { heading: "Beyond VaR", cell: ({ exceedances, count }) => `${exceedances} of ${count}` },
        { heading: "Expected", cell: ({ expectedExceedances }) => fixed(expectedExceedances, 1) },
        { heading: "Kupiec p", cell: ({ kupiec }) => pValue(kupiec) },
        { heading: "Christoffersen p", cell: ({ conditionalCoverage }) => pValue(conditionalCoverage) },
        { heading: "Forecast ES", cell: ({ tailForecast }) => percent(tailForecast) },
        { heading: "Outcome", cell: ({ tailOutcome }) => percent(tailOutcome) },
        { heading: "ES p", cell: ({ shortfall }) => pValue(shortfall) },
      ]),
      note(
        sentences(
          "Each forecast comes from the strategy's own scenarios on a decision date, and is set against what the weights decided then would have earned, left alone over the horizon, before costs and interest, whatever a band or a delay did to the holdings. Horizons do not overlap.",
          "Kupiec tests the number of outcomes beyond VaR, and Christoffersen also whether they cluster.",
          "Forecast ES and Outcome are means over those dates, and McNeil and Frey's test asks whether ES was too small.",
          "A p under 0.05, in bold, speaks against the forecasts, though one in twenty right ones gets it too.",
        ),
      ),
    ],
    lacking.length > 0 &&
      note(
        `The forecasts of ${joinWords(lacking)} are absent, since the checkpoint was begun by a version that kept none.`,
      ),
  );
}
