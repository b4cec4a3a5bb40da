import type { MandateFile } from "@riskbudget/io/mandate";
import type { Strategy } from "@riskbudget/strategies";

/**
 * A mandate file, or a strategy file with the mandate in it. One that cannot be read is kept too, so that nothing is
 * solved without it until it is removed.
 */
export type ChosenMandate = {
  readonly name: string;
  readonly kind: "mandate" | "strategy";
  /** Set if the file is not UTF-8, and so has to be read again when the form's encoding changes. */
  readonly legacy?: { readonly encoding: string; reread(encoding: string): Promise<ChosenMandate> };
} & (
  | { readonly file: MandateFile; readonly strategy?: Strategy; readonly fault?: undefined }
  | { readonly file?: undefined; readonly strategy?: undefined; readonly fault: string }
);

/** The label of each control that holds a text. Messages name a control by it. */
export const LABELS = {
  input: "Input",
  from: "From",
  to: "To",
  window: "Window",
  frequency: "Frequency",
  missing: "Missing values",
  stale: "Stale values",
  duplicates: "Duplicate dates",
  column: "Price column",
  sheet: "Sheet",
  encoding: "Encoding",
  dateOrder: "Date order",
  decimal: "Decimal mark",
  header: "First row",
  probabilities: "Probability column",
  currency: "Currencies",
  baseCurrency: "Base currency",
  fx: "Exchange rates",
  fxPer: "Rates are per",
  fxMaxAge: "Oldest rate",
  objective: "Objective",
  measure: "Measure",
  level: "Level",
  parameter: "Parameter",
  formula: "Formula",
  model: "Model",
  horizon: "Horizon",
  scenarios: "Scenarios",
  seed: "Seed",
  backend: "Backend",
  minWeight: "Minimum weight of every asset",
  maxWeight: "Maximum weight of every asset",
  constraints: "Constraints",
  moreStrategies: "More strategies",
  estimationWindow: "Estimation window",
  start: "Start",
  rebalance: "Rebalance",
  every: "Rows between trades",
  band: "Band on weights",
  maxTurnover: "Most turnover in a trade",
  delay: "Delay",
  targetVolatility: "Target volatility",
  maxLeverage: "Most leverage",
  riskFree: "Risk-free rate",
  borrowSpread: "Borrowing spread",
  shortFee: "Fee on shorts",
  cost: "Cost",
  assetCosts: "Costs by asset",
  benchmark: "Benchmark",
  universe: "Universe",
  rowsPerYear: "Rows per year",
} as const;

export type Field = keyof typeof LABELS;

/** The control for a part's own parameter, such as "model.halfLife". */
export type PartField = `${string}.${string}`;

export interface AssetForm {
  readonly used: boolean;
  readonly budget: string;
  /** In percent. */
  readonly minWeight: string;
  readonly maxWeight: string;
}

/** What stands in the controls, as it was typed. An empty text leaves a setting at its default. */
export interface Form extends Readonly<Record<Field, string>> {
  readonly [field: PartField]: string | undefined;
  readonly demean: boolean;
  /** Only those that have been edited. */
  readonly assets: ReadonlyMap<string, AssetForm>;
  readonly strategies: readonly string[];
  readonly mandate?: ChosenMandate;
}

/** Stands for the strategy in the form. */
export const OWN_STRATEGY = "own";

/** The rebalancing that takes a number of rows. */
export const EVERY_FEW_ROWS = "rows";

const BLANK = Object.fromEntries(Object.keys(LABELS).map((field) => [field, ""])) as Record<Field, string>;

export const NEW_FORM: Form = {
  ...BLANK,
  objective: "risk-budget",
  measure: "es",
  level: "95",
  formula: "0.7*es:0.95+0.3*volatility",
  demean: false,
  model: "historical",
  horizon: "1",
  scenarios: "10000",
  seed: "1",
  backend: "newton",
  every: "21",
  assets: new Map(),
  strategies: [OWN_STRATEGY, "ew", "sdrp"],
};

const METHOD: readonly (keyof Form)[] = [
  "objective",
  "measure",
  "level",
  "parameter",
  "formula",
  "demean",
  "model",
  "horizon",
  "scenarios",
  "seed",
  "backend",
  "strategies",
];

/** The method carries over to other files. What was said of the last ones, and of their assets, does not. */
export function forNewFiles(form: Form): Form {
  const kept = Object.entries(form).filter(
    ([field]) => METHOD.includes(field as Field) || field.includes("."),
  );
  return { ...NEW_FORM, ...Object.fromEntries(kept) };
}

export const NEW_ASSET: AssetForm = { used: true, budget: "1", minWeight: "", maxWeight: "" };

export const assetForm = (form: Form, asset: string): AssetForm => form.assets.get(asset) ?? NEW_ASSET;

/** The form with a change to some assets: the same for all, or one for each. */
export function withAssets(
  form: Form,
  assets: readonly string[],
  change: Partial<AssetForm> | ((asset: string) => Partial<AssetForm>),
): Form {
  const changed = new Map(form.assets);
  for (const asset of assets)
    changed.set(asset, {
      ...assetForm(form, asset),
      ...(typeof change === "function" ? change(asset) : change),
    });
  return { ...form, assets: changed };
}
