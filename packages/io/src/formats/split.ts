import Papa from "papaparse";

export interface Split {
  readonly records: string[][];
  /** The record whose quotes are wrong, if any, and whether they merely have not closed yet. */
  readonly fault?: { readonly record: number; readonly open: boolean };
}

/** Cells between single spaces, without the "# " that NumPy puts before its header. */
export const singleSpaced = (text: string): string => text.replace(/[ \t]+/g, " ").replace(/^#? | $/gm, "");

/** Lines that each end in "\n", split into cells. A space as delimiter stands for any run of spaces. */
export function splitRecords(lines: string, delimiter: string): Split {
  let text = lines.slice(0, -1);
  if (delimiter === " ") text = singleSpaced(text);
  // People put a space after the delimiter, where the standard wants the opening quote at once.
  else if (text.includes(' "')) text = text.replace(new RegExp(`(^|[${delimiter}]) +"(?!")`, "gm"), '$1"');
  if (text === "") return { records: [[""]] };
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const [error] = errors;
  return { records: data, fault: error && { record: error.row ?? 0, open: error.code === "MissingQuotes" } };
}
