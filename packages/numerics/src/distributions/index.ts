export { digamma, logGamma } from "./gamma.ts";
export { normalCdf, normalDensity, normalQuantile } from "./normal.ts";
export { studentTDensity, studentTQuantile } from "./student-t.ts";
