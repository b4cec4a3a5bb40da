import { type InputError, inputError, looksGarbled, phrase, phraseOf, quote } from "@riskbudget/core";
import { concatenate } from "../../source.ts";
import { encodingAdvice, encodingNamed, WESTERN } from "./names.ts";

/** A legacy encoding is told from so many bytes. */
export const EVIDENCE_BYTES = 65_536;

const utf8 = new TextDecoder("utf-8", { fatal: true });

function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** A short Chinese or Korean name can be valid UTF-8 by chance. It then reads as a jumble of two-byte letters. */
const isJumble = (text: string): boolean =>
  !/[\u0800-\uffff]|[A-Za-z][À-ž]|[À-ž][A-Za-z]|[Ѐ-ӿ]{3}|[Ά-ώ]{3}|[א-ي]{3}|(?<!\P{ASCII})[\xa0£¥](?!\P{ASCII})/u.test(
    text,
  );

/** The lines, with their ends. No legacy encoding has these two bytes within a character. */
function* linesOf(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let start = 0, at = 0; at < bytes.length; at++) {
    if (bytes[at] !== 10 && bytes[at] !== 13 && at < bytes.length - 1) continue;
    yield bytes.subarray(start, at + 1);
    start = at + 1;
  }
}

/**
 * Turns one file's bytes into text. A line is UTF-8 if it is valid as that, since files get edited on several
 * systems, and one option has to serve all the files of a run. Other lines are in the file's legacy encoding.
 */
export class FileDecoder {
  /** The legacy encoding, once a line has needed one. */
  used: string | undefined;
  /** Set if that is only a guess: the encodings that fit better. */
  doubt: readonly string[] | undefined;
  readonly given: string | undefined;
  readonly #file: string;
  #legacy: InstanceType<typeof TextDecoder> | undefined;

  constructor(file: string, encoding?: string) {
    this.#file = file;
    this.given = encoding === undefined ? undefined : encodingNamed(encoding);
    if (this.given && !this.given.startsWith("utf-16"))
      this.#legacy = new TextDecoder(this.given, { fatal: true });
  }

  /** The text of whole lines. Undefined if they are the first to need a legacy encoding, which `decode` finds. */
  tryDecode(bytes: Uint8Array): string | undefined {
    const whole = tryUtf8(bytes);
    if (whole !== undefined && (!this.#legacy || whole.length === bytes.length)) return whole;
    return this.#legacy && Array.from(linesOf(bytes), (line) => this.#decodeLine(line)).join("");
  }

  /** The text of whole lines, which serve as the evidence if the encoding is not yet known. */
  async decode(bytes: Uint8Array): Promise<string> {
    const text = this.tryDecode(bytes);
    if (text !== undefined) return text;
    const evidence: Uint8Array[] = [];
    let length = 0;
    for (const line of linesOf(bytes)) {
      if (line.every((byte) => byte < 128) || tryUtf8(line) !== undefined) continue;
      evidence.push(line.subarray(0, EVIDENCE_BYTES));
      length += line.length;
      if (length >= EVIDENCE_BYTES) break;
    }
    const { encoding, doubt } = (await import("./detect.ts")).detectEncoding(concatenate(evidence));
    this.#legacy = new TextDecoder(encoding);
    this.doubt = doubt;
    return this.decode(bytes);
  }

  /** The error, with the encoding as its likely cause if that is in doubt. */
  explain(error: InputError): InputError {
    if (!this.doubt) return error;
    const text = phrase`${phraseOf(error)} The cause may be the encoding. ${encodingAdvice(this.doubt)}`;
    return inputError(error.code, text, { ...error, option: "encoding", cause: error });
  }

  /** For files that have no way to warn: refuses a name that another encoding would read better. */
  checkNames(names: Iterable<string>): void {
    const garbled = this.doubt?.length ? Array.from(names).find(looksGarbled) : undefined;
    if (garbled === undefined) return;
    throw inputError(
      "ambiguous-encoding",
      phrase`${this.#file}: ${quote(garbled)} looks garbled, and too little text shows the encoding. ${encodingAdvice(this.doubt)}`,
    );
  }

  #decodeLine(line: Uint8Array): string {
    const legacy = this.#legacy ?? utf8;
    const text = tryUtf8(line);
    if (text !== undefined && (!/\P{ASCII}/u.test(text) || legacy.encoding === WESTERN || !isJumble(text)))
      return text;
    try {
      // Without `stream`, some versions of Node decode Windows-1252 as Latin-1, and lose the euro sign.
      const decoded = legacy.decode(line, { stream: true }) + legacy.decode();
      this.used = legacy.encoding.replace("_", "-");
      return decoded;
    } catch (cause) {
      if (text !== undefined) return text;
      const message = phrase`${this.#file} is not valid in the encoding ${String(this.given)}. ${encodingAdvice()}`;
      throw inputError("wrong-encoding", message, { cause });
    }
  }
}
