/**
 * The size of each asset's losses: its spread, or its mean where it is constant but for rounding.
 * It is zero only for an asset that never gains or loses.
 * @internal
 */
export function assetScales(moments: {
  readonly spreads: Float64Array;
  readonly meanLosses?: Float64Array;
}): Float64Array {
  return moments.spreads.map((spread, i) => {
    const size = Math.abs(moments.meanLosses?.[i] ?? 0);
    return spread > 1e-6 * size ? spread : size;
  });
}
