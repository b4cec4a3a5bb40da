import { inputError, mention, type Phrase, phrase, type RiskMeasure } from "@riskbudget/core";
import { checkViews } from "@riskbudget/portfolios";
import type { Strategy } from "./strategy.ts";

/** Refuses the parts of a strategy that cannot work on reweighted scenarios. */
export function checkViewsIn({ views, covariance, uncertainty }: Strategy, measure: RiskMeasure): void {
  if (views === undefined) return;
  checkViews(views);
  if (views.length === 0) return;
  const refuse = (reason: Phrase): never => {
    throw inputError(
      "invalid-option",
      phrase`With ${mention("views")} the scenarios are reweighted, but ${reason}`,
      { path: ["views"] },
    );
  };
  if (covariance !== undefined)
    refuse(
      phrase`${mention("covariance")} alone draws none. Leave one out, or ${mention("model", "gaussian", "give")}.`,
    );
  if (uncertainty !== undefined)
    refuse(
      phrase`${mention(uncertainty.precision === undefined ? "uncertainty" : "precision")} draws others, which the views do not reach. Leave one out.`,
    );
  if (measure.pathDependent)
    refuse(
      phrase`the measure ${measure.name} reads them as one path, on which every row counts once. Choose another measure.`,
    );
}
