import type { FactorOutcome, FactorSplit } from "@riskbudget/portfolios";
import { amountsOf, percent, points } from "../format.ts";
import { note, section } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { table } from "../frame/table.ts";
import { rangeOf } from "../series/thin.ts";
import { barPanels, type Panel } from "./bars.ts";
import { riskUnit } from "./losses.ts";

type Row = Omit<FactorOutcome, "exposure"> & { readonly exposure?: number };

const largestOf = (values: readonly number[]): number => rangeOf([values.map(Math.abs)])[1];

/** Each factor's exposure and part in the risk, where a result has them. */
export function factorSection(
  { factors, residual, risk }: Partial<FactorSplit> & { readonly risk: number },
  { amounts, document }: { readonly amounts?: boolean; readonly document?: Document },
): Content {
  if (!factors || !residual) return undefined;
  // Where the budgets are met the residual is rounding error, whose sign would stretch the chart.
  const left = risk > 0 && Math.abs(residual.share) < 1e-7 ? { contribution: 0, share: 0 } : residual;
  const rows: Row[] = [...factors, { name: "Residual", ...left }];
  const budgeted = factors.some(({ budget }) => budget !== undefined);
  const exposures = amountsOf(largestOf(factors.map(({ exposure }) => exposure)));
  const contributions = riskUnit(largestOf(rows.map(({ contribution }) => contribution)), amounts);
  const shares: Panel = {
    title: "Share of risk by factor",
    bar: (j) => ({ value: rows[j].share, target: rows[j].budget || undefined }),
    caption: budgeted && "Red marks are the budgets.",
  };
  return section(
    "Factors",
    risk > 0 &&
      barPanels(
        rows.map(({ name }) => name),
        Array.from(rows.keys()),
        [shares],
        document,
      ),
    table(rows, [
      { heading: "Factor", cell: ({ name }) => name },
      { heading: "Exposure", cell: ({ exposure }) => exposure !== undefined && exposures.text(exposure) },
      { heading: "Contribution", cell: ({ contribution }) => contributions.text(contribution) },
      risk > 0 && { heading: "Share of risk", cell: ({ share }) => percent(share) },
      budgeted && {
        heading: "Budget",
        cell: ({ budget }) => (budget === 0 ? "free" : budget && percent(budget)),
      },
      budgeted && {
        heading: "Off budget",
        cell: ({ share, budget }) => (budget ? points(share - budget) : undefined),
      },
    ]),
    note(
      "An exposure is the sum of the weights times their loadings. The residual is the risk that the factors leave.",
    ),
  );
}
