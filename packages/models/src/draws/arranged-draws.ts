import type { Sampler, SimulationOptions } from "@riskbudget/core";
import { addScaled, dot, Random, sobolCoordinate } from "@riskbudget/numerics";
import { normalQuantile } from "@riskbudget/numerics/distributions";
import type { Direction, probe } from "./directions.ts";
import { aboutMarket, mirror, type Reflection } from "./reflections.ts";
import { type Demand, ScriptedRandom } from "./scripted-random.ts";
import { type NumberedSampler, seedFor, streamsOf } from "./streams.ts";

/** Later dimensions of a Sobol sequence are hardly more even than independent draws. */
const SOBOL_DIMENSIONS = 32;
/** Of a long path's uniforms and gammas, only the first few go before the assets. */
const LEADING_STEPS = 8;

/** `point` counts the groups of scenarios. */
type Source = (scenario: number, point: number) => number;

/**
 * Draws whose normals are set along the directions that carry the returns. Each direction has a source of its own, named
 * after its asset, so that one seed gives much the same scenarios under other parameters and other assets.
 */
export function arrangedDraws(
  draw: Sampler,
  { demand, directions }: ReturnType<typeof probe>,
  assets: readonly string[],
  { seed, sampling, horizon = 1 }: SimulationOptions,
): NumberedSampler {
  const script = new ScriptedRandom(demand);
  const { normals, uniforms, trials } = script;
  const sourceOf = sources(seed, sampling === "sobol");
  // Sources are made in the order of their importance.
  const along = directions.slice(0, 1).map(() => sourceOf("market", "normal"));
  const [ofUniforms, ofGammas]: Source[][] = [[], []];
  const addSteps = (most: number): void => {
    for (let k = ofUniforms.length; k < Math.min(most, demand.uniforms); k++)
      ofUniforms.push(sourceOf(`uniform ${k}`, "uniform"));
    for (let k = ofGammas.length; k < Math.min(most, demand.gammas); k++)
      ofGammas.push(sourceOf(`gamma ${k}`, "normal"));
  };
  addSteps(LEADING_STEPS);
  for (const { asset = 0 } of directions.slice(1)) along.push(sourceOf(`asset ${assets[asset]}`, "normal"));
  addSteps(Number.POSITIVE_INFINITY);
  const [rest, verdicts] = ["rest", "verdicts"].map((name) => streamsOf(seedFor(seed, name)));
  const spareSeed = seedFor(seed, "spare");

  const layOut = (scenario: number, point: number): void => {
    const [random, verdict] = [rest(scenario), verdicts(scenario)];
    for (let k = 0; k < normals.length; k++) normals[k] = random.normal();
    for (let k = 0; k < directions.length; k++) {
      const { vector } = directions[k];
      addScaled(normals, along[k](scenario, point) - dot(vector, normals), vector);
    }
    for (let k = 0; k < uniforms.length; k++) uniforms[k] = ofUniforms[k](scenario, point);
    for (let k = 0; k < ofGammas.length; k++) {
      trials[2 * k] = ofGammas[k](scenario, point);
      trials[2 * k + 1] = verdict.uniform();
    }
  };
  const reflections = reflectionsOf(directions, demand, sampling, horizon);
  const group = reflections.length + 1;
  return (returns, scenario) => {
    const member = scenario % group;
    if (member === 0) layOut(scenario, scenario / group);
    else reflections[member - 1](script);
    script.rewind(new Random(spareSeed, scenario - member));
    draw(returns, script);
  };
}

/** What turns each scenario of a group into the next. A group's size must divide that of a stream. */
function reflectionsOf(
  [market, another]: readonly Direction[],
  { normals }: Demand,
  sampling: SimulationOptions["sampling"],
  horizon: number,
): Reflection[] {
  const turns = another ? [aboutMarket(market.vector, horizon)] : [];
  if (sampling !== "antithetic") return sampling === "sobol" ? turns : [];
  const opposite = mirror(market?.vector ?? new Float64Array(normals).fill(1));
  return another ? [opposite, ...turns, opposite] : [opposite];
}

function sources(seed: number, isSobol: boolean): (name: string, kind: "normal" | "uniform") => Source {
  let dimension = 0;
  return (name, kind) => {
    const own = seedFor(seed, name);
    if (isSobol && dimension < SOBOL_DIMENSIONS) {
      const coordinate = sobolCoordinate(dimension++, new Random(own));
      return (_, point) => (kind === "uniform" ? coordinate(point) : normalQuantile(coordinate(point)));
    }
    const streams = streamsOf(own);
    return (scenario) => streams(scenario)[kind]();
  };
}
