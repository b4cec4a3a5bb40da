import type { BacktestResult } from "@riskbudget/backtest";
import type { FactorOutcome, FactorSplit, Loadings } from "@riskbudget/portfolios";
import { aligned, formatTable, percent } from "../output/table.ts";

/** The residual of a solution that meets its budgets is rounding error. */
const isRounding = (share: number): boolean => Math.abs(share) < 1e-7;
const shareText = (share: number): string => percent(isRounding(share) ? 0 : share);

const budgetText = ({ budget = 0 }: FactorOutcome): string => (budget === 0 ? "free" : percent(budget));

/** Each factor's exposure and part in the risk, where a result has them. */
export function factorTable({
  factors,
  residual,
  risk,
}: Partial<FactorSplit> & { readonly risk: number }): string | undefined {
  if (!factors || !residual) return undefined;
  const parts = [...factors, residual];
  const columns = [
    ["Factor", ...factors.map(({ name }) => name), "Residual"],
    ["Exposure", ...aligned(factors.map(({ exposure }) => exposure)), ""],
    [
      "Contribution",
      ...aligned(parts.map(({ contribution, share }) => (risk > 0 && isRounding(share) ? 0 : contribution))),
    ],
    ...(factors.some(({ budget }) => budget !== undefined)
      ? [["Budget", ...factors.map(budgetText), ""]]
      : []),
    ...(risk > 0 ? [["Share of risk", ...parts.map(({ share }) => shareText(share))]] : []),
  ];
  return formatTable(columns[0].map((_, row) => columns.map((column) => column[row])));
}

/** The same for a backtest, as means over each strategy's trades. */
export function meanFactorTables({ strategies }: BacktestResult): string[] {
  const split = strategies.flatMap(({ name, factors, residual }) =>
    factors && residual ? { name, factors, residual } : [],
  );
  if (split.length === 0) return [];
  const names = split[0].factors.map(({ name }) => name);
  const exposures = split.map(({ name, factors }) => [
    name,
    ...factors.map(({ exposure }) => exposure.toFixed(3)),
  ]);
  const shares = split.map(({ name, factors, residual }) => [
    name,
    ...[...factors, residual].map(({ share }) => shareText(share)),
  ]);
  return [
    formatTable([["Mean exposure", ...names], ...exposures]),
    formatTable([["Mean share of risk", ...names, "Residual"], ...shares]),
  ];
}

/** Loadings for JSON, in the form that `--loadings` reads back. */
export function loadingsToJson(loadings: Loadings | undefined): { loadings?: Loadings } {
  if (!loadings) return {};
  const { assets, factors, values } = loadings;
  return { loadings: { assets, factors, values } };
}
