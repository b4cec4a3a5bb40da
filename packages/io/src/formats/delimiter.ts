import { inputError, mention, phrase, quote } from "@riskbudget/core";
import { isMissing } from "../cells/cell.ts";
import { isDateText } from "../cells/date.ts";
import { isNumber } from "../cells/number.ts";
import type { ReadOptions } from "../options.ts";
import { splitterFor } from "./split.ts";

/** For a file of one column. No text holds it. */
const NO_DELIMITER = "\0";

/** In order of preference. */
export const DELIMITER_NAMES: ReadonlyMap<string, string> = new Map([
  ["\t", "tabs"],
  [";", "semicolons"],
  ["|", "pipes"],
  [",", "commas"],
  [" ", "spaces"],
]);

const SAMPLE_LINES = 30;
const SAMPLE_LINE_LENGTH = 400;

const isValue = (cell: string): boolean => isNumber(cell) || isMissing(cell) || isDateText(cell.trim());

/** Some of a file's first lines. */
interface Sample {
  readonly lines: readonly string[];
  cells(line: string, delimiter: string): string[];
}

async function sampleOf(head: string): Promise<Sample> {
  const all = head.split("\n").filter((line) => line.trim() !== "");
  // The first lines, and some from further down in case those are all title.
  const step = Math.ceil(all.length / SAMPLE_LINES);
  const lines = all
    .filter((_, i) => i < SAMPLE_LINES || i % step === 0)
    .map((line) => line.slice(0, SAMPLE_LINE_LENGTH));
  const split = await splitterFor(head);
  return { lines, cells: (line, delimiter) => split(`${line}\n`, delimiter).records[0] };
}

/** How many digits end up in numbers and dates if the lines are split at this delimiter. */
function score({ lines, cells }: Sample, delimiter: string): number {
  // In a small file, the date in a note such as "Exported: 2024-01-31" would outweigh the table.
  const data = lines.filter((line) => !/^# |^[\p{L} ]+: [^,;\t|]*$/u.test(line));
  const values = data.flatMap((line) => cells(line, delimiter).filter(isValue));
  return values.join("").replace(/\D/g, "").length;
}

/** Lines such as 48,25 are one number or two. The header tells, by whether it holds the delimiter too. */
function splitsNumbers(
  file: string,
  { lines, cells }: Sample,
  delimiter: string,
  options: ReadOptions,
): boolean {
  const first = lines.findIndex(isNumber);
  const header = lines.slice(0, Math.max(first, 0)).at(-1);
  if (first < 0 || (header !== undefined && delimiter === ",")) return header?.includes(",") ?? false;
  const widths = new Set(lines.filter(isNumber).map((line) => cells(line, delimiter).length));
  if (widths.size > 1 || widths.has(1)) return false;
  if (header !== undefined && !header.includes(delimiter)) return false;
  if (options.decimal !== undefined) return options.decimal === "point";
  if (!widths.has(2) || (delimiter === "," && lines[first].includes("."))) return true;
  throw inputError(
    "ambiguous-number",
    phrase`${file}: the line ${quote(lines[first])} could be one number or two. ${mention("decimal", "comma", "Give")} for one, or ${mention("decimal", "point")} for two.`,
  );
}

/**
 * The delimiter under which most of the text reads as numbers and dates. Counting marks would not do: a file with
 * semicolons may hold more commas, and titles hold any.
 */
export async function detectDelimiter(file: string, head: string, options: ReadOptions): Promise<string> {
  const declared = /^"?sep=([,;|\t])"?\n/i.exec(head)?.[1];
  if (declared) return declared;
  const sample = await sampleOf(head);
  const { lines } = sample;
  const present = [...DELIMITER_NAMES.keys()].filter((mark) => lines.some((line) => line.includes(mark)));
  if (present.length === 0) return NO_DELIMITER;
  // The usual file needs no contest.
  if (present.length === 1 && !lines.some(isValue) && lines.every((line) => line.includes(present[0])))
    return present[0];
  // A stray digit in a title must not decide between near equals.
  const scores = present.map((mark) => score(sample, mark));
  const enough = 0.9 * Math.max(...scores);
  const usual = (mark: string): boolean =>
    2 * lines.filter((line) => line.includes(mark)).length >= lines.length;
  const good = present.filter((_, i) => scores[i] >= enough);
  const best = good.find(usual) ?? good[0];
  const whole = score(sample, NO_DELIMITER);
  if (whole === 0 || whole < enough || !", ".includes(best)) return best;
  return 0.9 * whole <= Math.max(...scores) && splitsNumbers(file, sample, best, options)
    ? best
    : NO_DELIMITER;
}
