import { inputError, mention, type Phrase, phrase, quote, suggestion } from "@riskbudget/core";

/** The encodings to offer. Any other label of the WHATWG Encoding Standard is taken too. @internal */
export const ENCODINGS: readonly string[] = [
  "utf-8",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "shift-jis",
  "gbk",
  "big5",
  "euc-kr",
];

export const WESTERN = "windows-1252";

/** What Windows and Python call them, where the standard has no such label. */
const ALIASES: Readonly<Record<string, string>> = {
  932: "shift-jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  shiftjis: "shift-jis",
  euckr: "euc-kr",
  uhc: "euc-kr",
  eucjp: "euc-jp",
  latin1: WESTERN,
  utf8sig: "utf-8",
  utf16le: "utf-16le",
  utf16be: "utf-16be",
};

/** The standard name for what a user wrote, such as "windows-1251" for "CP1251". */
export function encodingNamed(label: string): string {
  const bare = label.toLowerCase().replace(/[-_ ]|^(cp|ms|win(dows)?)(?=[-_ ]?\d)/g, "");
  try {
    const known = Object.hasOwn(ALIASES, bare) ? ALIASES[bare] : label;
    return new TextDecoder(/^125\d$/.test(bare) ? `windows-${bare}` : known).encoding.replace("_", "-");
  } catch {
    const text = `There is no encoding ${quote(String(label))}. ${suggestion(String(label), ENCODINGS)}`;
    throw inputError("invalid-option", text, { option: "encoding", path: ["encoding"] });
  }
}

/** What to do about text that may have been read in the wrong encoding. `likely` are those that fit it. */
export function encodingAdvice(likely: readonly string[] = []): Phrase {
  const [first, second] = likely.map((name) => mention("encoding", name));
  const named = second ? phrase`${first} or ${second}` : (first ?? mention("encoding"));
  return phrase`Name the file's encoding with ${named}, or save it as UTF-8.`;
}
