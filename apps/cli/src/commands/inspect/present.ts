import { joinWords, rounded } from "@riskbudget/core";
import type { AssetSummary, FileSummary, Inspection } from "@riskbudget/io";
import { choiceFacts, countOf, type Fact } from "../../input/facts.ts";
import type { Result } from "../../output/emit.ts";
import { formatFacts, formatTable, percent } from "../../output/table.ts";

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
const USES = [
  ["date", "Dates in"],
  ["symbol", "Symbols in"],
  ["asset", "Assets in"],
  ["value", "Values in"],
  ["unused", "Not used"],
];

function fileFacts({ name, format, layout, rows, dateFormat, decimal, columns }: FileSummary): Fact[] {
  const uses = USES.flatMap(([wanted, label]): Fact[] => {
    const headings = columns.flatMap(({ heading, use }, i) =>
      use === wanted ? [heading || `column ${i + 1}`] : [],
    );
    return headings.length === 0
      ? []
      : [[label, joinWords(headings) + (wanted === "date" ? ` (${dateFormat})` : "")]];
  });
  return [
    ["File", name],
    ["Format", `${format}, decimal ${decimal}`],
    ["Layout", `${layout}; ${countOf(rows, "row")}`],
    ...uses,
  ];
}

function rowFacts(inspection: Inspection): Fact[] {
  const { input, rows, completeRows, first, last, frequency, gaps } = inspection;
  const spans = gaps.map(({ after, days }) => `${days} days after ${after}`);
  const dated: Fact[] = [
    ["Frequency", `${frequency?.name}, ${rounded(frequency?.perYear ?? 0)} rows a year`],
    ["Gaps", joinWords(spans, 3) || "none"],
  ];
  return [
    ["Read as", input.replace("-", " ")],
    ["Rows", `${rows}, ${first} to ${last}; ${completeRows} with a value for every asset`],
    ...choiceFacts(inspection),
    ...(frequency ? dated : []),
  ];
}

function assetRow(asset: AssetSummary): string[] {
  const share = (fraction: number): string => (Number.isNaN(fraction) ? "-" : percent(fraction));
  return [
    asset.name,
    asset.first ?? "-",
    asset.last ?? "-",
    String(asset.missing),
    share(asset.volatility),
    share(asset.return),
    Number.isNaN(asset.sharpe) ? "-" : asset.sharpe.toFixed(3),
    ...[asset.valueAtRisk, asset.expectedShortfall, asset.maxDrawdown].map(share),
  ];
}

function tableOf(inspection: Inspection): string {
  const { files, assets, frequency } = inspection;
  const facts = [...files.flatMap((file): Fact[] => [...fileFacts(file), ["", ""]]), ...rowFacts(inspection)];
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
  const note = frequency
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
