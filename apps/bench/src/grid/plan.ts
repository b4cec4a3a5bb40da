export const DISTRIBUTIONS = ["gaussian", "student-t", "hedged"] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** The paper's tolerance, which every contender is given. */
export const TOLERANCE = 1e-6;

/** What `riskBudget()` does by default, and so what the rivals are compared with. */
export const CHAMPION = "cp-newton";

export interface Plan {
  readonly dimensions: readonly number[];
  readonly scenarios: readonly number[];
  readonly distributions: readonly Distribution[];
  readonly measures: readonly string[];
  readonly seeds: readonly number[];
  /** The default is all. */
  readonly contenders?: readonly string[];
  /** In seconds, for one solve. */
  readonly timeLimit: number;
}

/** The problems that differ only in their seed. */
export interface Cell {
  /** A distribution, or the name of a file. */
  readonly data: string;
  readonly measure: string;
  readonly dimension: number;
  /** A covariance given as such has none. */
  readonly scenarios?: number;
}

export interface DrawnCell extends Cell {
  readonly data: Distribution;
  readonly scenarios: number;
}

/** Section 4 of the paper. */
export const PAPER: Plan = {
  dimensions: [2, 5, 10, 25, 50, 100],
  scenarios: [1000, 2000, 3000, 4000, 5000],
  distributions: ["gaussian", "student-t"],
  measures: ["es:0.9", "es:0.95", "es:0.99", "evar:0.95", "power:0.5"],
  seeds: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
  timeLimit: 30,
};

export const FULL: Plan = { ...PAPER, distributions: DISTRIBUTIONS };

export const QUICK: Plan = {
  dimensions: [5, 25, 100],
  scenarios: [5000],
  distributions: ["gaussian"],
  measures: ["es:0.95", "evar:0.95", "power:0.5"],
  seeds: [1],
  contenders: [CHAMPION, "ru-newton", "cp-highs", "ipopt", "ipopt-lbfgs", "scs", "portfolio-allocation"],
  timeLimit: 1,
};

export function cellsOf({ distributions, measures, scenarios, dimensions }: Plan): DrawnCell[] {
  return distributions.flatMap((data) =>
    measures.flatMap((measure) =>
      scenarios.flatMap((count) =>
        dimensions.map((dimension) => ({ data, measure, dimension, scenarios: count })),
      ),
    ),
  );
}

export function labelOf({ data, measure, dimension, scenarios }: Cell): string {
  return `${data}, ${measure}, d = ${dimension}${scenarios ? `, N = ${scenarios}` : ""}`;
}
