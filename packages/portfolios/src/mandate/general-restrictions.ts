import {
  checkCost,
  checkedAmounts,
  checkOptions,
  type Diagnostic,
  InputError,
  inAssetOrder,
  type OptionTable,
  rounded,
  show,
  warning,
} from "@riskbudget/core";
import { sum } from "@riskbudget/numerics";
import { optionError } from "../option-error.ts";
import { type Groups, namesOf } from "./groups.ts";
import { linearConstraint } from "./linear-constraints.ts";
import type { Mandate } from "./mandate.ts";
import { type Restriction, rangesOf, type Universe } from "./restriction.ts";
import { within } from "./within.ts";

type Turnover = NonNullable<Mandate["turnover"]>;

const TURNOVER_FIELDS: OptionTable<Turnover> = { holdings: true, max: true };
/** Holdings that are rounded for display may miss a total of 1 by this much. */
const ROUNDING = 0.005;

/** What a mandate demands beyond its minimum and maximum weights. Doubts are added to `warnings`. */
export function generalRestrictions(
  { constraints = [], minReturn, turnover }: Mandate,
  universe: Universe,
  groups: Groups,
  warnings: Diagnostic[],
): Restriction[] {
  const { assets } = universe;
  if (!Array.isArray(constraints)) {
    throw optionError("constraints", `The constraints must be an array, not ${show(constraints)}.`, {
      code: "invalid-constraint",
    });
  }
  const names = constraints.length > 0 ? namesOf(assets, groups) : groups;
  let rows = 0;
  const linear = constraints.flatMap((constraint, k) =>
    within(["constraints", k], () => {
      const restrictions = linearConstraint(constraint, names, universe, warnings);
      rows += rangesOf(restrictions).length;
      // Each has a number for every asset here, and another in the solver.
      if (k % 64 === 63) {
        const what = `${rows} constraints on several of ${assets.length} assets`;
        checkCost(
          { bytes: 16 * rows * assets.length },
          { what, advice: "Give fewer. Bounds on single assets cost nothing." },
        );
      }
      return restrictions;
    }),
  );
  return [
    ...linear,
    ...(minReturn === undefined ? [] : [within(["minReturn"], () => returnFloor(minReturn, universe))]),
    ...(turnover === undefined
      ? []
      : [within(["turnover"], () => turnoverLimit(turnover, universe, warnings))]),
  ];
}

function returnFloor(min: number, { meanLosses }: Universe): Restriction {
  if (!Number.isFinite(min))
    throw new InputError("invalid-option", `The minimum return must be a number, not ${show(min)}.`);
  if (!meanLosses)
    throw new InputError(
      "invalid-option",
      "A minimum return needs expected returns. Give scenarios, or a mean beside the covariance.",
    );
  const coefficients = meanLosses.map((loss) => 0 - loss);
  return {
    kind: "range",
    name: `expected return >= ${min}`,
    coefficients,
    min,
    max: Number.POSITIVE_INFINITY,
  };
}

function turnoverLimit(turnover: Turnover, { assets, sides }: Universe, warnings: Diagnostic[]): Restriction {
  checkOptions(turnover, TURNOVER_FIELDS, "The turnover");
  const limit = turnover.max;
  const most = sides ? 4 : 2;
  if (!(typeof limit === "number" && limit >= 0 && limit <= most)) {
    throw new InputError(
      "invalid-option",
      `The most turnover is purchases plus sales as a fraction from 0 to ${most}, not ${show(limit)}.`,
    );
  }
  const given = inAssetOrder(turnover.holdings, assets, "the holdings").map((holding) => holding ?? 0);
  if (sides)
    return { kind: "turnover", name: `turnover <= ${limit}`, holdings: Float64Array.from(given), limit };
  const holdings = checkedAmounts(given, assets, "holding");
  const total = sum(holdings);
  if (total > 1 + ROUNDING) {
    throw new InputError(
      "invalid-holding",
      `The holdings add up to ${rounded(total, 6)}. Give them as weights, which add up to 1.`,
    );
  }
  if (total < 1 - ROUNDING) {
    warnings.push(
      warning(
        "holdings-with-cash",
        `The holdings add up to ${rounded(total)}. The rest is taken to be cash, and investing it counts as turnover.`,
        { option: "turnover" },
      ),
    );
  }
  return { kind: "turnover", name: `turnover <= ${limit}`, holdings, limit };
}
