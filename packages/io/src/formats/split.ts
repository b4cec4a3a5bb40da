export interface Split {
  readonly records: string[][];
  /** The record whose quotes are wrong, if any, and whether they merely have not closed yet. */
  readonly fault?: { readonly record: number; readonly open: boolean };
}

/** Cells between single spaces, without the "# " that NumPy puts before its header. */
export const singleSpaced = (text: string): string => text.replace(/[ \t]+/g, " ").replace(/^#? | $/gm, "");

/** Splits lines that each end in "\n" into cells. A space as delimiter stands for any run of spaces. */
export type Splitter = (lines: string, delimiter: string) => Split;

const splitPlain: Splitter = (lines, delimiter) => {
  const text = delimiter === " " ? singleSpaced(lines) : lines;
  return {
    records: text
      .slice(0, -1)
      .split("\n")
      .map((line) => line.split(delimiter)),
  };
};

/** The splitter that a text needs. Most files have no quotes, and start sooner without the library. */
export async function splitterFor(sample: string): Promise<Splitter> {
  if (!sample.includes('"')) return splitPlain;
  const { default: Papa } = await import("papaparse");
  return (lines, delimiter) => {
    if (!lines.includes('"')) return splitPlain(lines, delimiter);
    let text = lines.slice(0, -1);
    if (delimiter === " ") text = singleSpaced(text);
    // People put a space after the delimiter, where the standard wants the opening quote at once.
    else if (text.includes(' "')) text = text.replace(new RegExp(`(^|[${delimiter}]) +"(?!")`, "gm"), '$1"');
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
    const [error] = errors;
    return {
      records: data,
      fault: error && { record: error.row ?? 0, open: error.code === "MissingQuotes" },
    };
  };
}
