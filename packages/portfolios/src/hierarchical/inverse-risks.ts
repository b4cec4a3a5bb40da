import {
  assetScales,
  type Diagnostic,
  failure,
  listNames,
  mention,
  NO_RISK,
  phrase,
  type RiskOracle,
  rounded,
} from "@riskbudget/core";
import { dot, normalised } from "@riskbudget/numerics";
import type { SubsetRisk } from "./subset-risk.ts";

/** A portfolio that a rule would weigh by the inverse of its risk, though it has none. */
export interface Riskless {
  readonly witness: number[];
  readonly risk: number;
  readonly cause: Diagnostic;
}

/** The risks by which a rule weighs assets and branches, which are variances if `squared`. */
export class InverseRisks {
  /** One over the risk of each asset that is held. */
  readonly inverses: Float64Array;
  /** The first portfolio found to have no risk. Nothing that is computed from then on means anything. */
  riskless: Riskless | undefined;
  readonly #oracle: RiskOracle;
  readonly #riskOf: SubsetRisk;
  readonly #scales: Float64Array;
  readonly #power: number;

  constructor(oracle: RiskOracle, riskOf: SubsetRisk, held: readonly number[], squared: boolean) {
    this.#oracle = oracle;
    this.#riskOf = riskOf;
    this.#scales = assetScales(oracle);
    this.#power = squared ? 2 : 1;
    this.inverses = new Float64Array(oracle.assets.length).fill(1);
    // A lone asset gets all the weight, whatever its risk.
    if (held.length > 1) for (const i of held) this.inverses[i] = 1 / this.of([i]);
  }

  /** The risk of some assets, each held in inverse proportion to its own. */
  of(members: readonly number[]): number {
    if (this.riskless) return 1;
    const weights = Array.from(normalised(members.map((i) => this.inverses[i])));
    const risk = this.#riskOf(members, weights);
    const scale = (values: Float64Array): number =>
      members.reduce((total, i, k) => total + weights[k] * values[i], 0);
    const negligible = NO_RISK * scale(this.#scales);
    if (risk > negligible && scale(this.#oracle.spreads) > negligible) return risk ** this.#power;
    const witness = new Float64Array(this.inverses.length);
    for (const [k, i] of members.entries()) witness[i] = weights[k];
    const cause = whyRiskless(this.#oracle, witness, risk, negligible);
    this.riskless = { witness: Array.from(witness), risk, cause };
    return 1;
  }
}

function whyRiskless(
  oracle: RiskOracle,
  witness: Float64Array,
  risk: number,
  negligible: number,
): Diagnostic {
  const { name, spreads, meanLosses } = oracle;
  const assets = oracle.assets.filter((_, i) => witness[i] > 0);
  const alone = assets.length === 1;
  const opening = `The rule weighs by the inverse of risk, but ${alone ? "" : "the branch of "}${listNames(assets)} has`;
  if (dot(spreads, witness) <= negligible) {
    const text = `${opening} the same return in every scenario, like cash. Leave it out, or give it a maximum weight of 0, and hold it beside the portfolio.`;
    return failure("constant-return", text, { assets });
  }
  const finding = `${opening} ${risk < -negligible ? `a risk of ${rounded(risk)}` : "no risk"} under ${name}`;
  const remedy = alone ? "leave it out" : "leave one of them out";
  const gain = meanLosses ? -dot(meanLosses, witness) : 0;
  const demeaned = oracle.evaluateDemeaned?.(witness, new Float64Array(witness.length)) ?? risk + gain;
  if (gain > negligible && demeaned > negligible) {
    const text = phrase`${finding}, because of its mean return of ${rounded(gain)}. Remove the mean (${mention("demean")}), or ${remedy}.`;
    return failure("mean-outweighs-risk", text, { assets });
  }
  const code = alone ? "riskless-asset" : "riskless-hedge";
  return failure(code, `${finding}. Choose another measure, or ${remedy}.`, { assets });
}
