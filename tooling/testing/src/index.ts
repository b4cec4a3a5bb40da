export {
  commandPath,
  examplePrices,
  type Run,
  repositoryRoot,
  runCommand,
  runNode,
  temporaryFile,
  temporaryFolder,
} from "./command.ts";
export { largestDifference, largestRelativeDifference, rejection, thrownBy } from "./compare.ts";
export { inFlags } from "./flags.ts";
export { changed, randomHistory, rowsOf, weekdays } from "./histories.ts";
export { npyBytes } from "./npy.ts";
export { hasOutsideData, outsideCsv, outsideJson, outsidePath, outsideReturns } from "./outside-data.ts";
export { available, installed } from "./requirements.ts";
export { freePort, hasRedis, startCommand, startRedisServer, startWorker, until } from "./services.ts";
