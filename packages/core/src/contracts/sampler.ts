import type { Random } from "@riskbudget/numerics";

/** Draws one scenario: fills `returns` with a simple return per asset. It takes all its randomness from `random`. */
export type Sampler = (returns: Float64Array, random: Random) => void;
