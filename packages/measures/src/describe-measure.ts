import { joinWords, type MeasureDescriptor, type RiskMeasure, roundedPercent } from "@riskbudget/core";
import { bracketed, type ParsedMeasure, parse } from "./parse-measure.ts";

/** What a measure's text says of it. @internal */
export interface MeasureDescription {
  /** The `name` of the measure that the text parses to, or else the text. */
  readonly name: string;
  /** For readers, as in "ES 95% about the mean". A mixture goes by its name. */
  readonly label: string;
  /** The same for measures that differ only in their parameters. */
  readonly family: string;
  /** Whether the mean is removed from the losses first. */
  readonly demeaned: boolean;
  /** Set if the measure, apart from being demeaned, is exactly one Expected Shortfall. */
  readonly shortfallLevel?: number;
  /** Set for a single measure, demeaned or not. */
  readonly descriptor?: MeasureDescriptor;
  /** The value of each of the descriptor's parameters, with defaults filled in. */
  readonly parameters?: number[];
  /** Whether any term is a measure that the program has registered, which other threads do not know. */
  readonly registered: boolean;
}

/** Never throws: a text that does not parse, such as the name of a closed form, is its own label. @internal */
export function describeMeasure(text: string): MeasureDescription {
  let whole: ParsedMeasure;
  try {
    whole = parse(text);
  } catch {
    // `demeaned` also wraps measures that have no descriptor, and their losses must be shown without the mean too.
    const { within = text, demeaned = false } = bracketed(text) ?? {};
    return {
      name: text,
      label: demeaned ? aboutTheMean(within) : text,
      family: text,
      demeaned,
      registered: false,
    };
  }
  let base = whole;
  while (base.inner) base = base.inner;
  const demeaned = base !== whole;
  const label = base.single ? labelOf(base.single.descriptor, base.single.parameters) : base.measure.name;
  return {
    name: whole.measure.name,
    label: demeaned ? aboutTheMean(label) : label,
    family: whole.family,
    demeaned,
    shortfallLevel: shortfallLevelOf(base.measure),
    ...base.single,
    registered: whole.registered,
  };
}

const aboutTheMean = (label: string): string => `${label} about the mean`;

/** As in "ES 95%", or "Higher moment 80% with order 2". */
function labelOf(
  { abbreviation, label, parameters = {} }: MeasureDescriptor,
  values: readonly number[],
): string {
  const words = [abbreviation ?? label];
  const named: string[] = [];
  for (const [k, parameter] of Object.values(parameters).entries()) {
    const value = parameter.type === "level" ? roundedPercent(values[k], 8) : String(values[k]);
    if (k === 0 && parameter.type === "level") words.push(value);
    else named.push(`${parameter.label} ${value}`);
  }
  if (named.length > 0) words.push(`with ${joinWords(named)}`);
  return words.join(" ");
}

function shortfallLevelOf({ decomposition }: RiskMeasure): number | undefined {
  if (decomposition?.kind !== "shortfall" || decomposition.parts.length !== 1) return undefined;
  const [{ level, weight }] = decomposition.parts;
  return weight === 1 ? level : undefined;
}
