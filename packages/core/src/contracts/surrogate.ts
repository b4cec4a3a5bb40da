/** A cheap approximation of a large problem's risk. Its solution is a good point at which to evaluate the true risk. */
export type Surrogate = StandIn;

/** Makes an oracle's surrogates. No proof rests on their accuracy, so a rough one costs only time. */
export type Surrogates = StandIns;

/** The members of a `Surrogate`, under its older name. */
export interface StandIn {
  /** As an oracle's `evaluate`, for the approximate risk. */
  evaluate(exposures: Float64Array, subgradient: Float64Array): number;
  /** Set if it never exceeds the true risk, so that its subgradients are cuts of that too. */
  readonly staysBelow?: boolean;
  /** Whether the point last evaluated lies outside the region where the approximation is good. */
  strayed?(): boolean;
  /** Frees its memory. */
  dispose(): void;
}

/** The members of `Surrogates`, under its older name. */
export interface StandIns {
  /** A global surrogate, which is about as good everywhere. */
  overall(): StandIn;
  /** A local one, exact at the point that the oracle evaluated last. A `breadth` of 2 costs and covers twice as much. */
  nearLatest(breadth: number): StandIn | undefined;
}
