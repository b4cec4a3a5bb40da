import { countOf, type DrawSettings, type ModelFit, type SimulationOptions } from "@riskbudget/core";
import { reductionsIn } from "./draws/settings.ts";

const WORDS = { antithetic: "antithetic sampling", sobol: "Sobol sampling", "common-draws": "common draws" };

/** As in "10000 scenarios of 5 periods from dcc-gjr, seed 1". @internal */
export function describeSimulation(
  fit: Pick<ModelFit, "model" | "exhaustive"> & { readonly halfLife?: number },
  { scenarios, horizon = 1, seed, ...draws }: Omit<SimulationOptions, "seed"> & { readonly seed?: number },
): string {
  const periods = countOf(horizon, "period");
  const weights = fit.halfLife === undefined ? "" : `, half-life ${countOf(fit.halfLife, "row")}`;
  if (fit.exhaustive)
    return `${scenarios} ${horizon === 1 ? "rows" : "overlapping windows"} of ${periods} from history${weights}`;
  return `${scenarios} scenarios of ${periods} from ${fit.model}, seed ${seed}${describeDraws(draws)}`;
}

/** An aside such as " (Sobol sampling, common draws)", which is empty for the defaults. @internal */
export function describeDraws(settings: DrawSettings): string {
  const words = reductionsIn(settings).map((reduction) => WORDS[reduction]);
  return words.length === 0 ? "" : ` (${words.join(", ")})`;
}
