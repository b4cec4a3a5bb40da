import { DAY } from "@riskbudget/core";
import type { Listings } from "./listings.ts";

/** The members at a row's close, from those that are still listed. It returns the same list if nobody joins. */
export type Admission = (listings: Listings, members: readonly number[], row: number) => readonly number[];

/** The longest regular closures, such as the Chinese New Year, put a first price off by no more weekdays. */
const MOST_WEEKDAYS_APART = 7;
/** Assets wait for one another while they all have a price on more than one in so many of the busiest one's days. */
const SPARSE = 3;

/**
 * Assets that began together join together, once they have a full window in common with the members. Nothing depends
 * on the order of the columns.
 */
export const admitTogether: Admission = (listings, before, row) => {
  const since = (asset: number): number => listings.since(asset, row);
  const present = new Set(before);
  let waiting = Array.from(listings.assets.keys()).filter(
    (asset) => !present.has(asset) && since(asset) >= 0,
  );
  let members = before;
  let passedOver: number[] = [];
  while (waiting.length > 0) {
    const first = waiting.reduce((earliest, asset) => Math.min(earliest, since(asset)), row);
    if (row - first < listings.window) break;
    const cohort = waiting.filter((asset) => beginTogether(listings, first, since(asset)));
    // An empty universe waits for older assets too, or a younger one that trades on more days would have it to itself.
    const group = withoutSparse(listings, members.length === 0 ? [...passedOver, ...cohort] : cohort, row);
    const joined = [...members, ...group].sort((a, b) => a - b);
    if (listings.haveWindow(joined, row)) members = joined;
    else passedOver = group;
    const settled = new Set(cohort.some((asset) => group.includes(asset)) ? group : cohort);
    waiting = waiting.filter((asset) => !settled.has(asset));
  }
  return members;
};

/** The rule behind checkpoints of format 1: each asset joins by itself, in the order of the columns. */
export const admitSingly: Admission = (listings, before, row) => {
  const present = new Set(before);
  let members = before;
  for (const asset of listings.assets.keys()) {
    const since = listings.since(asset, row);
    if (present.has(asset) || since < 0 || row - since < listings.window) continue;
    const joined = [...members, asset].sort((a, b) => a - b);
    if (listings.haveWindow(joined, row)) members = joined;
  }
  return members;
};

/** Whether a holiday could be all that lies between two listings' first rows. */
function beginTogether(listings: Listings, earlier: number, later: number): boolean {
  if (later - earlier > listings.maxGap) return false;
  const { times, offset } = listings;
  if (!times) return later - earlier <= MOST_WEEKDAYS_APART;
  const [from, to] = [earlier, later].map((row) => listings.dayOf(row + offset));
  let weekdays = 0;
  for (let day = from; day < to && weekdays <= MOST_WEEKDAYS_APART; day++)
    if (new Date(day * DAY).getUTCDay() % 6 !== 0) weekdays++;
  return weekdays <= MOST_WEEKDAYS_APART;
}

/**
 * Leaves out the assets with the fewest prices, until the rest have enough days in common to be worth waiting for.
 * Days are counted rather than rows, since a stock's few hours a day are not sparse beside a coin's 24.
 */
function withoutSparse(listings: Listings, assets: readonly number[], row: number): number[] {
  if (assets.length === 1 || listings.complete) return [...assets];
  const from = listings.latestStart(assets, row);
  const daysWith = (holds: (close: number) => boolean): number => {
    let [days, last] = [0, Number.NaN];
    for (let close = from; close <= row; close++) {
      if (!holds(close) || listings.dayOf(close) === last) continue;
      last = listings.dayOf(close);
      days++;
    }
    return days;
  };
  const ranked = assets
    .map((asset) => ({ asset, days: daysWith((close) => listings.isPriced(asset, close, row)) }))
    .sort((a, b) => b.days - a.days || (listings.assets[a.asset] < listings.assets[b.asset] ? -1 : 1));
  const common = new Uint8Array(row + 1 - from).fill(1);
  const kept: number[] = [];
  for (const { asset } of ranked) {
    for (let close = from; close <= row; close++)
      if (!listings.isPriced(asset, close, row)) common[close - from] = 0;
    if (kept.length > 0 && SPARSE * daysWith((close) => common[close - from] === 1) <= ranked[0].days) break;
    kept.push(asset);
  }
  return kept;
}
