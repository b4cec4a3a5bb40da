import {
  type InputError,
  inputError,
  type MeasureDescriptor,
  quote,
  type RiskMeasure,
  show,
} from "@riskbudget/core";
import { demeaned } from "./demeaned.ts";
import { MEASURES } from "./measure-list.ts";
import { mixture } from "./mixture.ts";
import { createMeasure, defaultsOf, findMeasure } from "./named-measures.ts";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** No measure needs a longer text, and this bounds how deep brackets can nest. */
const LONGEST = 2000;
/** The end of a text after which a plus is the sign of a parameter or of an exponent. */
const WITHIN_NUMBER = /((^|[:*])\s*[+-]?[\d.]+e|:\s*)$/i;

/** A measure, with what its text says of it. */
export interface ParsedMeasure {
  readonly measure: RiskMeasure;
  /** Its text without parameters, such as "demeaned(es)". */
  readonly family: string;
  /** Whether any term is a measure that the program has registered. */
  readonly registered: boolean;
  /** Set if the whole is demeaned: the measure within. */
  readonly inner?: ParsedMeasure;
  /** Set for a mixture. */
  readonly terms?: readonly (ParsedMeasure & { readonly weight: number })[];
  /** Set for a single measure, with a value for each of its parameters. */
  readonly single?: { readonly descriptor: MeasureDescriptor; readonly parameters: number[] };
}

/**
 * The measure that a text names: "es:0.95", "volatility", "demeaned(evar:0.9)", or a mixture such as
 * "0.7*es:0.95 + 0.3*volatility". It reads the `name` of every measure of this package.
 */
export function parseMeasure(text: string): RiskMeasure {
  return parse(text).measure;
}

export function parse(text: string): ParsedMeasure {
  if (typeof text !== "string" || text.length > LONGEST)
    throw inputError("invalid-measure", `A measure is a short text such as "es:0.95", not ${show(text)}.`, {
      option: "measure",
    });
  const terms = splitTerms(text);
  if (terms.length === 1 && !/^[^(]*\*/.test(text)) return parseFactor(terms[0]);
  const parts = terms.map(parseTerm);
  return {
    measure: mixture(parts),
    family: parts.map(({ weight, family }) => `${weight}*(${family})`).join("+"),
    registered: parts.some(({ registered }) => registered),
    terms: parts.filter(({ weight }) => weight > 0),
  };
}

/** What stands between the brackets of "(…)" or "demeaned(…)". */
export function bracketed(text: string): { within: string; demeaned: boolean } | undefined {
  const match = /^(demeaned)?\s*\((.*)\)$/is.exec(text);
  return match ? { within: match[2], demeaned: match[1] !== undefined } : undefined;
}

function malformed(text: string, fault: string): InputError {
  return inputError(
    "invalid-measure",
    `The measure ${quote(text)} ${fault}. Write one as es:0.95, and a mixture as 0.7*es:0.95+0.3*volatility.`,
    { option: "measure" },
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
    if (character === "+" && depth === 0 && !WITHIN_NUMBER.test(terms[last])) terms.push("");
    else terms[last] += character;
  }
  if (depth !== 0) throw malformed(text, "has a bracket without its pair");
  if (terms.some((term) => term.trim() === "")) throw malformed(text, "lacks a name");
  return terms.map((term) => term.trim());
}

function parseTerm(term: string): ParsedMeasure & { readonly weight: number } {
  const weighted = /^([^(*]*)\*(.*)$/s.exec(term);
  if (!weighted) return { weight: 1, ...parseFactor(term) };
  const weight = weighted[1].trim();
  if (!NUMBER.test(weight)) throw malformed(term, "needs a number before its *");
  return { weight: Number(weight), ...parseFactor(weighted[2].trim()) };
}

function parseFactor(text: string): ParsedMeasure {
  const brackets = bracketed(text);
  if (!brackets) return parseSingle(text);
  const inner = parse(brackets.within);
  if (!brackets.demeaned) return inner;
  const { measure, family, registered } = inner;
  return { measure: demeaned(measure), family: `demeaned(${family})`, registered, inner };
}

function parseSingle(text: string): ParsedMeasure {
  const [typed, ...given] = text.split(":").map((part) => part.trim());
  const descriptor = findMeasure(typed);
  const { name } = descriptor;
  const defaults = defaultsOf(descriptor);
  if (given.length > 0 && defaults.length === 0) {
    throw inputError(
      "invalid-measure",
      `The measure ${name} takes no parameter, but ${quote(text)} gives one.`,
      { option: "measure" },
    );
  }
  if (given.length > defaults.length || !given.every((parameter) => NUMBER.test(parameter))) {
    const wanted = defaults.length === 1 ? "one number after the colon" : "a number after each colon";
    throw inputError(
      "invalid-measure",
      `${quote(text)} needs ${wanted}, as in ${[name, ...defaults].join(":")}.`,
      { option: "measure" },
    );
  }
  const parameters = [...given.map(Number), ...defaults.slice(given.length)];
  return {
    measure: createMeasure(descriptor, parameters),
    family: name,
    registered: MEASURES.isRegistered(descriptor),
    single: { descriptor, parameters },
  };
}
