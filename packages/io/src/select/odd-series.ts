import { type Diagnostic, listNames, quote, rounded, roundedPercent, warning } from "@riskbudget/core";
import { type Joined, type Track, valueAt } from "./join.ts";
import { rowLabel } from "./missing.ts";

/** Fewer returns than this say too little of what is usual. */
const ENOUGH = 60;
/** Larger moves are judged as splits or as slips of unit. */
const LARGEST_SPIKE = 0.45;
/** Copies are sought among all pairs of assets, so over the last rows alone, and not among very many assets. */
const COPY_ROWS = 120;
const MOST_COMPARED = 500;

/** What one reading of an asset's prices shows. Sums are over its returns. */
interface Moves {
  count: number;
  squares: number;
  /** The sum of 1/price², which scales the noise of rounding. */
  inverseSquares: number;
  /** The least change of price above 0. */
  tick: number;
  /** The largest move that the next row takes back: the sum of both squared returns, its row, and its prices. */
  spike?: { squares: number; row: number; before: number; price: number };
}

function movesOf(track: Track, rows: Int32Array): Moves {
  let [count, squares, inverseSquares, tick] = [0, 0, 0, Number.POSITIVE_INFINITY];
  let [earlier, before, lastMove, lastRow] = [Number.NaN, Number.NaN, 0, -1];
  let spike: Moves["spike"];
  for (let i = 0; i < rows.length; i++) {
    const price = valueAt(track, rows[i]);
    if (Number.isNaN(price)) continue;
    if (before > 0) {
      const move = price / before - 1;
      count++;
      squares += move * move;
      inverseSquares += 1 / (price * price);
      if (price !== before) tick = Math.min(tick, Math.abs(price - before));
      const pair = move * move + lastMove * lastMove;
      const returns = Math.abs(price / earlier - 1) < 0.15 * Math.abs(lastMove);
      if (returns && pair > (spike?.squares ?? 0))
        spike = { squares: pair, row: lastRow, before: earlier, price: before };
      lastMove = move;
    }
    earlier = before;
    before = price;
    lastRow = rows[i];
  }
  return { count, squares, inverseSquares, tick, spike };
}

function spikeWarning(joined: Joined, name: string, { count, squares, spike }: Moves): Diagnostic[] {
  if (!spike) return [];
  const size = Math.max(spike.price / spike.before, spike.before / spike.price) - 1;
  const usual = Math.sqrt((squares - spike.squares) / count);
  if (size > LARGEST_SPIKE || size < Math.max(0.02, 12 * usual) || spike.squares < 0.1 * squares) return [];
  const date = rowLabel(joined, spike.row);
  return [
    warning(
      "possible-bad-price",
      `${quote(name)} moves from ${rounded(spike.before, 6)} to ${rounded(spike.price, 6)} on ${date}, and back on the next row. That alone is ${roundedPercent(spike.squares / squares, 2)} of its variance. If the price is wrong, correct it or empty its cell.`,
      { assets: [name], rows: [date] },
    ),
  ];
}

/** Rounding to a tick adds tick²/6 over price² to a return's variance. A bill fund's tick is all its noise, but tiny. */
function isCoarse({ count, squares, inverseSquares, tick }: Moves): boolean {
  const noise = (tick * tick * inverseSquares) / 6;
  const isRound = Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) < 1e-6;
  return isRound && noise > 0.25 * squares && noise / count > 0.001 ** 2;
}

/** Warns of what makes prices look riskier than they were: one bad price, or too few digits. */
function noisyPrices(joined: Joined, tracks: readonly Track[], rows: Int32Array): Diagnostic[] {
  const all = tracks
    .map((track) => ({ name: track.series.name, moves: movesOf(track, rows) }))
    .filter(({ moves }) => moves.count >= ENOUGH);
  const spikes = all.flatMap(({ name, moves }) => spikeWarning(joined, name, moves));
  const assets = all.filter(({ moves }) => isCoarse(moves)).map(({ name }) => name);
  if (assets.length === 0) return spikes;
  const text = `The prices of ${listNames(assets)} have so few digits that rounding makes up over a quarter of their variance. Export them with more decimals, or use longer periods.`;
  return [...spikes, warning("coarse-prices", text, { assets })];
}

/** The last returns, or undefined if some are missing or they follow a pattern, as made-up ones may. */
function lastReturns(track: Track, rows: Int32Array, arePrices: boolean): Float64Array | undefined {
  const values = Float64Array.from(rows.subarray(-COPY_ROWS), (row) => valueAt(track, row));
  const returns = arePrices ? values.subarray(1).map((price, i) => price / values[i] - 1) : values;
  const steps = returns.subarray(1).map((value, i) => value - returns[i]);
  return returns.length >= ENOUGH && sumOfSquares(steps) > sumOfSquares(returns) ? returns : undefined;
}

const sumOfSquares = (values: Float64Array): number =>
  values.reduce((total, value) => total + value * value, 0);

/** Whether two series differ by under 2% of their size. Most pairs are told apart within a few rows. */
function areAlike(one: Float64Array, other: Float64Array, size: number): boolean {
  let left = 0.02 ** 2 * size;
  for (let i = 0; i < one.length && left >= 0; i++) left -= (one[i] - other[i]) ** 2;
  return left >= 0;
}

/** Warns of one asset under two names, which would get two budgets. */
function copies(tracks: readonly Track[], rows: Int32Array, arePrices: boolean): Diagnostic[] {
  if (tracks.length > MOST_COMPARED) return [];
  const kinds: { returns: Float64Array; size: number; assets: string[] }[] = [];
  for (const track of tracks) {
    const returns = lastReturns(track, rows, arePrices);
    if (!returns) continue;
    const kind = kinds.find((one) => areAlike(one.returns, returns, one.size));
    if (kind) kind.assets.push(track.series.name);
    else kinds.push({ returns, size: sumOfSquares(returns), assets: [track.series.name] });
  }
  return kinds
    .filter(({ assets }) => assets.length > 1)
    .map(({ assets, returns }) =>
      warning(
        "same-returns",
        `${listNames(assets)} have all but the same last ${returns.length} returns. If they are one asset, keep one name, or it counts more than once.`,
        { assets },
      ),
    );
}

/** Doubts about dated series. An asset that `others` already name gets no more, since these would be the same fault again. */
export function oddSeries(
  joined: Joined,
  tracks: readonly Track[],
  rows: Int32Array,
  arePrices: boolean,
  others: readonly Diagnostic[],
): Diagnostic[] {
  if (!joined.times) return [];
  const named = new Set(others.flatMap(({ assets = [] }) => assets));
  const rest = tracks.filter(({ series }) => !named.has(series.name));
  return [...(arePrices ? noisyPrices(joined, rest, rows) : []), ...copies(rest, rows, arePrices)];
}
