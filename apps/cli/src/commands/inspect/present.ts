import type { Fact } from "@riskbudget/core";
import { type AssetSummary, fileFacts, type Inspection, inspectionFacts } from "@riskbudget/io";
import type { Result } from "../../output/emit.ts";
import { fixed, formatFacts, formatTable, inPercent, percent } from "../../output/table.ts";

const CSV_FIELDS = [
  "first",
  "last",
  "values",
  "missing",
  "volatility",
  "return",
  "sharpe",
  "valueAtRisk",
  "expectedShortfall",
  "maxDrawdown",
] as const;

function assetRow(asset: AssetSummary): string[] {
  return [
    asset.name,
    asset.first ?? "-",
    asset.last ?? "-",
    String(asset.missing),
    percent(asset.volatility),
    percent(asset.return),
    fixed(asset.sharpe, 3),
    ...[asset.valueAtRisk, asset.expectedShortfall, asset.maxDrawdown].map(inPercent),
  ];
}

function tableOf(inspection: Inspection): string {
  const { files, assets, frequency, rowsPerYear } = inspection;
  const facts = [
    ...files.flatMap((file): Fact[] => [...fileFacts(file), ["", ""]]),
    ...inspectionFacts(inspection),
  ];
  const header = [
    "Asset",
    "First",
    "Last",
    "Missing",
    "Volatility",
    "Return",
    "Sharpe",
    "VaR 5%",
    "ES 5%",
    "Max drawdown",
  ];
  const note =
    (frequency ?? rowsPerYear)
      ? "Volatility, return and Sharpe ratio are annualised. VaR and ES are those of one row's return."
      : "Without dates, nothing is annualised: the figures are those of one row's return.";
  return [formatFacts(facts), formatTable([header, ...assets.map(assetRow)], 3), note].join("\n\n");
}

export function presentInspection(inspection: Inspection): Result {
  return {
    table: () => tableOf(inspection),
    json: () => inspection,
    csv: () => [
      ["asset", ...CSV_FIELDS],
      ...inspection.assets.map((asset) => [asset.name, ...CSV_FIELDS.map((field) => asset[field] ?? "")]),
    ],
  };
}
