/** Finds the asset that a ticker stands for. */
export type AssetFinder = (ticker: string) => string | undefined;

/** Vendors write BRK.B, BRK-B, BRK/B or BRKB. Fidelity adds stars, and Bloomberg a US exchange. */
const bare = (ticker: string): string =>
  ticker
    .toUpperCase()
    .replace(/ U[SNWQP]( EQUITY)?$/, "")
    .replace(/[\s./*-]/g, "");

/** ABC.L is a listing in London, and so not the ticker ABCL. */
const hasExchange = (ticker: string): boolean => /\.([D-Z]|[A-Z]{2,})$/i.test(ticker);

/** By the exact name, or else by the only one that differs just in case and punctuation. */
export function tickerFinder(assets: readonly string[]): AssetFinder {
  const exact = new Set(assets);
  const keyOf = (ticker: string): string => (hasExchange(ticker) ? ticker.toUpperCase() : bare(ticker));
  const loose = new Map<string, string | undefined>();
  for (const asset of exact) loose.set(keyOf(asset), loose.has(keyOf(asset)) ? undefined : asset);
  return (ticker) => (exact.has(ticker) ? ticker : loose.get(keyOf(ticker)));
}
