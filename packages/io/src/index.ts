export type { Fact, Frequency } from "@riskbudget/core";
export { readCovariance } from "./covariance/read-covariance.ts";
export type { CovarianceOptions, CovarianceReading } from "./covariance/reading.ts";
export { loadRates } from "./currency/load-rates.ts";
export type { Currencies, CurrencyOptions } from "./currency/options.ts";
export type { Pair } from "./currency/rates.ts";
export type { ConvertedAssets, CurrencySummary } from "./currency/summary.ts";
export { type CurrencyUnit, currencyUnit } from "./currency/units.ts";
export {
  FACTOR_OPTIONS,
  type FactorFiles,
  type FactorOptions,
  type LoadingsOptions,
  type LoadingsReading,
  sharedWithFactors,
} from "./factors/options.ts";
export { fileFacts, inspectionFacts, provenanceFacts } from "./facts.ts";
export { tablesInFolder } from "./folder.ts";
export { ENCODINGS } from "./formats/encoding/names.ts";
export type { Holdings, HoldingsFile, HoldingsSummary, LeftOutHolding } from "./holdings/holdings.ts";
export { HOLDINGS_CHOICES, type HoldingsChoices, type HoldingsOptions } from "./holdings/options.ts";
export {
  type AssetSummary,
  type Gap,
  type Inspection,
  type InspectOptions,
  inspect,
} from "./inspect/inspect.ts";
export type { AssetStatistics } from "./inspect/statistics.ts";
export {
  type DateOrder,
  type DecimalMark,
  type DuplicateRule,
  type InputKind,
  type MissingRule,
  READ_OPTIONS,
  type ReadOptions,
  type Resampling,
  type StaleRule,
} from "./options.ts";
export type { PeriodSummary } from "./periods/align.ts";
export { readAmounts } from "./read-amounts.ts";
export { type Dataset, type FormatOptions, type RowChoice, readDataset } from "./read-dataset.ts";
export { readFactors } from "./read-factors.ts";
export { assetsOffered, readHeld } from "./read-held.ts";
export { type History, readHistory } from "./read-history.ts";
export { holdingsFact, openHoldings, readHoldings } from "./read-holdings.ts";
export { readLoadings } from "./read-loadings.ts";
export { type PriceChoice, type PriceReading, readPrices } from "./read-prices.ts";
export { readRiskFree } from "./read-risk-free.ts";
export { readScenarios, type ScenarioReading } from "./read-scenarios.ts";
export type { RiskFreeOptions, RiskFreeReading } from "./risk-free/reading.ts";
export type { FactorProvenance } from "./select/pairing.ts";
export type { Provenance } from "./select/provenance.ts";
export { dateRange } from "./select/range.ts";
export type { Source } from "./source.ts";
export type { FileSummary } from "./table/series.ts";
export { type CsvCell, formatCsv } from "./write/csv.ts";
export { scenariosToCsv, scenariosToNpy } from "./write/scenarios.ts";
export { type SolutionColumn, solutionTable, type TabulatedSolution } from "./write/solution.ts";
