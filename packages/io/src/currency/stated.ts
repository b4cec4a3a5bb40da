import {
  assetFinder,
  entriesByName,
  inputError,
  mention,
  type Phrase,
  phrase,
  quote,
  show,
} from "@riskbudget/core";
import type { Source } from "../source.ts";
import { readCurrencyFile, type Statement } from "./currency-file.ts";
import type { Currencies } from "./options.ts";
import { type CurrencyUnit, currencyUnit } from "./units.ts";

/** Stands for every asset that is not named. */
const OTHERS = "*";

/** The currency of each asset that is named. */
export type Stated = ReadonlyMap<string, { readonly unit: CurrencyUnit; readonly inFile: boolean }>;

export const isSource = (value: unknown): value is Source =>
  typeof value === "object" && value !== null && "name" in value && "contents" in value;

/** `subject` opens the refusal of anything but a code. */
export function checkedUnit(code: unknown, option: string, subject: Phrase | string): CurrencyUnit {
  const unit = typeof code === "string" ? currencyUnit(code) : undefined;
  if (unit) return unit;
  const text = phrase`${subject} is ${show(code)}. Give a code of three letters, such as USD, or GBp for pence.`;
  throw inputError("invalid-currency", text, { option });
}

/** A name runs to the last `=` before its code, as that of `EURUSD=X=USD` does. One with a comma goes in double quotes. */
function fromList(list: string): Statement[] {
  const items = Array.from(list.matchAll(/(?:"[^"]*"|[^,])+/g), ([item]) => item.trim()).filter(Boolean);
  return items.map((item) => {
    const split = item.lastIndexOf("=");
    const written = split < 0 ? OTHERS : item.slice(0, split).trim();
    const [, mark, inner = written] = /^(["'])(.*)\1$/s.exec(written) ?? [];
    return { name: mark === '"' ? inner.replaceAll('""', '"') : inner, code: item.slice(split + 1) };
  });
}

async function statementsOf(given: Currencies, encoding: string | undefined): Promise<Statement[]> {
  if (typeof given === "string") return fromList(given);
  if (isSource(given)) return readCurrencyFile(given, encoding);
  return entriesByName(given, "the currencies").map(([name, code]) => ({ name, code }));
}

export async function readStated(
  given: readonly Currencies[],
  encoding: string | undefined,
): Promise<Stated> {
  const stated = new Map<string, { unit: CurrencyUnit; inFile: boolean }>();
  for (const one of given) {
    for (const { name, code, place } of await statementsOf(one, encoding)) {
      const where = place === undefined ? phrase`In ${mention("currency")},` : `${place}:`;
      const subject = phrase`${where} the currency of ${name === OTHERS ? "the assets that are not named" : quote(name)}`;
      const [unit, earlier] = [checkedUnit(code, "currency", subject), stated.get(name)?.unit];
      if (earlier && earlier.code !== unit.code) {
        const text = phrase`${subject} is both ${earlier.code} and ${unit.code}. Give it one.`;
        throw inputError("duplicate-asset", text, { option: "currency", assets: [name] });
      }
      stated.set(name, { unit, inFile: place !== undefined });
    }
  }
  return stated;
}

/**
 * The unit of each chosen asset, if it has one. A name that the files lack may be a slip for one of theirs, so it is
 * refused, unless it stands in a file that names every chosen asset too.
 */
export function unitsOf(
  stated: Stated,
  chosen: readonly string[],
  all: readonly string[],
): (CurrencyUnit | undefined)[] {
  const isComplete = chosen.every((name) => stated.has(name));
  const find = assetFinder(all, "the currencies");
  for (const [name, { inFile }] of stated) if (name !== OTHERS && !(inFile && isComplete)) find(name);
  return chosen.map((name) => (stated.get(name) ?? stated.get(OTHERS))?.unit);
}
