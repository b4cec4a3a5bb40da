import { joinWords } from "@riskbudget/core";
import { optionError } from "../option-error.ts";
import { type DefinedMandate, plainMandate } from "./define-mandate.ts";
import { MANDATE_OPTIONS, type Mandate } from "./mandate.ts";

/** The parts of a mandate, given one by one, or together as `mandate`. */
export interface MandateOptions extends Omit<Mandate, "constraints" | "minReturn" | "turnover"> {
  /** Objects, or texts such as `AAPL + MSFT <= 8%` and `Tech >= 2 * Energy`. */
  readonly constraints?: Mandate["constraints"];
  /** The least expected return, over the period of one scenario. */
  readonly minReturn?: number;
  /** Σ |weight − holding| ≤ max: purchases plus sales. An asset that is not named is not held. */
  readonly turnover?: Mandate["turnover"];
  /** Any parts of a mandate that are not given beside it. */
  readonly mandate?: DefinedMandate | Mandate;
}

/** Joins the parts that are given directly to those in `mandate`. */
export function mandateOf(options: MandateOptions): Mandate {
  if (options.mandate === undefined) return options;
  const mandate = plainMandate(options.mandate);
  const beside = MANDATE_OPTIONS.filter((part) => options[part] !== undefined);
  const twice = beside.filter((part) => mandate[part] !== undefined);
  if (twice.length > 0)
    throw optionError(twice[0], `Give ${joinWords(twice)} in the mandate or beside it, but not both.`);
  return Object.fromEntries(
    MANDATE_OPTIONS.map((part) => [part, (beside.includes(part) ? options : mandate)[part]]),
  );
}
