import type { Allocation, SolutionBase } from "@riskbudget/core";
import type { WeightUncertainty } from "@riskbudget/portfolios";
import { amountsOf, countOf, isShort, percent, points, shortPercent, type Unit } from "../format.ts";
import { note, section, sentences } from "../frame/blocks.ts";
import type { Content } from "../frame/html.ts";
import { type Column, table } from "../frame/table.ts";
import { rangeOf } from "../series/thin.ts";
import { barPanels, byWeight, type Panel } from "./bars.ts";

/** The standard errors and intervals of a solution's weights. */
export type WeightIntervals = Omit<WeightUncertainty, "solution">;

type Shared = Allocation & Pick<SolutionBase, "assets"> & Partial<Pick<SolutionBase, "budgets">>;

function weightPanel({ weights, constraints }: Allocation, uncertainty: WeightIntervals | undefined): Panel {
  const { lower, upper } = uncertainty ?? {};
  if (!uncertainty || !lower || !upper) return { title: "Weight", bar: (i) => ({ value: weights[i] }) };
  const { confidence, method, resamples, failures } = uncertainty;
  const solved = Object.values(failures).reduce((left, failed) => left - failed, resamples);
  const source =
    method === "simulation"
      ? `${countOf(solved, "fresh simulation")}, with the model taken as true`
      : `${countOf(solved, "resample")} of the history`;
  return {
    title: "Weight",
    bar: (i) => ({ value: weights[i], interval: [lower[i], upper[i]] }),
    caption: `Lines on the weights are ${shortPercent(confidence)} intervals, from ${source}.${constraints ? " They are symmetric, so they may reach past a constraint." : ""}`,
  };
}

export function allocationSection(
  solution: Shared,
  uncertainty?: WeightIntervals,
  document?: Document,
): Content {
  const { assets, weights, shares, budgets, binding = [] } = solution;
  const sharePanel: Panel = {
    title: "Share of risk",
    bar: (i) => ({ value: shares[i], target: budgets?.[i] }),
    caption:
      budgets !== undefined &&
      `Red marks are the budgets.${binding.length > 0 ? " Constraints bind, so the shares need not meet them." : ""}`,
  };
  return section(
    "Weights and shares of risk",
    barPanels(assets, byWeight(weights), [weightPanel(solution, uncertainty), sharePanel], document),
  );
}

function intervalColumns(uncertainty: WeightIntervals | undefined): Column<number>[] {
  const { standardErrors, lower, upper, confidence = 0 } = uncertainty ?? {};
  if (!standardErrors || !lower || !upper) return [];
  return [
    { heading: "Standard error", cell: (i) => percent(standardErrors[i], 3) },
    {
      heading: `${shortPercent(confidence)} interval`,
      cell: (i) => `${percent(lower[i])} to ${percent(upper[i])}`,
    },
  ];
}

export function holdingsSection(solution: Shared, risk: Unit, uncertainty?: WeightIntervals): Content {
  const { assets, weights, budgets, shares, contributions, exposures } = solution;
  const money = exposures && amountsOf(rangeOf([exposures.map(Math.abs)])[1]);
  return section(
    "Holdings",
    table(byWeight(weights), [
      { heading: "Asset", cell: (i) => assets[i] },
      { heading: "Weight", cell: (i) => percent(weights[i]) },
      ...intervalColumns(uncertainty),
      money && {
        heading: "Exposure",
        cell: (i) => (solution.investment === undefined ? percent(exposures[i]) : money.text(exposures[i])),
      },
      { heading: "Contribution", cell: (i) => risk.text(contributions[i]) },
      { heading: "Share of risk", cell: (i) => percent(shares[i]) },
      budgets && { heading: "Budget", cell: (i) => percent(budgets[i]) },
      budgets && { heading: "Off budget", cell: (i) => points(shares[i] - budgets[i]) },
    ]),
    note(
      sentences(
        "Contributions add up to the risk per unit invested.",
        budgets && "Off budget is the share less the budget, in points.",
        weights.some(isShort) && "A negative weight is a short position.",
        shares.some((share) => share < -5e-5) && "A holding with a negative share lowers the risk.",
      ),
    ),
  );
}

export function groupSection({ groups, budgets }: Shared): Content {
  if (!groups?.length) return undefined;
  return section(
    "Groups",
    table(groups, [
      { heading: "Group", cell: ({ name }) => name },
      { heading: "Weight", cell: ({ weight }) => percent(weight) },
      { heading: "Share of risk", cell: ({ share }) => percent(share) },
      budgets && { heading: "Budget", cell: ({ budget }) => percent(budget) },
      budgets && { heading: "Off budget", cell: ({ share, budget }) => points(share - budget) },
    ]),
  );
}
