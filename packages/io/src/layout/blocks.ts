import { isBlank } from "../cells/cell.ts";
import type { Row } from "../formats/grid.ts";
import type { AssetColumn } from "./assets.ts";
import type { DateKey, Roles } from "./roles.ts";

/** Columns that share their dates. */
export interface Block {
  readonly key: DateKey | undefined;
  readonly assets: readonly AssetColumn[];
}

/** Gives each asset the date column that serves it. */
export function formBlocks(
  assets: readonly AssetColumn[],
  { keys, roles, side }: Roles,
  sample: readonly Row[],
): Block[] {
  if (keys.length <= 1) return [{ key: keys[0], assets }];
  const filled = (column: number): number => sample.filter(({ cells }) => !isBlank(cells[column])).length;
  const blocks: { key: DateKey; assets: AssetColumn[] }[] = [];
  for (const key of keys) {
    const previous = blocks.at(-1)?.key.column;
    // A second spelling of the date is no key, nor is a date that only some rows have, such as a dividend's.
    const repeats = previous === key.column - 1 && 2 * filled(previous) > filled(key.column);
    const sparse =
      roles[key.column + side] === "number" && 2 * filled(key.column) <= filled(key.column + side);
    if (previous === undefined || !(repeats || sparse)) blocks.push({ key, assets: [] });
  }
  let at = 0;
  for (const asset of assets.toSorted((a, b) => a.column - b.column)) {
    while (at + 1 < blocks.length && blocks[side > 0 ? at + 1 : at].key.column < asset.column) at++;
    blocks[at].assets.push(asset);
  }
  const counts = ({ column, asset }: AssetColumn): boolean =>
    roles[column] === "number" || (roles[column] === "empty" && asset !== "");
  return blocks.filter((block) => block.assets.some((asset) => counts(asset) || asset.field !== undefined));
}
