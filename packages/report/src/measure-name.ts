import { describeMeasure, type MeasureDescription } from "@riskbudget/portfolios";

/** Describes the `measure` of a result, such as "demeaned(es:0.95)". */
export function readMeasure(name: string): Pick<MeasureDescription, "label" | "demeaned" | "shortfallLevel"> {
  // A closed form is named after the measure that it takes of Gaussian returns.
  const gaussian = /^gaussian (.+)$/.exec(name)?.[1];
  if (gaussian !== undefined) return { label: `Gaussian ${readMeasure(gaussian).label}`, demeaned: false };
  const description = describeMeasure(name);
  // Our measures are named in full, so one that is called just "cvar" is a user's own, at a level that we do not know.
  return description.name === name ? description : { label: name, demeaned: description.demeaned };
}
