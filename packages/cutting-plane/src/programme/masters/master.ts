import type { Columns, Row } from "../columns.ts";
import type { RiskRow } from "../models/risk-model.ts";
import type { Exposure } from "../programme.ts";

/** What stays the same for a master's life. */
export interface Setting {
  readonly columns: Columns;
  /** Each adds −budget·log(exposure) to the objective. */
  readonly logarithms: readonly Exposure[];
  /** Set if the size is 1, and not a variable of 0 or more. */
  readonly fixedSize: boolean;
}

/** A point of the search, with the best threshold there and the value of each exposure under a logarithm. */
export interface Centre {
  readonly point: Float64Array;
  readonly threshold: number;
  readonly exposures: Float64Array;
}

/** Minimise the modelled risk over `unit`, less the logarithms, under the constraints and near the centre. */
export interface Request {
  /** The columns that may move, the size first. It is a new array whenever they change. */
  readonly working: readonly number[];
  readonly constraints: readonly Row[];
  readonly risks: readonly RiskRow[];
  readonly unit: number;
  readonly centre: Centre;
  /** How closely the logarithms need to be modelled. */
  readonly accuracy: number;
}

/** A master's answer. It need not be exact, since the proof is rebuilt from its multipliers. */
export interface Proposal {
  readonly point: Float64Array;
  /** The modelled risk there. */
  readonly risk: number;
  /** How much of the way from the centre to go. */
  readonly share: number;
  /** Those of the risk rows add up to about 1, and those of the constraints are in the unit of the objective. */
  readonly multipliers: ReadonlyMap<Row, number>;
  /** For each logarithm, its slope in the model. */
  readonly prices: Float64Array;
}

/** How a trial point turned out. */
export interface Trial {
  /** The fall of the objective over the fall that the model promised. */
  readonly ratio: number;
  /** By how much the trial's cut lies below the risk at the centre, over the same promise. */
  readonly cutError: number;
  /** Whether the objective was still falling at the trial. */
  readonly falling: boolean;
}

/** Proposes points, and keeps them near enough to the centre for the model to hold. */
export interface ProgrammeMaster {
  solve(request: Request): Proposal | { readonly failure: string };
  learn(trial: Trial): void;
  /** Lets the next point lie further off, since this one promised next to nothing. False if it cannot. */
  loosen(): boolean;
  /** The constraints or the unit have changed, so the next answer is not near the last. */
  restart(): void;
  dispose(): void;
}
