import {
  type Diagnostic,
  inputError,
  type Moments,
  mention,
  phrase,
  type RiskOracle,
} from "@riskbudget/core";
import { levelWarnings } from "../level.ts";
import { type ParsedMeasure, parse } from "../parse-measure.ts";
import { ellipticalOracle, type Multiples } from "./elliptical.ts";
import { entropicMultiples, shortfallMultiples } from "./gaussian.ts";

interface GaussianForm extends Multiples {
  /** Whether it needs the returns to be Gaussian, as volatility does not. */
  readonly gaussian: boolean;
  readonly warnings: readonly Diagnostic[];
}

/**
 * The measure that a text names, from the moments alone: volatility, or the ES or EVaR of Gaussian returns, also
 * demeaned or in a mixture. Any other measure is refused.
 */
export function closedForm(measure: string, moments: Moments): RiskOracle {
  const parsed = parse(measure);
  const form = formOf(parsed);
  const name = `${form.gaussian ? "gaussian " : ""}${parsed.measure.name}`;
  return ellipticalOracle(name, moments, form, form.warnings);
}

function formOf({ measure, inner, terms = [], single }: ParsedMeasure): GaussianForm {
  if (inner) return { ...formOf(inner), mean: 0 };
  if (!single) {
    const forms = terms.map(formOf);
    const total = (key: "mean" | "risk"): number =>
      forms.reduce((sum, form, k) => sum + terms[k].weight * form[key], 0);
    return {
      mean: total("mean"),
      risk: total("risk"),
      gaussian: forms.some(({ gaussian }) => gaussian),
      warnings: forms.flatMap(({ warnings }) => warnings),
    };
  }
  const { name } = single.descriptor;
  const [level] = single.parameters;
  if (name === "volatility") return { mean: 0, risk: 1, gaussian: false, warnings: [] };
  if (name === "es" || name === "evar") {
    const multiples = name === "es" ? shortfallMultiples(level) : entropicMultiples(level);
    return { ...multiples, gaussian: true, warnings: levelWarnings(level) };
  }
  throw inputError(
    "unsupported-measure",
    phrase`The measure ${measure.name} needs rows of returns, and a covariance matrix has none. Set ${mention("measure")} to volatility, or to es or evar, which take the returns to be Gaussian.`,
    { option: "measure" },
  );
}
