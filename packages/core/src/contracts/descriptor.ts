import type { Parameter } from "./parameter.ts";
import type { RiskMeasure } from "./risk-measure.ts";
import type { ScenarioModel, VarianceReduction } from "./scenario-model.ts";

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
  /**
   * The ways to cut noise that a strategy may ask of it; any other is refused. A simulator from `defineSimulator` that is
   * driven by `random.normal()` gains from all three, and one that picks rows only from "sobol".
   */
  varianceReduction?(parameters: Readonly<Record<string, unknown>>): readonly VarianceReduction[];
  /** Whether its `fit` is to be given the history of any factors. The default is no. */
  usesFactors?(parameters: Readonly<Record<string, unknown>>): boolean;
  /**
   * The fewest returns that it can be fitted to and simulated from. A backtest refuses a shorter window at the start.
   * `factors` is how many have a history beside the assets', if any have.
   */
  leastHistory?(
    use: {
      readonly assets: number;
      readonly horizon: number;
      readonly parameters: Readonly<Record<string, unknown>>;
    },
    factors?: number,
  ): number;
  /** Makes the model from its parameters, which have been checked. Those left out have their `default`, if any. */
  create(parameters: Readonly<Record<string, unknown>>): ScenarioModel;
}
