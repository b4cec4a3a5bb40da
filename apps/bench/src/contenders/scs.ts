import { setFlagsFromString } from "node:v8";
import type { Answer, Contender } from "../grid/contender.ts";
import { installedVersion, requirePackage } from "../installed.ts";
import { programmeOf } from "../rivals/programme.ts";
import { scaled } from "../rivals/scaling.ts";
import { type StandardForm, standardForm } from "../rivals/standard-form.ts";

interface Scs {
  readonly ScsSettings: new () => object;
  setDefaultSettings(settings: object): void;
  solve(
    data: StandardForm["data"],
    cone: StandardForm["cone"],
    settings: object,
  ): { x: number[]; status: string; info: { iter: number; setupTime: number; solveTime: number } };
}

/** SCS on the conic form of the whole problem. */
export const contender: Contender = {
  rival: true,
  precompiled: true,
  supports: ({ kind }) => kind !== "volatility",
  install: () => ({ version: installedVersion("scs-solver") }),
  async prepare(original, { tolerance, seconds }) {
    // A function that is called once, such as the factorisation, would never leave the baseline compiler's code.
    setFlagsFromString("--no-liftoff");
    const scs = await requirePackage<() => Promise<Scs>>("scs-solver")();
    const problem = scaled(original);
    const { data, cone } = standardForm(programmeOf(problem), problem.dimension);
    const settings = new scs.ScsSettings();
    scs.setDefaultSettings(settings);
    Object.assign(settings, {
      epsAbs: tolerance,
      epsRel: tolerance,
      timeLimitSecs: seconds,
      maxIters: 1e9,
      verbose: 0,
    });
    return (): Answer => {
      const { x, status, info } = scs.solve(data, cone, settings);
      // SCS's own clock leaves out the copying of arrays into WebAssembly.
      const milliseconds = info.setupTime + info.solveTime;
      const run = { weights: problem.weightsOf(x), iterations: info.iter, usage: { milliseconds } };
      if (status === "SOLVED") return { outcome: "solved", ...run };
      if (milliseconds >= 1000 * seconds) return { outcome: "timed-out", ...run };
      return { outcome: "failed", message: `SCS status ${status}`, ...run };
    };
  },
};
