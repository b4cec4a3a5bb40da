import type { Solution } from "@riskbudget/core";

export const EXIT_FAULT = 1;
export const EXIT_BAD_INPUT = 2;

export const EXIT_BY_STATUS: Readonly<Record<Solution["status"], number>> = {
  optimal: 0,
  approximate: 0,
  "no-solution": 3,
  infeasible: 3,
  stopped: 4,
};
