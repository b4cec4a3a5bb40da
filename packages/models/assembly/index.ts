export { correlationTerms } from "./correlation";
export { garchSums } from "./garch";
