import { checkCost, checkLimit, type Demand } from "./limits.ts";

const about = (option: string): Pick<Demand, "option" | "path"> => ({ option, path: ["model", option] });

/** Guards what a simulation asks for, before the assets are known. @internal */
export function checkSimulationCounts({
  scenarios = 0,
  horizon = 1,
}: {
  readonly scenarios?: number;
  readonly horizon?: number;
}): void {
  checkLimit("scenarios", scenarios, {
    what: "The number of scenarios",
    advice: "Ask for fewer: each takes 8 bytes of memory for every asset.",
    ...about("scenarios"),
  });
  checkLimit("horizon", horizon, {
    what: "The horizon",
    advice: "It counts rows of the history. Shorten it, or use longer periods.",
    ...about("horizon"),
  });
}

/** Guards the work of drawing scenarios, whether or not they are kept. @internal */
export function checkDraws(scenarios: number, horizon: number, assets: number): void {
  checkLimit("simulatedReturns", scenarios * horizon * assets, {
    what: `The number of returns to simulate (scenarios × horizon × assets: ${scenarios} × ${horizon} × ${assets})`,
    advice: "Ask for fewer scenarios or draws, or for a shorter horizon.",
    ...about("scenarios"),
  });
}

/** Guards the memory and the work of a simulation that is kept. @internal */
export function checkSimulation(
  scenarios: number,
  horizon: number,
  assets: number,
  mostBytes?: number,
): void {
  checkSimulationCounts({ scenarios, horizon });
  checkDraws(scenarios, horizon, assets);
  checkScenarioMemory(scenarios, assets, mostBytes);
}

/** Guards the memory of so many numbers for each scenario. @internal */
export function checkScenarioMemory(scenarios: number, numbers: number, mostBytes?: number): void {
  const demand = { what: `${scenarios} scenarios`, advice: "Ask for fewer.", ...about("scenarios") };
  checkCost({ bytes: 8 * scenarios * numbers }, demand, mostBytes);
}
