import { InputError, quote, type RiskMeasure, show } from "@riskbudget/core";
import { demeaned } from "./demeaned.ts";
import { type MixturePart, mixture } from "./mixture.ts";
import { findMeasure } from "./named-measures.ts";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** No measure needs a longer text, and this bounds how deep brackets can nest. */
const LONGEST = 2000;

/**
 * The measure that a text names: "es:0.95", "volatility", "demeaned(evar:0.9)", or a mixture such as
 * "0.7*es:0.95 + 0.3*volatility". It reads the `name` of every measure of this package.
 */
export function parseMeasure(text: string): RiskMeasure {
  if (typeof text !== "string" || text.length > LONGEST)
    throw new InputError(
      "invalid-measure",
      `A measure is a short text such as "es:0.95", not ${show(text)}.`,
    );
  const terms = splitTerms(text);
  if (terms.length === 1 && !/^[^(]*\*/.test(text)) return parseFactor(terms[0]);
  return mixture(terms.map(parseTerm));
}

function malformed(text: string, fault: string): InputError {
  return new InputError(
    "invalid-measure",
    `The measure ${quote(text)} ${fault}. Write one as es:0.95, and a mixture as 0.7*es:0.95+0.3*volatility.`,
  );
}

/** Splits at each plus sign that is outside brackets and is no part of a number. */
function splitTerms(text: string): string[] {
  const terms = [""];
  let depth = 0;
  for (const character of text) {
    if (character === "(") depth++;
    if (character === ")" && --depth < 0) break;
    const last = terms.length - 1;
    if (character === "+" && depth === 0 && !/([\d.]e|:\s*)$/i.test(terms[last])) terms.push("");
    else terms[last] += character;
  }
  if (depth !== 0) throw malformed(text, "has a bracket without its pair");
  if (terms.some((term) => term.trim() === "")) throw malformed(text, "lacks a name");
  return terms.map((term) => term.trim());
}

function parseTerm(term: string): MixturePart {
  const weighted = /^([^(*]*)\*(.*)$/s.exec(term);
  if (!weighted) return { weight: 1, measure: parseFactor(term) };
  const weight = weighted[1].trim();
  if (!NUMBER.test(weight)) throw malformed(term, "needs a number before its *");
  return { weight: Number(weight), measure: parseFactor(weighted[2].trim()) };
}

function parseFactor(text: string): RiskMeasure {
  const bracketed = /^(demeaned)?\s*\((.*)\)$/is.exec(text);
  if (bracketed) return bracketed[1] ? demeaned(parseMeasure(bracketed[2])) : parseMeasure(bracketed[2]);
  const [typed, ...given] = text.split(":").map((part) => part.trim());
  const { name, make, defaults = [] } = findMeasure(typed);
  if (given.length > 0 && defaults.length === 0) {
    throw new InputError(
      "invalid-measure",
      `The measure ${name} takes no parameter, but ${quote(text)} gives one.`,
    );
  }
  if (given.length > defaults.length || !given.every((parameter) => NUMBER.test(parameter))) {
    const wanted = defaults.length === 1 ? "one number after the colon" : "a number after each colon";
    throw new InputError(
      "invalid-measure",
      `${quote(text)} needs ${wanted}, as in ${[name, ...defaults].join(":")}.`,
    );
  }
  return make(...given.map(Number), ...defaults.slice(given.length));
}
