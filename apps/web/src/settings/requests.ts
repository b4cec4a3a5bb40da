import { InputError, parsePairs } from "@riskbudget/core";
import type { RowChoice } from "@riskbudget/io";
import {
  DEFAULTS,
  type ModelChoice,
  type Strategy,
  sectionOf,
  splitStrategies,
} from "@riskbudget/strategies";
import { type BacktestRequest, type PageFormat, type SolveRequest, wholeMandate } from "../work/protocol.ts";
import { assetForm, EVERY_FEW_ROWS, type Field, type Form, LABELS, OWN_STRATEGY } from "./form.ts";
import { mandateOf } from "./mandate.ts";
import {
  BASIS_POINTS,
  MULTIPLE,
  numberIn,
  optionalNumberIn,
  PERCENTAGE,
  RATE,
  ROWS_PER_YEAR,
  refusal,
  VOLATILITY,
  wholeNumber,
} from "./numbers.ts";
import { strategyIn, uses, withFile } from "./strategy.ts";

/** The fields that are filled in. A list offers only values that its option takes, and the libraries check the rest. */
function textsIn<Options>(form: Form, fields: readonly (Field & keyof Options)[]): Partial<Options> {
  const filled = fields.map((field) => [field, form[field].trim()]).filter(([, text]) => text !== "");
  return Object.fromEntries(filled);
}

function mandateFileOf({ mandate }: Form): SolveRequest["mandateFile"] {
  if (mandate?.fault !== undefined) throw refusal(["mandate"], mandate.fault);
  return mandate && { name: mandate.name, mandate: mandate.file.mandate };
}

function sharedBy(
  form: Form,
  assets: readonly string[],
): Pick<SolveRequest, "format" | "rows" | "mandate" | "mandateFile" | "demean"> {
  const used = assets.filter((asset) => assetForm(form, asset).used);
  if (used.length === 0 && assets.length > 0) throw refusal(["assets"], "Tick at least one asset.");
  return {
    format: {
      ...textsIn<PageFormat>(form, [
        "input",
        "frequency",
        "stale",
        "duplicates",
        "probabilities",
        "column",
        "sheet",
        "encoding",
        "dateOrder",
        "decimal",
        "currency",
        "baseCurrency",
        "fx",
        "fxPer",
      ]),
      fxMaxAge: optionalNumberIn(form, "fxMaxAge", wholeNumber(0)),
      header: form.header === "" ? undefined : form.header === "names",
    },
    rows: {
      assets: used.length < assets.length ? used : undefined,
      ...textsIn<RowChoice>(form, ["from", "to", "missing"]),
    },
    mandateFile: mandateFileOf(form),
    mandate: mandateOf(form, used),
    demean: form.demean && uses(form, "demean"),
  };
}

/** The strategy in the form, and the file that holds it. A loaded one stays as it was written until it is edited. */
function ownStrategy(
  form: Form,
  assets: readonly string[],
): Required<Pick<SolveRequest, "strategy" | "strategyFile">> {
  const from = (controls: Form): Strategy => strategyIn(controls, wholeMandate(sharedBy(controls, assets)));
  const { name = "strategy.yaml", strategy: loaded } = form.mandate?.strategy ? form.mandate : {};
  const strategy = from(form);
  const hasOwnMandate = sameRequest(loaded?.mandate ?? {}, form.mandate?.file?.mandate);
  if (loaded && hasOwnMandate && sameRequest(strategy, from(withFile(form, form.mandate))))
    return { strategy: loaded, strategyFile: { name, unsaved: false } };
  return { strategy, strategyFile: { name: loaded ? `edited-${name}` : name, unsaved: true } };
}

/** `assets` are those that the files offer. Throws an `InputError` whose `path` is the control at fault. */
export function solveRequest(form: Form, assets: readonly string[]): SolveRequest {
  const shared = sharedBy(form, assets);
  const rows = { ...shared.rows, window: optionalNumberIn(form, "window", wholeNumber(1)) };
  const { strategy, strategyFile } = ownStrategy(form, assets);
  return { kind: "solve", ...shared, rows, strategy, ...(form.mandate?.strategy && { strategyFile }) };
}

/** The ticked and typed strategies. That of the form goes by a name where one can say it, and else as data. */
function strategiesOf(
  form: Form,
  assets: readonly string[],
): Pick<BacktestRequest, "strategies" | "strategyFile"> & { model?: Strategy["model"] } {
  const own = form.strategies.includes(OWN_STRATEGY) ? ownStrategy(form, assets) : undefined;
  const { objective, model, measure, solver } = own?.strategy ?? {};
  const { name: _, horizon: __, scenarios: ___, seed: ____, ...parameters } = sectionOf({ model }, "model");
  const asData =
    own && (form.mandate?.strategy ?? objective ?? solver ?? Object.keys(parameters)[0]) !== undefined;
  const ownName = asData ? "" : `${form.model}/${measure}`;
  const named = [
    ...form.strategies.map((name) => (name === OWN_STRATEGY ? ownName : name)),
    form.moreStrategies,
  ].flatMap(splitStrategies);
  const names = [...new Set(named)].filter((name) => name !== "");
  if (asData) {
    const { name = own.strategyFile.name.replace(/\.[^.]*$/, "") } = own.strategy;
    return {
      strategies: [{ ...own.strategy, version: 1, name }, ...names],
      strategyFile: own.strategyFile,
      model: form.mandate?.strategy ? undefined : model,
    };
  }
  if (names.length === 0) throw refusal(["strategies"], "Tick at least one strategy.");
  return { strategies: names, model };
}

function assetCostsIn({ assetCosts }: Form): Record<string, number> | undefined {
  if (assetCosts.trim() === "") return undefined;
  const { request } = attempt(() => parsePairs(assetCosts, LABELS.assetCosts, BASIS_POINTS.read));
  if (request && new Map(request).size === request.length) return Object.fromEntries(request);
  throw refusal(
    ["assetCosts"],
    `“${LABELS.assetCosts}” takes each asset once, with its basis points, as in A=5, B=20.`,
  );
}

export function backtestRequest(form: Form, assets: readonly string[]): BacktestRequest {
  const shared = sharedBy(form, assets);
  if (shared.format.probabilities !== undefined) {
    const message = `A backtest's rows all happened, so they have no probabilities. Empty “${LABELS.probabilities}”, and untick that column.`;
    throw refusal(["strategies"], message);
  }
  if (form.universe === "changing" && shared.rows.missing !== undefined) {
    const message = `A changing universe tells from the gaps when assets come and go. Set “${LABELS.missing}” back to its default.`;
    throw refusal(["universe"], message);
  }
  const { model, ...strategies } = strategiesOf(form, assets);
  const { horizon, scenarios, seed } = typeof model === "object" ? model : ({} as Partial<ModelChoice>);
  const settings = {
    window: optionalNumberIn(form, "estimationWindow", wholeNumber(1)),
    ...textsIn<BacktestRequest["settings"]>(form, ["start", "rebalance", "universe", "benchmark"]),
    ...(form.rebalance === EVERY_FEW_ROWS && { rebalance: numberIn(form, "every", wholeNumber(1)) }),
    cost: optionalNumberIn(form, "cost", BASIS_POINTS),
    assetCosts: assetCostsIn(form),
    band: optionalNumberIn(form, "band", PERCENTAGE),
    maxTurnover: optionalNumberIn(form, "maxTurnover", PERCENTAGE),
    delay: optionalNumberIn(form, "delay", wholeNumber(0)),
    targetVolatility: optionalNumberIn(form, "targetVolatility", VOLATILITY),
    maxLeverage: optionalNumberIn(form, "maxLeverage", MULTIPLE),
    riskFree: optionalNumberIn(form, "riskFree", RATE),
    borrowSpread: optionalNumberIn(form, "borrowSpread", BASIS_POINTS),
    shortFee: optionalNumberIn(form, "shortFee", BASIS_POINTS),
    rowsPerYear: optionalNumberIn(form, "rowsPerYear", ROWS_PER_YEAR),
    horizon,
    scenarios: seed === undefined ? undefined : (scenarios ?? DEFAULTS.scenarios),
    seed,
  };
  // What a strategy file says is that strategy's alone.
  const others = form.mandate?.strategy && { mandate: {}, mandateFile: undefined, demean: false };
  return { kind: "backtest", ...shared, ...others, ...strategies, settings };
}

export type Attempt<Request> =
  | { readonly request: Request; readonly refused?: undefined }
  | { readonly request?: undefined; readonly refused: InputError };

/** A request, or why the form gives none. */
export function attempt<Request>(make: () => Request): Attempt<Request> {
  try {
    return { request: make() };
  } catch (error) {
    if (error instanceof InputError) return { refused: error };
    throw error;
  }
}

export const sameRequest = (one: object | undefined, other: object | undefined): boolean =>
  JSON.stringify(one) === JSON.stringify(other);
