import {
  checkOptions,
  diagnosed,
  InputError,
  inputError,
  mention,
  type OptionTable,
  phrase,
  printable,
  type RowSource,
  show,
  streamedScenarios,
} from "@riskbudget/core";
import { checkReadOptions, holdsPrices, type ReadOptions } from "../../options.ts";
import { probabilitiesOn, type ScenarioReading } from "../../read-scenarios.ts";
import { provenanceOf } from "../../select/provenance.ts";
import { select } from "../../select/select.ts";
import { NpyFile } from "./npy-file.ts";
import { marksNoValue, Sketch } from "./sketch.ts";

/** What `streamScenarios` takes besides the options of reading. */
export interface StreamOptions {
  /** Told how far each reading of the file has come, now and during later products. Every reading ends with 1. */
  readonly onProgress?: (share: number) => void;
}

type Hooks = Omit<RowSource, "read">;

const STREAM_OPTIONS: OptionTable<StreamOptions> = { onProgress: true };

/** The options about dates, text and workbooks. */
const INAPPLICABLE: readonly (keyof ReadOptions)[] = [
  "from",
  "to",
  "frequency",
  "baseCurrency",
  "currency",
  "fx",
  "fxPer",
  "fxMaxAge",
  "duplicates",
  "column",
  "sheet",
  "dateOrder",
  "decimal",
  "header",
];

/**
 * The bytes that a .npy file's values would take in memory, or undefined if `streamScenarios` cannot read the path.
 * @internal
 */
export function streamableBytes(path: string): number | undefined {
  const file = NpyFile.open(path);
  file?.close();
  return file && 8 * file.layout.rows * file.layout.columns;
}

/**
 * Scenarios that stay in a .npy file of returns or losses, which may be larger than memory. The checks, warnings and
 * bits are those of `readScenarios`, except that stale runs are not looked for.
 * The file stays open until `scenarios.dispose()`, and must not change until then.
 */
export function streamScenarios(
  path: string,
  options: ReadOptions = {},
  streaming: StreamOptions = {},
): ScenarioReading {
  checkReadOptions(options, "streamScenarios");
  checkOptions(streaming, STREAM_OPTIONS, "streamScenarios");
  if (typeof path !== "string")
    throw new InputError("invalid-source", `Give a file's path, not ${show(path)}.`);
  const file = NpyFile.open(path);
  if (!file) {
    throw new InputError(
      "cannot-stream",
      `Only an unpacked .npy file on disk can be streamed, and ${printable(path)} is none. Save a plain matrix with numpy.save, or read it into memory.`,
    );
  }
  // Scenarios that fail their check close their source, but the file is needed once more to say why.
  let close = (): void => {};
  const hooks = { onProgress: streaming.onProgress, close: () => close() };
  try {
    checkApplicable(file.title, options);
    const reading = readIfClean(file, options, hooks) ?? readScanned(file, options, hooks);
    close = () => file.close();
    return reading;
  } catch (error) {
    file.close();
    throw error;
  }
}

function checkApplicable(title: string, options: ReadOptions): void {
  if (holdsPrices(options)) {
    throw inputError(
      "invalid-option",
      phrase`${title} is streamed from disk, which takes scenarios rather than prices. ${mention("input", "returns", "Give")}, percent-returns, log-returns or losses, or read prices into memory with ${mention("stream", false)}.`,
    );
  }
  if (options.stale !== undefined && options.stale !== "ignore") {
    throw inputError(
      "invalid-option",
      phrase`${title} is streamed from disk and not checked for stale runs, so ${mention("stale", options.stale)} does not apply. Leave it out, or read the file into memory with ${mention("stream", false)}.`,
    );
  }
  const option = INAPPLICABLE.find((name) => options[name] !== undefined);
  if (option === undefined) return;
  const named =
    option === "header" ? phrase`${mention(option, true)} or ${mention(option, false)}` : mention(option);
  throw inputError(
    "invalid-option",
    phrase`${title} is a bare array without dates, headings or text, so ${named} does not apply. Leave it out, and choose with ${mention("assets")} and ${mention("window")}.`,
  );
}

/**
 * Checks a clean file in one reading: the rows before the window are scanned, and a hole in the others would show in
 * their moments. Returns undefined if the whole file needs a scan.
 */
function readIfClean(file: NpyFile, options: ReadOptions, hooks: Hooks): ScenarioReading | undefined {
  const { rows } = file.layout;
  const { window = rows, probabilities, missing } = options;
  if (probabilities !== undefined || missing === "drop") return undefined;
  const sketch = new Sketch(file, options);
  sketch.scan(rows - window, hooks.onProgress);
  if (sketch.hasHoles) return undefined;
  try {
    return readSketched(file, sketch, options, hooks);
  } catch (error) {
    if (error instanceof InputError && error.code === "not-finite") return undefined;
    throw error;
  }
}

function readScanned(file: NpyFile, options: ReadOptions, hooks: Hooks): ScenarioReading {
  const sketch = new Sketch(file, options);
  sketch.scan(file.layout.rows, hooks.onProgress);
  return readSketched(file, sketch, options, hooks);
}

function readSketched(file: NpyFile, sketch: Sketch, options: ReadOptions, hooks: Hooks): ScenarioReading {
  const { input = "prices", missing = "drop" } = options;
  // Without holes the rules agree, and dropping is the one that need not look at every cell.
  const rules = { missing: sketch.hasHoles ? missing : "drop", needsDates: false };
  const selection = select([sketch.table()], { ...options, stale: "ignore" }, rules);
  const { joined, rows, tracks, probabilities, warnings } = selection;
  const scenarios = streamedScenarios(
    {
      assets: tracks.map(({ series }) => series.name),
      count: rows.length,
      kind: input === "losses" ? "losses" : "returns",
      probabilities: probabilities && probabilitiesOn(joined, probabilities, rows),
    },
    { ...hooks, read: reader(file, fileRows(rows), sketch.assets, options) },
  );
  return { scenarios, provenance: provenanceOf(selection, input), ...diagnosed(warnings) };
}

/** Finds the file's rows for a list of scenarios. It keeps the table of rows only if some were left out in between. */
function fileRows(rows: Int32Array): (list: Int32Array, out: Int32Array) => void {
  const [first] = rows;
  const table = rows[rows.length - 1] - first === rows.length - 1 ? undefined : rows;
  return (list, out) => {
    for (let k = 0; k < list.length; k++) out[k] = table ? table[list[k]] : first + list[k];
  };
}

function reader(
  file: NpyFile,
  find: ReturnType<typeof fileRows>,
  columns: Int32Array,
  options: ReadOptions,
): RowSource["read"] {
  let rows = new Int32Array(0);
  return (list, values) => {
    if (rows.length < list.length) rows = new Int32Array(list.length);
    find(list, rows);
    file.read(rows.subarray(0, list.length), columns, values);
    toSimpleReturns(values, options);
  };
}

function toSimpleReturns(values: Float64Array, options: ReadOptions): void {
  if (options.input === "log-returns") {
    // −∞ must not pass for a return of −1.
    for (let i = 0; i < values.length; i++)
      values[i] = Number.isFinite(values[i]) ? Math.expm1(values[i]) : Number.NaN;
  } else if (options.input === "percent-returns") {
    for (let i = 0; i < values.length; i++)
      values[i] = marksNoValue(values[i], options) ? Number.NaN : values[i] / 100;
  }
}
