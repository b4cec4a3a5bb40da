import { type Sampler, Scenarios } from "@riskbudget/core";

/** Each asset's position among `own`, or −1. */
function columnsOf(assets: readonly string[], own: readonly string[]): number[] {
  const positions = new Map(own.map((asset, i) => [asset, i]));
  return assets.map((asset) => positions.get(asset) ?? -1);
}

/** The scenarios over another list of assets. Those that are new never move. */
export function overAssets(scenarios: Scenarios, assets: readonly string[]): Scenarios {
  const { count, labels, simulated, probabilities } = scenarios;
  const columns = columnsOf(assets, scenarios.assets);
  const returns = new Float64Array(scenarios.assets.length);
  return Scenarios.generate({ assets, count, labels, simulated, probabilities }, (values, first, rows) => {
    for (let row = 0; row < rows; row++) {
      scenarios.readReturns(first + row, returns);
      for (let i = 0; i < columns.length; i++)
        values[row * columns.length + i] = columns[i] < 0 ? 0 : returns[columns[i]];
    }
  });
}

/** The same for a sampler that draws the assets `own`. */
export function samplerOver(sampler: Sampler, own: readonly string[], assets: readonly string[]): Sampler {
  const columns = columnsOf(assets, own);
  const drawn = new Float64Array(own.length);
  return (returns, random) => {
    sampler(drawn, random);
    for (let i = 0; i < columns.length; i++) returns[i] = columns[i] < 0 ? 0 : drawn[columns[i]];
  };
}
