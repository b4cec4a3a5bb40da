import { printable } from "@riskbudget/core";

export type Format = (value: number) => string;

/** Stands for a figure that is not defined, such as the volatility of one return. */
const UNDEFINED = "–";

const signed = (text: string): string => text.replace(/^-(?=[0.]+$)/, "").replace(/^-/, "−");

/** A number as a report writes it: with thousands commas, a true minus sign, and a dash for NaN. */
export function fixed(value: number, decimals = 2): string {
  if (Number.isNaN(value)) return UNDEFINED;
  if (Math.abs(value) >= 1e12) return signed(value.toExponential(2));
  return signed(value.toFixed(decimals)).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** A fraction in percent. One too small for the decimals keeps two digits rather than pass for zero. */
export function percent(fraction: number, decimals = 2): string {
  if (Number.isNaN(fraction)) return UNDEFINED;
  const value = 100 * fraction;
  const vanishes = Math.abs(value) > 1e-10 && Math.abs(value) < 0.5 * 10 ** -decimals;
  return `${vanishes ? signed(value.toExponential(1)) : fixed(value, decimals)}%`;
}

/** Whether a weight is further below 0 than rounding would take it. */
export const isShort = (weight: number): boolean => weight < -1e-9;

/** The decimals that show three digits of a fraction in percent, and at least two. */
export const percentDecimals = (fraction: number): number =>
  Math.min(8, Math.max(2, 2 - Math.floor(Math.log10(Math.abs(100 * fraction) || 1))));

const inPercent: Format = (fraction) => percent(fraction);

/** A difference of fractions, in points and with its sign. */
export const points: Format = (fraction) => `${fraction >= 5e-5 ? "+" : ""}${fixed(100 * fraction)}`;

/** At most so many significant digits, without trailing zeros. */
export function significant(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-6 || size >= 1e12)) return signed(value.toExponential(digits - 1));
  return signed((value + 0).toLocaleString("en-GB", { maximumSignificantDigits: digits }));
}

/** For axes and levels: 5% and 97.5%. */
export const shortPercent: Format = (fraction) => `${significant(100 * fraction, 8)}%`;

/** How a quantity is written in text and on an axis. */
export interface Unit {
  /** Writes a value in text. */
  readonly text: (value: number) => string;
  /** Writes a value on an axis. */
  readonly tick: (value: number) => string;
}

export const FRACTION: Unit = { text: inPercent, tick: shortPercent };

/** Money or the like, with the decimals that give `size` four digits, so that a column's points line up. */
export function amountsOf(size: number): Unit {
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(Math.abs(size) || 1)));
  return {
    text: (value) => (decimals > 9 ? significant(value) : fixed(value, decimals)),
    tick: (value) => significant(value, 6),
  };
}

export const countOf = (count: number, noun: string, plural = `${noun}s`): string =>
  `${fixed(count, 0)} ${count === 1 ? noun : plural}`;

/** The room that a text takes, in characters. Wide scripts count double. */
export const lengthOf = (text: string): number => text.length + (text.match(/[\u2e80-\ud7ff]/g)?.length ?? 0);

/** A user's name for a chart, where there is room for so many characters. Names tend to differ at their ends. */
export function shortened(name: string, room: number): string {
  const text = printable(name);
  const letters = Array.from(text);
  const most = Math.max(3, Math.floor((room * letters.length) / (lengthOf(text) || 1)));
  if (letters.length <= most) return letters.join("");
  const end = Math.floor(most / 3);
  return `${letters.slice(0, most - end - 1).join("")}…${letters.slice(-end).join("")}`;
}
