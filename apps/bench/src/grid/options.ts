import { InputError, quote, suggestion } from "@riskbudget/core";
import { InvalidArgumentError, Option } from "commander";
import { contenderNames } from "./contender.ts";
import { DISTRIBUTIONS } from "./plan.ts";
import { measureNamed, nameOf } from "./problem.ts";

const DAY_SECONDS = 86_400;

function listOf<Item>(parse: (text: string) => Item | Item[]): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => {
    try {
      return [...new Set([...earlier, ...text.split(",").flatMap((item) => parse(item.trim()))])];
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  };
}

function wholeNumber(text: string, least: number): number {
  if (/^\d+(e\d)?$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`${quote(text)} is not a whole number of ${least} or more.`);
}

function seedRange(text: string): number[] {
  const [, from = text, to = from] = /^(\d+)-(\d+)$/.exec(text) ?? [];
  const first = wholeNumber(from, 0);
  return Array.from({ length: wholeNumber(to, first) - first + 1 }, (_, k) => first + k);
}

function oneOf(names: readonly string[]): (text: string) => string {
  return (text) => {
    if (names.includes(text)) return text;
    throw new InvalidArgumentError(`There is no ${quote(text)}. ${suggestion(text, names)}`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= DAY_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds above 0 and at most ${DAY_SECONDS}.`);
}

/** Each replaces the part of the preset's plan that has its name. */
export function planOptions(): Option[] {
  const list = <Item>(flag: string, description: string, parse: (text: string) => Item | Item[]): Option =>
    new Option(`${flag} <list>`, description).argParser(listOf(parse));
  const contenders = contenderNames();
  return [
    list("--dimensions", "numbers of assets, such as 2,10,100", (text) => wholeNumber(text, 2)).conflicts(
      "file",
    ),
    list("--scenarios", "numbers of scenarios, such as 1000,5000", (text) => wholeNumber(text, 2)).conflicts(
      "file",
    ),
    list("--distributions", DISTRIBUTIONS.join(", "), oneOf(DISTRIBUTIONS)).conflicts("file"),
    list("--measures", "es:LEVEL, evar:LEVEL, power:EXPONENT, volatility", (text) =>
      nameOf(measureNamed(text)),
    ),
    list("--seeds", "such as 1,2 or 1-10", seedRange).conflicts("file"),
    list("--contenders", contenders.join(", "), oneOf(contenders)),
    new Option("--time-limit <seconds>", "for one solve").argParser(seconds),
  ].map((option) => option.helpGroup("The grid:"));
}
