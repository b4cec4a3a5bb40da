export { formatStrategy, readStrategy, type StrategyFile } from "./strategy-file.ts";
