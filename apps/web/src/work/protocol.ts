import type { BacktestOptions, BacktestResult } from "@riskbudget/backtest";
import { type InputError, isInputError, type Mandate } from "@riskbudget/core";
import type { Fact, FileSummary, FormatOptions, Inspection, RowChoice } from "@riskbudget/io";
import type { GapRecord, PortfolioLosses } from "@riskbudget/report";
import type { Strategy, StrategySolution } from "@riskbudget/strategies";
import { inPageWords, optionsNamed } from "../settings/page-words.ts";

export interface ChosenFile {
  readonly name: string;
  readonly contents: Blob;
}

export interface Bound {
  readonly all: number;
  readonly except: Readonly<Record<string, number>>;
}

export interface PageMandate {
  readonly budgets?: Readonly<Record<string, number>>;
  readonly minWeight?: Bound | Bound["except"];
  readonly maxWeight?: Bound | Bound["except"];
  readonly constraints?: readonly string[];
}

/** The exchange rates are one of the opened files, by its name. */
export type PageFormat = Omit<FormatOptions, "currency" | "fx"> & {
  readonly currency?: string;
  readonly fx?: string;
};

/** The files that hold assets. A lone file may hold the rates too. */
export function withoutRates<File>(
  files: readonly File[],
  isRates: (file: File) => boolean,
): readonly File[] {
  return files.length > 1 ? files.filter((file) => !isRates(file)) : files;
}

interface Request {
  readonly format: PageFormat;
  readonly rows: RowChoice;
  /** From the controls. Constraints apart, it has no part that the file has. */
  readonly mandate: PageMandate;
  readonly mandateFile?: { readonly name: string; readonly mandate: Mandate };
  readonly demean: boolean;
  /** Set where flags cannot say the strategy: the file from which the command must read it. */
  readonly strategyFile?: { readonly name: string; readonly unsaved: boolean };
}

/** Requests are plain JSON, so equal texts mean equal requests. A worker serves one set of files. */
export interface SolveRequest extends Request {
  readonly kind: "solve";
  readonly strategy: Strategy;
}

export interface BacktestRequest extends Request {
  readonly kind: "backtest";
  readonly strategies: readonly (string | Strategy)[];
  readonly settings: Pick<
    BacktestOptions,
    | "window"
    | "start"
    | "cost"
    | "band"
    | "maxTurnover"
    | "delay"
    | "borrowSpread"
    | "shortFee"
    | "universe"
    | "rowsPerYear"
    | "horizon"
    | "scenarios"
    | "seed"
  > & {
    /** A number is one of rows. */
    readonly rebalance?: "weekly" | "monthly" | "quarterly" | "yearly" | number;
    readonly benchmark?: string;
    readonly targetVolatility?: number;
    readonly maxLeverage?: number;
    readonly riskFree?: number;
    readonly assetCosts?: Readonly<Record<string, number>>;
  };
}

export interface Job {
  readonly files: readonly ChosenFile[];
  readonly request: SolveRequest | BacktestRequest;
}

export interface Problem {
  readonly message: string;
  /** Set if the input is not to blame. The worker may then be in any state, so it is replaced. */
  readonly fault: boolean;
  /** The part of the mandate that is to blame, if one is. */
  readonly path?: InputError["path"];
  /** The options that it names. */
  readonly options?: readonly string[];
}

export interface Solved {
  readonly solution: StrategySolution;
  readonly losses: PortfolioLosses | undefined;
  readonly horizon: string | undefined;
  readonly amounts: boolean;
  readonly progress: readonly GapRecord[] | undefined;
  readonly facts: readonly Fact[];
}

/** What the files hold, whatever is chosen from them. */
export interface Found {
  readonly files: readonly FileSummary[];
  readonly assets: readonly string[];
  /** Absent if some part of the files is faulty. */
  readonly inspection: Inspection | undefined;
}

/** As far as a solve got. The parts before a problem are there, since they help to put it right. */
export interface Answer {
  found?: Found;
  warnings: string[];
  /** The options that the warnings name. */
  options?: readonly string[];
  solved?: Solved;
  problem?: Problem;
}

export interface Backtested {
  readonly result: BacktestResult;
  readonly facts: readonly Fact[];
  readonly warnings: readonly string[];
}

export type Stage = "read" | "select" | "fit" | "simulate" | "load" | "solve";

export type Reply =
  | { readonly kind: "stage"; readonly stage: Stage }
  | { readonly kind: "answer"; readonly answer: Answer }
  | { readonly kind: "progress"; readonly share: number }
  | { readonly kind: "backtested"; readonly backtested: Backtested }
  | { readonly kind: "failed"; readonly problem: Problem };

/** All that a stage's result depends on. Two requests with the same key can share that result. */
export function stageKey(request: SolveRequest, stage: Stage): string {
  const { format, rows, strategy } = request;
  const {
    horizon: _,
    scenarios: __,
    seed: ___,
    sampling: ____,
    commonDraws: _____,
    ...model
  } = typeof strategy.model === "object" ? strategy.model : { name: strategy.model };
  const parts: Record<Stage, unknown> = {
    read: format,
    select: [format, rows],
    fit: [format, rows, model],
    simulate: [format, rows, strategy.model],
    load: [strategy.solver],
    solve: request,
  };
  return JSON.stringify(parts[stage]);
}

/** The file's parts and the controls'. The file's constraints come first, so that a path to one is the file's own. */
export function wholeMandate({ mandate, mandateFile }: Pick<Request, "mandate" | "mandateFile">): Mandate {
  const fromFile = mandateFile?.mandate;
  const constraints = [...(fromFile?.constraints ?? []), ...(mandate.constraints ?? [])];
  return { ...mandate, ...fromFile, ...(constraints.length > 0 && { constraints }) };
}

export function problemOf(error: unknown): Problem {
  if (isInputError(error))
    return { message: inPageWords(error), fault: false, path: error.path, options: optionsNamed([error]) };
  const detail = error instanceof Error ? error.message : String(error);
  const message = /memory|allocation|array length/i.test(detail)
    ? `The browser ran out of memory (${detail}). Use fewer scenarios, assets or rows, or run the command.`
    : `The work failed, through no fault of the input: ${detail}`;
  return { message, fault: true };
}
