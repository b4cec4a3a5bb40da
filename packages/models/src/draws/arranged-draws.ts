import type { Sampler, SimulationOptions } from "@riskbudget/core";
import { addScaled, dot, Random, sobolCoordinate } from "@riskbudget/numerics";
import { normalQuantile } from "@riskbudget/numerics/distributions";
import type { probe } from "./directions.ts";
import { ScriptedRandom } from "./scripted-random.ts";
import { type NumberedSampler, seedFor, streamsOf } from "./streams.ts";

/** Later dimensions of a Sobol sequence are hardly more even than independent draws. */
const SOBOL_DIMENSIONS = 1024;
/** Of a long path's uniforms and gammas, only the first few go before the assets. */
const LEADING_STEPS = 8;

type Source = (scenario: number) => number;

/**
 * Draws whose normals are set along the directions that carry the returns. Each direction has a source of its own, named
 * after its asset, so that one seed gives much the same scenarios under other parameters and other assets.
 */
export function arrangedDraws(
  draw: Sampler,
  { demand, directions }: ReturnType<typeof probe>,
  assets: readonly string[],
  { seed, sampling }: Pick<SimulationOptions, "seed" | "sampling">,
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

  const layOut = (scenario: number): void => {
    const [random, verdict] = [rest(scenario), verdicts(scenario)];
    for (let k = 0; k < normals.length; k++) normals[k] = random.normal();
    for (let k = 0; k < directions.length; k++) {
      const { vector } = directions[k];
      addScaled(normals, along[k](scenario) - dot(vector, normals), vector);
    }
    for (let k = 0; k < uniforms.length; k++) uniforms[k] = ofUniforms[k](scenario);
    for (let k = 0; k < ofGammas.length; k++) {
      trials[2 * k] = ofGammas[k](scenario);
      trials[2 * k + 1] = verdict.uniform();
    }
  };
  const market = normals.length > 1 ? directions[0]?.vector : undefined;
  const group = sampling !== "antithetic" ? 1 : market ? 4 : 2;
  return (returns, scenario) => {
    const member = scenario % group;
    if (member === 0) layOut(scenario);
    else mirror(script, member === 2 ? market : undefined);
    script.rewind(new Random(spareSeed, scenario - member));
    draw(returns, script);
  };
}

/**
 * Antithetic draws come in fours: a draw and its mirror image, and both again with the market's move reversed. A mirror
 * image alone does nothing for a tail, which holds only one of the two. Of four it holds two, whose other moves cancel.
 */
function mirror({ normals, uniforms }: ScriptedRandom, along?: Float64Array): void {
  if (along) addScaled(normals, -2 * dot(along, normals), along);
  else for (let k = 0; k < normals.length; k++) normals[k] = -normals[k];
  for (let k = 0; k < uniforms.length; k++) uniforms[k] = 1 - uniforms[k];
}

function sources(seed: number, isSobol: boolean): (name: string, kind: "normal" | "uniform") => Source {
  let dimension = 0;
  return (name, kind) => {
    const own = seedFor(seed, name);
    if (isSobol && dimension < SOBOL_DIMENSIONS) {
      const coordinate = sobolCoordinate(dimension++, new Random(own));
      return kind === "uniform" ? coordinate : (scenario) => normalQuantile(coordinate(scenario));
    }
    const streams = streamsOf(own);
    return (scenario) => streams(scenario)[kind]();
  };
}
