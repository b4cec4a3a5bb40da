// stdlib takes longer to set up than most solves take, and few runs need it. So these files `require` it where it is first
// used: the build bundles what is required, and evaluates it only then.
export { digamma, logGamma } from "./gamma.ts";
export { normalCdf, normalDensity, normalQuantile } from "./normal.ts";
export { studentTCdf, studentTDensity, studentTQuantile } from "./student-t.ts";
