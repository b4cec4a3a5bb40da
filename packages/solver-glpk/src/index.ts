export { glpk } from "./glpk.ts";
