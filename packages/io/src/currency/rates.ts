import { countOf, inputError, joinWords, mention, type Phrase, phrase, quote } from "@riskbudget/core";
import { DAY, type DateUnit, floorToDay, formatDate } from "../cells/calendar.ts";
import { lastUpTo } from "../periods/dating.ts";
import { MAX_AGE } from "./options.ts";
import type { CurrencyUnit } from "./units.ts";

/** The price of one `from` in `to`, through time. @internal */
export interface Pair {
  readonly name: string;
  readonly from: CurrencyUnit;
  readonly to: CurrencyUnit;
  /** The moment from which each value is known, in order: see `endOf`. */
  readonly times: Float64Array;
  readonly values: Float64Array;
  /** Throws if the value at an index cannot be used. */
  check?(index: number): void;
}

/** A pair, and whether it is read from `to` to `from`. */
type Leg = readonly [pair: Pair, inverted: boolean];
type Route = readonly Leg[];

export interface Rate {
  readonly value: number;
  /** When its oldest leg was set. */
  readonly time: number;
  readonly pairs: readonly Pair[];
}

/** The last moment of a day, month or year. Its close is not known before then, so no earlier time may use it. */
export function endOf(time: number, unit: DateUnit): number {
  if (unit === "time") return time;
  if (unit === "day") return time + DAY - 1;
  const date = new Date(time);
  return Date.UTC(date.getUTCFullYear(), unit === "year" ? 12 : date.getUTCMonth() + 1, 1) - 1;
}

export const dayOf = (time: number): string => formatDate(time, "day");
const ageOf = (rate: number, time: number): number => (floorToDay(time) - floorToDay(rate)) / DAY;

/** When a route's oldest leg was last set, up to `time`. It is −∞ if some leg has no rate yet. */
const setAt = (route: Route, time: number): number =>
  Math.min(...route.map(([{ times }]) => times[lastUpTo(times, time)] ?? Number.NEGATIVE_INFINITY));

/** Exchange rates into one currency. What it gives for a time depends on no later rate. @internal */
export class Rates {
  readonly #pairs: readonly Pair[];
  readonly #base: CurrencyUnit;
  readonly #maxAge: number;
  readonly #remedy: string | undefined;
  readonly #known = new Map<string, { routes: Route[][]; rates: Map<number, Rate> }>();

  /** `remedy` ends a refusal, for a caller that lacks the options of reading. */
  constructor(pairs: readonly Pair[], base: CurrencyUnit, maxAge: number = MAX_AGE, remedy?: string) {
    this.#remedy = remedy;
    this.#pairs = pairs;
    this.#base = base;
    this.#maxAge = maxAge;
  }

  /** What one `unit` is worth in the base at a time, by a pair if one is fresh, or else through a third currency. */
  at(unit: CurrencyUnit, time: number, asset: string): Rate {
    const scale = this.#base.parts / unit.parts;
    if (unit.currency === this.#base.currency) return { value: scale, time, pairs: [] };
    const known = this.#known.get(unit.code) ?? { routes: this.#routesFrom(unit.currency), rates: new Map() };
    this.#known.set(unit.code, known);
    if (known.rates.has(time)) return known.rates.get(time);
    const route = known.routes
      .flatMap((routes) => routes.toSorted((a, b) => setAt(b, time) - setAt(a, time) || 0))
      .find((one) => ageOf(setAt(one, time), time) <= this.#maxAge);
    if (!route) return this.#refuse(known.routes.flat(), unit, time, asset);
    let value = scale;
    for (const [pair, inverted] of route) {
      const index = lastUpTo(pair.times, time);
      pair.check?.(index);
      const price = (pair.values[index] * pair.from.parts) / pair.to.parts;
      value = inverted ? value / price : value * price;
    }
    const rate = { value, time: setAt(route, time), pairs: route.map(([pair]) => pair) };
    known.rates.set(time, rate);
    return rate;
  }

  /** The routes of one leg, and those of two. */
  #routesFrom(currency: string): Route[][] {
    const legsFrom = (start: string): Leg[] =>
      this.#pairs.flatMap((pair): Leg[] =>
        pair.from.currency === start ? [[pair, false]] : pair.to.currency === start ? [[pair, true]] : [],
      );
    const endOfLeg = ([{ from, to }, inverted]: Leg): string => (inverted ? from : to).currency;
    const arrives = (leg: Leg): boolean => endOfLeg(leg) === this.#base.currency;
    const firsts = legsFrom(currency);
    const crosses = firsts.flatMap((first) =>
      legsFrom(endOfLeg(first))
        .filter(arrives)
        .map((second) => [first, second]),
    );
    return [firsts.filter(arrives).map((leg) => [leg]), crosses];
  }

  #refuse(routes: readonly Route[], { currency }: CurrencyUnit, time: number, asset: string): never {
    const base = this.#base.currency;
    const refusal = (code: string, rest: string, advice: Phrase): Error =>
      inputError(
        code,
        phrase`${quote(asset)} needs a rate from ${currency} to ${base} on ${dayOf(time)}, but ${rest}. ${this.#remedy ?? advice}`,
        {
          option: "fx",
          assets: [asset],
          rows: [dayOf(time)],
        },
      );
    if (routes.length === 0) {
      const names = this.#pairs.map(({ name }) => quote(name));
      const found = names.length > 0 ? `none follows from ${joinWords(names, 8)}` : "no rates are given";
      throw refusal(
        "missing-rate",
        found,
        phrase`${mention("fx", undefined, "Give")} with ${currency}${base}, or with both against a third currency.`,
      );
    }
    const latest = routes.reduce((best, route) => (setAt(route, time) > setAt(best, time) ? route : best));
    const set = setAt(latest, time);
    if (!Number.isFinite(set)) {
      const start = Math.min(...routes.map((route) => Math.max(...route.map(([{ times }]) => times[0]))));
      throw refusal(
        "missing-rate",
        `the rates start on ${dayOf(start)}`,
        phrase`Add earlier ones, or ${mention("from", undefined, "give")} to start later.`,
      );
    }
    const [[oldest]] = latest.filter((leg) => setAt([leg], time) === set);
    const [age, ended] = [ageOf(set, time), oldest.times.at(-1) === set];
    const advice = ended
      ? phrase`Add later ones, or ${mention("to", dayOf(set), "give")}.`
      : phrase`Fill the gap, or ${mention("fxMaxAge", undefined, "give")} to allow older rates.`;
    throw refusal(
      "stale-rate",
      `the latest of ${quote(oldest.name)} is that of ${dayOf(set)}, ${countOf(age, "day")} before, and the limit is ${this.#maxAge}`,
      advice,
    );
  }
}
