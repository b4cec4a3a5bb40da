import manifest from "../package.json" with { type: "json" };

/**
 * Another version may cut or solve tasks differently, so a run and its workers must have the same one. It stands for
 * the backtest's too, on which this package depends exactly.
 */
export const VERSION: string = manifest.version;

/** The last bit of functions such as `Math.pow` is up to the engine and the processor. */
export const PLATFORM: string = `Node ${Number.parseInt(process.versions.node, 10)} on ${process.arch}`;
