import { countOf, type ModelFit, type SimulationOptions } from "@riskbudget/core";

/** As in "10000 scenarios of 5 periods from dcc-gjr, seed 1". @internal */
export function describeSimulation(
  fit: Pick<ModelFit, "model" | "exhaustive">,
  { scenarios, horizon = 1, seed }: Omit<SimulationOptions, "seed"> & { readonly seed?: number },
): string {
  const periods = countOf(horizon, "period");
  if (fit.exhaustive)
    return `${scenarios} ${horizon === 1 ? "rows" : "overlapping windows"} of ${periods} from history`;
  return `${scenarios} scenarios of ${periods} from ${fit.model}, seed ${seed}`;
}
