export { simplex } from "./simplex.ts";
