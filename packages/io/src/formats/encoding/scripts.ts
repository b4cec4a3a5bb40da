/** How much a reading of some bytes looks like real text. Both are shares of its characters beyond ASCII. */
export interface Fit {
  /** Those that everyday text in the language has. */
  readonly usual: number;
  /** Those that are frequent in the names of assets. They decide between readings that are both usual. */
  readonly familiar: number;
}

type ByteRange = readonly [from: number, to: number];

const BOTH_CHINESE =
  "一万上下中久事京人价份企保信元光全公利券力化北南原台司合品商四地型基塑夏大天太安家富山工市平年店建微成技招指控收日易星月有期本李材格正民水江汽沙河油治泰洋流海消深港源物生用白益盛石硅神票福科空立第糖美聚股能航色芯茅行西角豆超通道邦酒重量金集食香高黑";
const SIMPLIFIED =
  "业东产债净医华发团国场币广开恒数时术权来沪现电矿积粮纳线统联腾药讯证货贵资车达钢铁铜银长险黄";
const TRADITIONAL = "亞來債價國團場幣廣數時東業權淨灣現產發積納統聯臺華萬術證貨資車達銀鋼鐵長開險電鴻黃";
const KOREAN =
  "가강개거건경고공구국권그금기나네노다닥달대데도동드디라러레로루리마매머명모목미바반배버보부비산삼상생서선설성세소수스시식신아액업에엔엘연영오온우원유율융은이익인일자장재전정제종주중증지진차채천체카케코크타텍토통투트티파펀평포품프플피하학한합해행현형호홀화환회";

/** The characters that a two-byte encoding has in the given rows. Its standard puts the common ones together. */
function charactersIn(
  encoding: string,
  leads: readonly ByteRange[],
  trails: readonly ByteRange[],
): Set<string> {
  const bytesIn = (ranges: readonly ByteRange[]): number[] =>
    ranges.flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => from + i));
  const pairs = bytesIn(leads).flatMap((lead) => bytesIn(trails).flatMap((trail) => [lead, trail]));
  const characters = new TextDecoder(encoding).decode(Uint8Array.from(pairs));
  return new Set(characters.replace(/[\ufffd\p{Co}]/gu, ""));
}

function shareOf(text: string, test: (character: string) => boolean): number {
  const characters = text.match(/\P{ASCII}/gu) ?? [];
  return characters.filter(test).length / characters.length;
}

/** Without a list of `familiar` characters, every usual one counts as such. */
function twoByteFit(
  encoding: string,
  leads: readonly ByteRange[],
  trails: readonly ByteRange[],
  familiar: string,
): (text: string) => Fit {
  let usual: Set<string> | undefined;
  const isUsual = (character: string): boolean => {
    usual ??= charactersIn(encoding, leads, trails);
    return usual.has(character) || familiar.includes(character) || /[\u3000-\u3011・ー！-～]/.test(character);
  };
  const isFamiliar = (character: string): boolean =>
    familiar.includes(character) || (familiar === "" && isUsual(character));
  return (text) => ({ usual: shareOf(text, isUsual), familiar: shareOf(text, isFamiliar) });
}

/** Greek, Hebrew or Chinese also turn into Cyrillic letters, but with capitals within words, or without vowels. */
function cyrillicFit(text: string): Fit {
  let [all, usual, familiar] = [0, 0, 0];
  for (const word of text.replace(/[\xa0«»–—“”„’№]/g, " ").match(/[A-Za-z]*(?:\P{ASCII}+[A-Za-z]*)+/gu) ??
    []) {
    all += word.length;
    const capitals = /^[А-ЯЁІЇЄҐ]+$/.test(word);
    const cased = capitals || /^(?:[А-ЯЁІЇЄҐ]{0,4}[а-яёіїєґ]+)(?:[А-Я][а-я]{2,})*$/.test(word);
    const unspeakable = /^[ьъы]|[^аеёиоуыэюяіїєьъ]{5}|[аеиоуыэюяьъй][ьы]|[бвгджзклмнпрстфхцчшщ]й/i.test(word);
    if (!cased || unspeakable) continue;
    usual += word.length;
    if (/[аеиоуыяі]/i.test(word)) familiar += capitals ? word.length / 2 : word.length;
  }
  const vowels = text.match(/[аеиоуыяюі]/gi)?.length ?? 0;
  const likely = /[А-Я]/.test(text) && 4 * vowels >= all;
  return { usual: usual / all, familiar: likely ? familiar / all : 0 };
}

const HIGH: ByteRange = [0xa1, 0xfe];
const LOW: ByteRange = [0x40, 0x7e];
const KANA: ByteRange = [0x82, 0x83];

/** The encodings of scripts other than Latin, each with its judge of a text. */
export const SCRIPTS: Readonly<Record<string, (text: string) => Fit>> = {
  "windows-1251": cyrillicFit,
  "shift-jis": twoByteFit("shift-jis", [KANA, [0x88, 0x98]], [LOW, [0x80, 0xfc]], ""),
  // Its kana would pass for Big5. Its kanji cannot be told from Chinese, so only a heading shows them.
  "euc-jp": twoByteFit("euc-jp", [[0xa4, 0xa5]], [HIGH], ""),
  gbk: twoByteFit("gbk", [[0xb0, 0xd7]], [HIGH], BOTH_CHINESE + SIMPLIFIED),
  big5: twoByteFit("big5", [[0xa4, 0xc5]], [LOW, HIGH], BOTH_CHINESE + TRADITIONAL),
  "euc-kr": twoByteFit("euc-kr", [[0xb0, 0xc8]], [HIGH], KOREAN),
};
