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

/** Puts quotes round each cell that only starts with a quoted word, as titles and notes do. Its text is kept. */
function quoteWhole(text: string, delimiter: string): string {
  const proper = `"[^"]*(?:""[^"]*)*"(?= *(?:[${delimiter}]|$))`;
  const cells = new RegExp(`(?<=^|[${delimiter}])(?:${proper}|("[^"\\n]*"[^${delimiter}\\n]+))`, "gm");
  return text.replace(cells, (cell, loose) => (loose ? `"${cell.replaceAll('"', '""')}"` : cell));
}

/**
 * Whether all quotes merely wrap whole cells, with no delimiter, line break or quote inside. Such lines split like
 * those without any.
 */
export function hasIdleQuotes(lines: string, delimiter: string): boolean {
  const cell = `(?:"[^"${delimiter}\\n]*"|[^"${delimiter}\\n]*)[${delimiter}\\n]`;
  // A bounded run of cells at a time keeps the expression's stack small.
  const run = new RegExp(`(?:${cell}){1,1000}`, "y");
  while (run.lastIndex < lines.length) if (!run.test(lines)) return false;
  return true;
}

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
    // Exports write ="0700" to keep a spreadsheet from making a number or a date of it.
    if (text.includes('="'))
      text = text.replace(new RegExp(`(^|[${delimiter}])=(?="[\\w./:-]+")`, "gm"), "$1");
    const parse = (records: string) => Papa.parse<string[]>(records, { delimiter, newline: "\n" });
    let { data, errors } = parse(text);
    if (errors[0]?.code === "InvalidQuotes") ({ data, errors } = parse(quoteWhole(text, delimiter)));
    const [error] = errors;
    return {
      records: data,
      fault: error && { record: error.row ?? 0, open: error.code === "MissingQuotes" },
    };
  };
}
