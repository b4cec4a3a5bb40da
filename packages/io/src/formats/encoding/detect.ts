import { looksGarbled } from "@riskbudget/core";
import { fieldOf, isDateHeading } from "../../layout/vocabulary.ts";
import { WESTERN } from "./names.ts";
import { SCRIPTS } from "./scripts.ts";

export interface Detection {
  readonly encoding: string;
  /** Set if Windows-1252 was taken for want of certainty: the encodings that fit better, the best first. */
  readonly doubt?: readonly string[];
}

const CYRILLIC = "windows-1251";
const CENTRAL = "windows-1250";
/** Fewer bytes beyond ASCII than this fit some script by chance. */
const LEAST_BYTES = 6;
/** So many show a two-byte encoding if no other fits, even without a familiar character. */
const LEAST_BYTES_ALONE = 10;
const LEAST_USUAL = 0.85;
const LEAST_FAMILIAR = 0.4;
const LEAST_LEAD = 0.3;

/** Spellings that no Western language has, as Polish, Czech, Slovak and Hungarian words look in Windows-1252. */
const CENTRAL_SIGNS = [
  /[A-Za-zÀ-ÿœŒ][³¹¿¾][a-zà-ÿœ]|[a-z]Ÿ|[A-ZÓ][£¥¯][A-ZÓ]|^[¯³][a-z]{2}|^£[aouóê][a-z]{2}/,
  /^Œ[lrwmn]|œ[æclnm][^a]|[a-z][\x9d¾]|êcie$|ñ(sk|c[aeiz])/,
  /[A-Za-z][ìù][a-zø]|^È[eE][sSzZ]|[bdkptBDKPT]øí|[Èèìù].*[áíýšž]|[áíýšž].*[èìù]/,
  /[a-z]è(a|k[ai])|iæ$/,
  /[áéíó].*õ(?!e)|õ(?!e).*[áéíó]/,
];
const CENTRAL_WORD = /^[\p{ASCII}\p{Script=Latin}\xa0§°€«»„“”‘’–—…®©™]+$/u;

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

/** The parts that have more than ASCII, each once: a name on a thousand rows is no more evidence than on one. */
const distinct = (text: string, between: RegExp): string[] =>
  [...new Set(text.split(between))].filter((part) => /\P{ASCII}/u.test(part));
const cellsOf = (text: string): string[] => distinct(text, /[,;\t"\r\n]+/);
const wordsOf = (text: string): string[] => distinct(text, /[\s!-?]+/);

const isKnownHeading = (cell: string): boolean =>
  /(?!\p{Script=Latin})\p{L}{2}/u.test(cell) &&
  !/[a-z]/i.test(cell.replace(/[([].*/, "")) &&
  (isDateHeading(cell) || fieldOf(cell) !== undefined);

/** Tells the encoding of lines that are not UTF-8. It is Windows-1252 unless headings or spellings rule that out. */
export function detectEncoding(bytes: Uint8Array): Detection {
  const readings = Object.keys(SCRIPTS).flatMap((encoding) => {
    const text = decoded(bytes, encoding);
    return text === undefined ? [] : [{ encoding, text }];
  });
  const headed = readings.filter(({ text }) => cellsOf(text).some(isKnownHeading));
  if (headed.length === 1) return { encoding: headed[0].encoding };

  const words = wordsOf(new TextDecoder(WESTERN).decode(bytes, { stream: true }));
  const garbled = words.filter(looksGarbled);
  const central = words.filter((word) => CENTRAL_SIGNS.some((sign) => sign.test(word)));
  if (garbled.length + central.length === 0) return { encoding: WESTERN };

  const fitting = readings
    .map(({ encoding, text }) => ({ encoding, ...SCRIPTS[encoding](wordsOf(text).join(" ")) }))
    .filter(({ usual }) => usual >= LEAST_USUAL)
    .sort((a, b) => b.familiar - a.familiar);
  const beyondAscii = words.join("").replace(/\p{ASCII}/gu, "").length;
  // In Latin script, most letters of an accented word are plain.
  const latin = 2 * beyondAscii <= words.join("").replace(/[^a-z\P{ASCII}]/giu, "").length + 1;
  const [best, next] = fitting;
  const ahead =
    best && best.familiar >= LEAST_FAMILIAR && best.familiar - (next?.familiar ?? 0) >= LEAST_LEAD;
  const alone = !next && best?.usual === 1 && best.encoding !== CYRILLIC && beyondAscii >= LEAST_BYTES_ALONE;
  if ((ahead || alone) && beyondAscii >= LEAST_BYTES && 2 * garbled.length >= words.length)
    return { encoding: best.encoding };

  const centralFits =
    latin && wordsOf(decoded(bytes, CENTRAL) ?? "\ufffd").every((word) => CENTRAL_WORD.test(word));
  // One odd word proves nothing among many Western ones, or beside a letter that would become a rare one.
  if (centralFits && !words.some((word) => /[àãåþ]/.test(word)) && 5 * central.length >= words.length)
    return { encoding: CENTRAL };
  if (garbled.length === 0) return { encoding: WESTERN };
  const likely = fitting.map(({ encoding }) => encoding);
  return { encoding: WESTERN, doubt: centralFits ? [CENTRAL, ...likely] : likely };
}
