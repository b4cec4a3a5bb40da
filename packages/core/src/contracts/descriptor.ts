import type { RiskMeasure } from "../risk-measure.ts";
import type { ScenarioModel } from "../scenario-model.ts";

/** One setting. Its check, its flag, its control, its schema and its row in the manual all come from this. */
export interface Parameter {
  /** What it holds. A level is a number such as 0.95, which is shown in percent. */
  readonly type: "number" | "integer" | "level" | "choice" | "boolean" | "text";
  /** What it is called in the middle of a sentence, such as "block length". */
  readonly label: string;
  /** A phrase on what it does, with no capital, full stop or default value. */
  readonly help?: string;
  /** What holds if it is left out. Where that depends on the data, `help` says so instead. */
  readonly default?: number | string | boolean;
  /** The least value allowed. */
  readonly min?: number;
  /** The greatest value allowed. */
  readonly max?: number;
  /** Values must be above this. */
  readonly above?: number;
  /** Values must be below this. */
  readonly below?: number;
  /** The words that a choice takes. */
  readonly choices?: readonly string[];
  /** What a number counts, such as "rows". */
  readonly unit?: string;
  /** The code of the error for a bad value. The default is "invalid-option". */
  readonly code?: string;
}

/** What a measure, a model, an objective or a backend says about itself. */
export interface Descriptor {
  /** As it is typed: lower-case letters, digits and hyphens, such as "dcc-gjr". */
  readonly name: string;
  /** Other names that mean the same. */
  readonly aliases?: readonly string[];
  /** What lists and reports call it, such as "Expected Shortfall". */
  readonly label: string;
  /** One sentence on what it is. */
  readonly help: string;
  /** Its settings, by name. */
  readonly parameters?: Readonly<Record<string, Parameter>>;
}

/** A measure by name. Its parameters are numbers with defaults, written in their order after colons: "es:0.95". */
export interface MeasureDescriptor extends Descriptor {
  /** What reports call it where space is short, such as "ES". */
  readonly abbreviation?: string;
  /** Makes the measure from a number for each parameter. */
  create(...parameters: number[]): RiskMeasure;
}

/** A model by name. */
export interface ModelDescriptor extends Descriptor {
  /** Set if its fits are `exhaustive`: they list their scenarios, and so take no count or seed. */
  readonly exhaustive?: boolean;
  /** Makes the model from its parameters, which have been checked. Those left out have their `default`, if any. */
  create(parameters: Readonly<Record<string, unknown>>): ScenarioModel;
}
