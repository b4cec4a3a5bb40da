import { InputError, printable } from "@riskbudget/core";
import { type Document, isNode, isScalar, isSeq, LineCounter } from "yaml";
import { FileDecoder } from "../formats/encoding/decoder.ts";
import { readText } from "../read-text.ts";
import type { Source } from "../source.ts";
import { parseYaml } from "./parse-yaml.ts";

/** Keys from the top down. An item of a list goes by its index, as a number or a text. */
type Path = readonly (string | number)[];

/** What a file is meant to hold, for the errors about it. @internal */
export interface DocumentKind {
  /** Such as "mandate". */
  readonly noun: string;
  /** The code of the errors. */
  readonly code: string;
  /** What to suggest for an empty file, such as "budgets or maxWeight". */
  readonly firstFields: string;
}

/** The values of a YAML or JSON file, and where each stands in it. @internal */
export interface PlacedDocument {
  readonly values: unknown;
  /** The file, line and column of a part, or else of the nearest part that encloses it. */
  placeNear(path: Path): string;
  /** The same, but undefined if the file lacks that part. */
  placeOf(path: Path): string | undefined;
}

/** In place of the parser's own words, for the faults that people make most. */
const hints = (noun: string): Readonly<Record<string, string>> => ({
  MULTIPLE_DOCS: `a second ${noun} starts after "---". Keep one in a file`,
  UNEXPECTED_TOKEN: `this is not valid YAML or JSON. A constraint that starts with a quoted name needs quotes of its own, as in '"BRK-B" <= 0.1'`,
});

/** YAML joins an item that is indented too far to the one before, where its dash would be read as a minus. */
function foldedConstraint(document: Document, text: string): number | undefined {
  return [document.get("constraints"), document.getIn(["mandate", "constraints"])]
    .flatMap((list) => (isSeq(list) ? list.items : []))
    .flatMap((item) => (isScalar(item) && item.type === "PLAIN" && item.range ? [item.range] : []))
    .find(([start, end]) => /\n\s*-\s/.test(text.slice(start, end)))?.[0];
}

function checkSyntax(
  document: Document,
  text: string,
  placeAt: (offset: number) => string,
  { noun, code }: DocumentKind,
): void {
  const fault = document.errors[0] ?? document.warnings[0];
  if (fault) {
    const cause = hints(noun)[fault.code] ?? printable(fault.message);
    throw new InputError(code, `${placeAt(fault.pos[0])}: ${cause}.`);
  }
  const folded = foldedConstraint(document, text);
  if (folded === undefined) return;
  throw new InputError(
    code,
    `${placeAt(folded)}: this constraint runs on into a line that starts with "-". Indent the items of a list alike.`,
  );
}

function valuesOf(document: Document, file: string, { code, firstFields }: DocumentKind): unknown {
  if (document.contents === null)
    throw new InputError(code, `${file} is empty. Give it a field such as ${firstFields}.`);
  try {
    return document.toJS();
  } catch (cause) {
    // An alias that points nowhere.
    throw new InputError(code, `${file}: ${printable((cause as Error).message)}.`, { cause });
  }
}

function holds(whole: unknown, [key, ...rest]: Path): boolean {
  if (key === undefined) return true;
  if (typeof whole !== "object" || whole === null || !Object.hasOwn(whole, key)) return false;
  return holds((whole as Record<string, unknown>)[key], rest);
}

/**
 * Undoes what editors and pasting add: comment lines, code fences, and no-break spaces in the syntax. Accents get the one
 * spelling that they have in the names of data files. Lines stay put.
 */
function tidied(text: string): string {
  return text
    .normalize()
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \t]*(\/\/|```).*/gm, "")
    .replace(/^[ \u00a0-]+|:\u00a0+/gm, (syntax) => syntax.replaceAll("\u00a0", " "));
}

/** Reads YAML or JSON as people write it. A message gives the line of the fault. @internal */
export async function readDocument(source: Source, kind: DocumentKind): Promise<PlacedDocument> {
  const file = printable(source.name);
  const decoder = new FileDecoder(file, source.encoding);
  const text = tidied(await readText(source, decoder));
  // Garbled comments and descriptions do no harm.
  if (decoder.doubt)
    decoder.checkNames(text.replace(/(^|\s)#.*|^\s*"?description"?:.*/gm, "").split(/[\s:,"'{}[\]]+/));
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): string => {
    const { line, col } = lineCounter.linePos(offset);
    return `${file}, line ${line}, column ${col}`;
  };
  const document = parseYaml(text, file, lineCounter, (offset, complaint) => {
    throw new InputError(kind.code, `${placeAt(offset)}: ${complaint}.`);
  });
  const placeNear = (path: Path): string => {
    const node = document.getIn(path.map(String), true);
    if (isNode(node) && node.range) return placeAt(node.range[0]);
    return path.length > 0 ? placeNear(path.slice(0, -1)) : file;
  };
  checkSyntax(document, text, placeAt, kind);
  const values = valuesOf(document, file, kind);
  return { values, placeNear, placeOf: (path) => (holds(values, path) ? placeNear(path) : undefined) };
}
