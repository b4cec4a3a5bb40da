import { mention, phrase } from "@riskbudget/core";
import { type BackendDescriptor, ifInstalled } from "./backend.ts";

/** In a variable, so that no bundler follows it: GLPK needs Node, and its licence would bind the whole bundle. */
const GLPK_PACKAGE: string = "@riskbudget/solver-glpk";

/** Each is described here rather than in its own package, which is loaded only once it is chosen. */
export const BUILT_IN: readonly BackendDescriptor[] = [
  {
    name: "newton",
    label: "Newton",
    help: "Newton's method on the master problem itself: the default, and the fastest.",
    load: async () => undefined,
  },
  {
    name: "highs",
    label: "HiGHS",
    help: "The LP solver HiGHS, compiled to WebAssembly.",
    async load() {
      const advice = phrase`HiGHS is not installed. Install @riskbudget/solver-highs, or ${mention("solver", "simplex", "use")}.`;
      return (await ifInstalled(import("@riskbudget/solver-highs"), advice)).highs();
    },
  },
  {
    name: "glpk",
    label: "GLPK",
    help: "The LP solver GLPK. It is under the GPL, so it is installed only on request, and it needs Node.",
    nodeOnly: true,
    async load() {
      const advice = phrase`GLPK is under the GPL, so it is not installed unasked. Install ${GLPK_PACKAGE} beside riskbudget (in a clone, \`npm run pack -- solver-glpk\` gives the command), or ${mention("solver", "highs", "use")}.`;
      const loading: Promise<typeof import("@riskbudget/solver-glpk")> = import(
        /* @vite-ignore */ GLPK_PACKAGE
      );
      return (await ifInstalled(loading, advice)).glpk();
    },
  },
  {
    name: "simplex",
    label: "Simplex",
    help: "Our own simplex method, in TypeScript.",
    load: async () => (await import("@riskbudget/solver-simplex")).simplex(),
  },
];
