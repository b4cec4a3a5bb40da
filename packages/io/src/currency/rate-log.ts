import { type Diagnostic, joinWords, listNames, rounded, warning } from "@riskbudget/core";
import { DAY } from "../cells/calendar.ts";
import { dayOf, type Rate } from "./rates.ts";

/** Few currencies have ever moved by this factor within a month. A slipped point or an inverted quote does. */
const JUMP = 1.5;
const MONTH = 35 * DAY;

/** The rates that served the assets of one currency, and what looks wrong in them. */
export class RateLog {
  readonly assets: string[] = [];
  readonly #code: string;
  readonly #used = new Map<number, Rate>();

  constructor(code: string) {
    this.#code = code;
  }

  /** Notes the rate for a time, and gives its value. */
  use(time: number, rate: Rate): number {
    if (rate.pairs.length > 0) this.#used.set(time, rate);
    return rate.value;
  }

  /** The columns that they came from. */
  names(): string[] {
    return [...new Set([...this.#used.values()].flatMap(({ pairs }) => pairs.map(({ name }) => name)))];
  }

  warnings(): Diagnostic[] {
    const rates = [...this.#used].sort(([a], [b]) => a - b).map(([, rate]) => rate);
    const about = { option: "fx", assets: this.assets };
    const source = `from ${this.#code} (${joinWords(this.names())})`;
    const warnings: Diagnostic[] = [];
    const distinct = new Set(rates.map(({ time }) => time)).size;
    if (rates.length >= 10 && 2 * distinct < rates.length) {
      const text = `The rates ${source} come less often than the values of ${listNames(this.assets)}: ${distinct} serve ${rates.length} dates. Most returns then miss the currency's move, and the others carry it all. Give finer rates, or coarser periods.`;
      warnings.push(warning("coarse-rates", text, about));
    }
    const jump = rates.findIndex(
      ({ value, time }, k) =>
        k > 0 &&
        time - rates[k - 1].time <= MONTH &&
        Math.abs(Math.log(value / rates[k - 1].value)) > Math.log(JUMP),
    );
    if (jump > 0) {
      const [before, after, date] = [rates[jump - 1].value, rates[jump].value, dayOf(rates[jump].time)];
      const text = `The rate ${source} jumps from ${rounded(before)} to ${rounded(after)} on ${date}, and moves ${listNames(this.assets)} with it. Check it for a slipped point, an inverted quote or a new currency.`;
      warnings.push(warning("rate-jump", text, { ...about, rows: [date] }));
    }
    return warnings;
  }
}
