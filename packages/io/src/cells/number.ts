import type { Cell } from "./cell.ts";
import { decimalValue } from "./decimal.ts";

/** Decimal marks, as character codes. */
export const NO_MARK = 0;
export const COMMA = 44;
export const POINT = 46;

const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const LOWER_E = 101;
const UPPER_E = 69;
const SPACE = 32;
const NO_STOP = -1;
/** Below this, one more digit still leaves a whole number exact. */
const EXACT_HEAD = 1e14;

const LONGEST = 400;
const GROUPED = /^([1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:([.,])(\d*))?$/;
const UNIT = String.raw`[A-Z]{0,3}\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft|S?Fr\.|Rs\.?|円|元`;
const DECORATED = new RegExp(
  String.raw`^(?<signs>[(+\- ]*)(?<before>${UNIT}|%)?(?<inner>[(+\- ]*)(?<digits>[\d.,](?:[\d.,' ]*\d)?\.?(?:[eE][+-]?\d+)?)(?<closing>[) ]*)(?<after>${UNIT}|%)?(?<last>[)\- ]*)$`,
  "u",
);

let currencyCodes: ReadonlySet<string> | undefined;

export function isCurrencyCode(text: string): boolean {
  if (!/^[A-Z]{3}$/.test(text)) return false;
  currencyCodes ??= new Set([...Intl.supportedValuesOf("currency"), "GBX"]);
  return currencyCodes.has(text);
}

/** Typographic and full-width forms as ASCII. NFKC would also turn a footnote's ² into a digit. */
function plainCharacters(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u200b-\u200f\u202a-\u202e]/g, "")
    .replace(/[−‐-–]/g, "-")
    .replace(/\s/g, " ")
    .replaceAll("’", "'");
}

/**
 * Reads numbers as people write them. One reader serves many cells and allocates nothing for plain ones: `read`
 * leaves its findings in the fields.
 */
export class NumberReader {
  value = 0;
  /** The decimal mark under which the text has this value, if it matters. */
  mark: number = NO_MARK;
  /** Whether the mark could as well separate thousands, as in 1,234. */
  doubtful = false;
  /** A percent or currency sign, or "". */
  unit = "";
  #exponent = 0;

  /** Whether the text is a finite number. */
  read(text: string): boolean {
    this.unit = "";
    return this.#readPlain(text) || this.#readDecorated(text.trim());
  }

  /**
   * Reads a plain number in place: a sign, digits with at most one mark, and an exponent. It must reach to the
   * character `stop` or to `end`. Returns where it ends, or -1 if there is no such number.
   */
  scan(text: string, from: number, end: number, stop: number): number {
    let start = from;
    while (start < end && text.charCodeAt(start) === SPACE) start++;
    const first = start < end ? text.charCodeAt(start) : 0;
    if (first === MINUS || first === PLUS) start++;
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    let markAt = -1;
    let mark = NO_MARK;
    let at = start;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        if (head < EXACT_HEAD) head = head * 10 + (code - ZERO);
        else {
          tail = tail * 10 + (code - ZERO);
          tailDigits++;
        }
      } else if ((code === POINT || code === COMMA) && code !== stop && markAt < 0) {
        markAt = at;
        mark = code;
      } else break;
    }
    if (at - start === (markAt < 0 ? 0 : 1)) return -1;
    const decimals = markAt < 0 ? 0 : at - markAt - 1;
    const digitsEnd = at;
    this.#exponent = 0;
    if (at < end && text.charCodeAt(at) !== stop) at = this.#scanExponent(text, at, end, stop);
    if (at < 0) return -1;
    let size = decimalValue(head, tail, tailDigits, decimals - this.#exponent);
    if (Number.isNaN(size)) size = Number(text.slice(start, at).replace(",", "."));
    this.value = first === MINUS ? -size : size;
    this.mark = mark;
    this.doubtful =
      decimals === 3 &&
      at === digitsEnd &&
      markAt > start &&
      markAt <= start + 3 &&
      text.charCodeAt(start) !== ZERO;
    return Number.isFinite(size) ? at : -1;
  }

  #scanExponent(text: string, from: number, end: number, stop: number): number {
    const letter = text.charCodeAt(from);
    if (letter !== LOWER_E && letter !== UPPER_E) return -1;
    const sign = text.charCodeAt(from + 1);
    const start = sign === MINUS || sign === PLUS ? from + 2 : from + 1;
    let at = start;
    let exponent = 0;
    for (; at < end && text.charCodeAt(at) !== stop; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) return -1;
      exponent = exponent * 10 + digit;
    }
    this.#exponent = sign === MINUS ? 0 - exponent : exponent;
    return at > start ? at : -1;
  }

  #readPlain(text: string): boolean {
    return this.scan(text, 0, text.length, NO_STOP) >= 0;
  }

  #readDecorated(text: string): boolean {
    if (this.#readPlain(text)) return true;
    if (text.endsWith("%") && this.scan(text, 0, text.length - 1, NO_STOP) >= 0) {
      this.unit = "%";
      return true;
    }
    if (text.length > LONGEST || !/[\d０-９]/.test(text)) return false;
    const parts = DECORATED.exec(plainCharacters(text).replace(/ +/g, " "))?.groups;
    if (!parts || (parts.before && parts.after)) return false;
    const unit = parts.before ?? parts.after ?? "";
    if (/^[A-Z]{3}$/.test(unit) && !isCurrencyCode(unit)) return false;
    const signs = `${parts.signs}${parts.inner}0${parts.closing}${parts.last}`.replaceAll(" ", "");
    const negative = signs === "-0" || signs === "(0)" || signs === "0-";
    if (!negative && signs !== "0" && signs !== "+0") return false;
    if (!(this.#readPlain(parts.digits) || this.#readGrouped(parts.digits))) return false;
    if (negative) this.value = -this.value;
    this.unit = unit;
    return true;
  }

  #readGrouped(text: string): boolean {
    const match = GROUPED.exec(text);
    if (!match) return false;
    const [, whole, separator = ",", mark, fraction = ""] = match;
    if (mark === separator) return false;
    this.value = Number(`${whole.replaceAll(separator, "")}.${fraction}`);
    const implied = separator === "," ? POINT : separator === "." ? COMMA : NO_MARK;
    this.mark = mark?.charCodeAt(0) ?? implied;
    this.doubtful = false;
    return Number.isFinite(this.value);
  }
}

const reader = new NumberReader();

/** A cell's value, taking a doubtful mark as decimal; NaN if it is no number. For telling a table's parts apart. */
export function roughNumber(cell: Cell | undefined): number {
  if (typeof cell === "number") return cell;
  return cell !== undefined && reader.read(cell) ? reader.value : Number.NaN;
}

export const isNumber = (cell: Cell | undefined): boolean => !Number.isNaN(roughNumber(cell));

export const hasFraction = (cell: Cell | undefined): boolean => Math.abs(roughNumber(cell) % 1) > 0;

/** The decimal mark that a cell proves, if any. */
export function provenMark(cell: Cell): number {
  return typeof cell === "string" && reader.read(cell) && !reader.doubtful ? reader.mark : NO_MARK;
}
