import { isCurrencyCode } from "../cells/number.ts";
import { simplify } from "../layout/vocabulary.ts";

/** What a column of a holdings table says. `amount` is a quantity beside a market value, and else a market value. */
export type Role =
  | "ticker"
  | "id"
  | "name"
  | "weight"
  | "value"
  | "quantity"
  | "amount"
  | "price"
  | "side"
  | "class"
  | "currency"
  | "rate"
  | "account"
  | "fund"
  | "date"
  | "detail"
  | "action"
  | "trade";

const WEIGHT =
  "weights?|weightings?|wgt|wt|allocation|gewichtung|gewicht|poids|ponderation|peso|ponderacion|weging|vikt|权重|比率|構成比|組入比率|비중";
const VALUE = "value|val|wert|waarde|valor|valeur|valore|hodnota|wartosc|varde|vaerdi|verdi";
const IN_CURRENCY = new RegExp(
  `^(?:market|mkt|position|total|current)?(?:${VALUE})(?:in|en|em|v|w|i)?([a-z]{3}|base)$`,
);
const WHOLE =
  /^(of|in)?(the)?(total)?(account|acct|portfolio|port|funds?|(net)?assets?|nav|aum|tna|holdings?|marketvalue|mv|index|etf|total)$/;

/** Patterns of simplified headings. Of two columns with one role, that with the earlier pattern is taken. */
const PATTERNS: readonly (readonly [Role, RegExp])[] = (
  [
    [
      "ticker",
      "(holding|security|stock|issuer|trading|local|constituent|component|asset|instrument)?(ticker|symbol|tickersymbol)s?",
    ],
    [
      "ticker",
      "emittententicker|(symbol|ticker)(isin|cusip|symbol)|symbole|simbolo|kurzel|epic|tidm|ric|(bloomberg|bbg)ticker",
    ],
    [
      "ticker",
      "(stock|security|asset|asx)?code|(financial)?instrument|(股票|证券)?代码|(銘柄)?コード|종목코드|тикер",
    ],
    ["id", "isin(code)?|cusip|sedol|wkn|figi|(security)?(id|identifier)|conid"],
    [
      "name",
      "(security|holding|investment|company|issuer|asset|stock|instrument|product)?(name|description)|securitydes",
    ],
    [
      "name",
      "assets?|company|security|stock|holdings?|investment|issuer|product|produkt|producto|produit|prodotto|produto|bezeichnung|wertpapier|nom|nombre|naam|(股票|证券)?名称|銘柄名?",
    ],
    [
      "weight",
      `(portfolio|port|fund|etf|current|actual|market|position|holding|net)?(${WEIGHT})(in|of)?(portfolio|fund)?`,
    ],
    ["weight", `(target|model|index)(${WEIGHT})|target`],
    [
      "value",
      `(total|current|base)?(market|mkt)(${VALUE})|(current|curr?|position|total|holding|present|ending|fair)(${VALUE})|mv`,
    ],
    [
      "value",
      `${VALUE}|marktwert|kurswert|marktwaarde|marknadsvarde|controvalore|valorisation|valeur(de)?(marche|boursiere)|valordemercado|市值|評価額|時価評価額|평가금액`,
    ],
    ["value", `local(market)?(${VALUE})|(market)?(${VALUE})locale?|lokalewaarde|balance`],
    [
      "quantity",
      "(current|total|net)?(quantity|qty|shares|units)(held|owned)?|(number|no)of(shares|units)|sharespar(value|amount)?|sharequantity",
    ],
    [
      "quantity",
      "positions?|pos|anzahl|stuck(zahl|e)?|stucknominale?|bestand|menge|nominale|aantal|antal|cantidad|quantite|quantita|quantidade|mnozstvi|ilosc|(持有|保有)?数量|수량",
    ],
    ["amount", "amount"],
    [
      "price",
      "(last|share|close|closing|current|market|mark)?price|last|closing|kurs|slotkoers|cours|precio",
    ],
    ["side", "side|longshort|longorshort|ls|direction|position(type|side)"],
    [
      "class",
      "(asset|security|sec|instrument|investment|holding|product)(class|type|category)|anlageklasse|putcall",
    ],
    [
      "currency",
      "(local|market|trading)?(currency|ccy)|currencyprimary|wahrung|marktwahrung|devise|valuta|moneda|币种",
    ],
    ["rate", "fxratetobase"],
    ["account", "(client|fund)?(account|acct)(number|no|id|name|namenumber)?|konto|depot"],
    ["fund", "(fund|etf|portfolio)(ticker|symbol|name)?"],
    ["date", "date|asof(date)?|(report|holdings?|position|snapshot|valuation)date|datum"],
    ["detail", "datadiscriminator|levelofdetail"],
    ["action", "action|buysell"],
    ["trade", "trans(action)?(type|code)|proceeds|tprice|(settle|settlement|activity|run)date"],
  ] as const
).map(([role, words]) => [role, new RegExp(`^(?:${words.normalize("NFD")})$`)]);

export const saysPercent = (heading: string): boolean => /%|percent|pct/i.test(heading);

/** Whether a heading says that all its values are in one currency, as "Value in EUR" and "Market value ($)" do. */
export function namesCurrency(heading: string): boolean {
  const code = IN_CURRENCY.exec(simplify(heading))?.[1] ?? /\((\w{3})\)$/.exec(heading)?.[1] ?? "";
  return isCurrencyCode(code.toUpperCase()) || /\p{Sc}|base/iu.test(heading);
}

export interface Meaning {
  readonly role: Role;
  /** The lower, the surer. */
  readonly rank: number;
}

/** What a heading means, if it is one that brokers or funds use. */
export function meaningOf(heading: string): Meaning | undefined {
  // "Value (change)" is no value, though other remarks in brackets make no difference.
  if (/\b(change|chg|chng|gain|cost|prior|previous)\b/i.test(heading)) return undefined;
  const key = simplify(heading)
    .normalize("NFD")
    .replace(/percent(age)?|pct/, "");
  const rank = PATTERNS.findIndex(([, pattern]) => pattern.test(key));
  const role = PATTERNS[rank]?.[0];
  if (saysPercent(heading) && role !== "weight") {
    if (WHOLE.test(key)) return { role: "weight", rank: 0 };
    return key === "" || role === "value" ? { role: "weight", rank: PATTERNS.length } : undefined;
  }
  if ((role === "value" || IN_CURRENCY.test(key)) && namesCurrency(heading))
    return { role: "value", rank: 0 };
  return role && { role, rank };
}
