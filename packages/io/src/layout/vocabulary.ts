import { withoutAccents } from "../cells/calendar.ts";

/** A heading without case, accents, spaces or punctuation, and without a remark such as "(USD)". */
export function simplify(heading: string): string {
  const bare = heading.slice(0, 200).replace(/(?<=\S) ?[([][^()[\]]*[)\]]$/, "");
  return withoutAccents(bare)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function wordSet(words: string): (heading: string) => boolean {
  const set = new Set(words.split(/\s+/).map(simplify));
  return (heading) => set.has(simplify(heading));
}

const isDateWord =
  wordSet(`date dates datetime timestamp time day week month period year yearmonth yyyymm yyyymmdd dt ds
  caldt dlycaldt mthcaldt datadate tradedate pricedate asof asofdate observationdate timeperiod opentime datum data fecha jour tag monat
  mois mes dato дата tarih 日期 日付 날짜
  データ日付 年月日 基準日 取引日 日時 交易日期 交易日 净值日期 淨值日期 资料日期 資料日期 时间 時間 일자 기준일 기준일자 거래일 일시 dátum`);

export const isDateHeading = (heading: string): boolean =>
  isDateWord(heading) || /(^|[ _.])date($|[ _.])/i.test(heading) || /[a-z]Date$/.test(heading);

/** A column that numbers the rows. */
export const isIndexHeading = (heading: string): boolean =>
  simplify(heading) === "" || /^(unnamed: \d.*|\.\.\.1)$/i.test(heading) || isIndexWord(heading);
const isIndexWord = wordSet(
  "index idx id row rownames obs observation scenario path sim simulation draw trial no nr n i t x",
);

/** Headings of a column that names each row's asset, the best first. */
const SYMBOL_WORDS =
  `symbol ticker tickers symbols tic sym ric asset security instrument isin cusip sedol wkn permno code
  tscode secid gvkey conid stock fund series seriesid variable name id`.split(/\s+/);

/** 0 for the surest heading of a symbol column, more for less sure ones, and -1 for any other. */
export function symbolRank(heading: string): number {
  const rank = SYMBOL_WORDS.indexOf(simplify(heading));
  const compound = /^(asset|fund|instrument|scheme|security|stock)(id|code|symbol|ticker)$/.test(
    simplify(heading),
  );
  return compound ? SYMBOL_WORDS.indexOf("code") : rank;
}

/** Whether a heading is surely that of tickers or of securities' numbers, unlike "name", "code" or "id". */
export function isTickerHeading(heading: string): boolean {
  const rank = symbolRank(heading);
  return rank >= 0 && rank < SYMBOL_WORDS.indexOf("code") && !/^(asset|security|instrument)$/i.test(heading);
}

/** A heading such as "id", "fund_no" or "productCode", whose whole numbers are no prices. */
export const isIdHeading = (heading: string): boolean =>
  /^(id|code|permno|permco|gvkey|secid|conid)$|[ _.-](id|code|no|nr|key)$/i.test(heading) ||
  /[a-z](Id|ID|Code|No|Key)$/.test(heading);

/** Headings of a long table's column that says which of open, close and so on a row holds. */
export const isFieldHeading: (heading: string) => boolean = wordSet(
  "field fields fieldname attribute item metric measure datatype variable",
);

export const isCurrencyHeading: (heading: string) => boolean = wordSet(
  "currency ccy crncy unit units währung devise moneda moeda",
);
export const isProbabilityHeading: (heading: string) => boolean = wordSet(
  "probability probabilities prob probs weight weights",
);
export const isSummaryLabel: (label: string) => boolean = wordSet(
  "total totals sum mean average avg median min max std stdev count",
);

/** What a column says of one asset. `price` and `return` are words that could also be an asset's name. */
export type Field = "adjusted" | "close" | "price" | "return" | "open" | "high" | "low" | "volume" | "other";

const FIELD_WORDS: Readonly<Record<Field, string>> = {
  adjusted: `adjclose adjustedclose adjusted closeadj closeadjusted adjprice adjustedprice priceadjusted adjclosingprice
    adjustedclosingprice adjcloseprice splitadjustedclose adjustedcloseprice totreturnindexgrossdvds totalreturnindex 調整後終値 cierreajustado
    fechamentoajustado bereinigterschlusskurs 
    終値調整値 調整終値 复权收盘价 復權收盤價 還原收盤價 调整后收盘价 수정종가 수정주가`,
  close: `close closelast closeprice closingprice closing lastprice pxlast pxclose prccd prccm priceclose dlyclose schluss schlusskurs zamkniecie
    cloture fermeture cierre fechamento chiusura slot slotkoers stängning kapanış закрытие 收盘 收盘价 終値 종가
    收盤 收盤價 收市價 收市价 收盤指數 收盘点位 ценазакрытия закр закриття kurszamknięcia závěr závěrečnýkurz závěrečnácena záróár`,
  price: `price last value nav navpershare netassetvalue settle settlement prc dlyprc mthprc lasttradeprice lasttradedprice px indexvalue obsvalue ultimo dernier zuletzt letzter kurs
    cours prix precio preco prezzo laatste koers ostatnio senaste цена şimdi 基準価額 单位净值 單位淨值 기준가 현재가 курс посл cena kurz`,
  return: "return returns ret dlyret mthret retadjustedprices logreturn dailyreturn totalreturn loss losses",
  open: `open openprice openingprice priceopen pxopen eroffnung eroffn eroffnungskurs erster otwarcie ouverture ouv apertura abertura opening откр
    открытие açılış 开盘 开盘价 始値 시가 開盤 開盤價 開市價 開盤指數 ценаоткрытия kursotwarcia otevření otevíracíkurz nyitóár`,
  high: `high highprice highestprice pricehigh pxhigh hoch tageshoch najwyzszy haut plushaut maximo maxima massimo hoog max макс yüksek 最高 最高价
    高値 고가 最高價 最高指數 максимум kursmaksymalny maksimum`,
  low: `low lowprice lowestprice pricelow pxlow tief tagestief najnizszy bas plusbas minimo minima laag min мин düşük 最低 最低价 安値 저가
    最低價 最低指數 минимум kursminimalny`,
  volume:
    "volume vol totalvolume turnovervol tradevolume tradingvolume volumetraded pxvolume volumen wolumen stucke umsatz объём hacim 成交量 交易量 出来高 거래량 売買高 成交股數 objem",
  other: `change chg changepercent var variation dividend dividends dividendamount divcash stocksplits splitcoefficient
    splitfactor capitalgains openint openinterest vwap turnover marketcap adjopen adjhigh adjlow adjvolume bid ask pxbid
    pxask prevclose previousclose trades dailychange pctchange exdividends sharesoutstanding
    preclose precloseprice prevcloseprice previouscloseprice turnoverrate turnovervalue quotevolume retx shrout 前日比 売買代金 涨跌额 涨跌幅 前收盘
    成交额 成交金额 换手率 成交金額 漲跌價差 成交筆數 대비 전일비 등락률 거래대금 시가총액 изм zmiana obrót změna`,
};

const FIELDS: ReadonlyMap<string, Field> = new Map(
  Object.entries(FIELD_WORDS).flatMap(([field, words]) =>
    words.split(/\s+/).map((word) => [simplify(word), field as Field] as const),
  ),
);

export function fieldOf(heading: string): Field | undefined {
  // Some vendors number their fields: "5. adjusted close".
  const field = FIELDS.get(simplify(heading.replace(/^\d[a-z]?\. /, "")));
  return field === "close" && /\((.*[ -])?adj/i.test(heading) ? "adjusted" : field;
}
