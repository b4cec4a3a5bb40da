import { type ModelDescriptor, Registry } from "@riskbudget/core";
import { BOOTSTRAP } from "./bootstrap.ts";
import { T_COPULA } from "./copula/model.ts";
import { DCC_GARCH, DCC_GJR } from "./dcc/model.ts";
import { GAUSSIAN } from "./elliptical/gaussian.ts";
import { STUDENT_T } from "./elliptical/student-t.ts";
import { FACTOR } from "./factor/model.ts";
import { HISTORICAL } from "./historical.ts";
import { MIXTURE } from "./mixture/model.ts";

/** Every model that has a name, in the order of lists and help. A new one needs a line here. @internal */
export const MODELS: Registry<ModelDescriptor> = /* @__PURE__ */ new Registry("model", [
  HISTORICAL,
  BOOTSTRAP,
  GAUSSIAN,
  STUDENT_T,
  DCC_GARCH,
  DCC_GJR,
  MIXTURE,
  FACTOR,
  T_COPULA,
]);
