export { highs } from "./highs.ts";
