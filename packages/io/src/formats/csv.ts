import { InputError } from "@riskbudget/core";
import type { ReadOptions } from "../options.ts";
import { type Chunks, peek } from "../source.ts";
import { DELIMITER_NAMES, detectDelimiter } from "./delimiter.ts";
import type { FileDecoder } from "./encoding/decoder.ts";
import { WESTERN } from "./encoding/names.ts";
import type { Grid, PlainLines, Row } from "./grid.ts";
import { hasIdleQuotes, singleSpaced, splitterFor } from "./split.ts";
import { linePieces } from "./text.ts";

const HEAD_LENGTH = 32_768;
/** A quoted cell may hold line breaks. One that is still open after so many pieces never closes. */
const MOST_OPEN_PIECES = 4;

function lineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

async function* rowBatches(
  file: string,
  pieces: AsyncIterable<string>,
  delimiter: string,
): AsyncIterable<Row[] | PlainLines> {
  let line = 1;
  let open: string[] = [];
  const badQuotes = (): InputError =>
    new InputError(
      "bad-quotes",
      `${file}, line ${line}: a cell opens with a quotation mark but does not end with one. Close it, or remove the mark.`,
    );
  for await (const piece of pieces) {
    if (piece === "") continue;
    const text = open.length > 0 ? open.join("") + piece : piece;
    if (!text.includes('"') || (delimiter !== " " && hasIdleQuotes(text, delimiter))) {
      yield { text: delimiter === " " ? singleSpaced(text) : text, delimiter, firstLine: line };
      line += lineBreaks(text);
      continue;
    }
    const { records, fault } = (await splitterFor(text))(text, delimiter);
    const firstLine = line;
    const rows: Row[] = [];
    for (const cells of fault ? records.slice(0, fault.record) : records) {
      rows.push({ line, cells });
      line += cells.reduce((lines, cell) => lines + lineBreaks(cell), 1);
    }
    yield rows;
    if (fault && (!fault.open || (rows.length === 0 && open.length > MOST_OPEN_PIECES))) throw badQuotes();
    if (!fault) open = [];
    else if (rows.length === 0) open.push(piece);
    else
      open = [
        text
          .split("\n")
          .slice(line - firstLine)
          .join("\n"),
      ];
  }
  if (open.length > 0) throw badQuotes();
}

/** Delimited text, streamed. */
export async function readCsv(
  file: string,
  chunks: Chunks,
  options: ReadOptions,
  decoder: FileDecoder,
): Promise<Grid> {
  let lines = 0;
  const [head, pieces] = await peek(linePieces(file, chunks, decoder), HEAD_LENGTH, (piece) => {
    // However long the lines are, some must come after the header.
    lines += lineBreaks(piece);
    return lines >= 8;
  });
  const text = head.join("");
  const delimiter = await detectDelimiter(file, text, options);
  const name = DELIMITER_NAMES.get(delimiter);
  const legacy = decoder.used && decoder.used !== WESTERN ? `${decoder.used} ` : "";
  return {
    title: file,
    format: legacy + (name ? `text with ${name}` : "text"),
    decoder,
    lineWord: "line",
    // Between commas, a decimal comma needs quotes. Without them the file is of the English kind.
    decimalPoint: delimiter === "," && !/"\s*\d+\.\d{3}"/.test(text),
    batches: rowBatches(file, pieces, delimiter),
  };
}
