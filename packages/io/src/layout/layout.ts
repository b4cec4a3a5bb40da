import type { Diagnostic } from "@riskbudget/core";
import { provenMark } from "../cells/number.ts";
import type { Grid } from "../formats/grid.ts";
import type { ReadOptions } from "../options.ts";
import { findAssets } from "./assets.ts";
import { findBars } from "./bars.ts";
import { type Block, formBlocks } from "./blocks.ts";
import { findLong, type LongColumns } from "./long.ts";
import { omissions } from "./omissions.ts";
import { labelColumns } from "./positions.ts";
import { isConstantCode } from "./profile.ts";
import type { Role } from "./roles.ts";
import { noTable, type Survey } from "./survey.ts";
import { isIdHeading } from "./vocabulary.ts";

/** How a table is laid out, as its first rows show. */
export interface Layout {
  readonly name: string;
  readonly blocks: readonly Block[];
  /** Set if the table has a row per date and asset. */
  readonly long: LongColumns | undefined;
  readonly roles: readonly Role[];
  /** The row of names, if there is one. */
  readonly headings: readonly string[] | undefined;
  readonly firstLine: number;
  /** The decimal marks that the first rows prove, in any column. */
  readonly marks: ReadonlySet<number>;
  readonly warnings: readonly Diagnostic[];
}

const MARK_ROWS = 50;

function layoutName(blocks: readonly Block[], long: LongColumns | undefined): string {
  if (long) return "long";
  if (blocks.length > 1) return "a date column per asset";
  const { assets } = blocks[0];
  if (!assets.some(({ field }) => field !== undefined)) return "wide";
  return assets.length === 1 ? "one asset" : "wide, with several fields per asset";
}

/** How many cells a row may have: as many as the header, or else as most rows. */
function allowedWidth({ sample, header: { rows } }: Survey): number {
  if (rows.length > 0) return Math.max(...rows.map(({ row }) => row.cells.length));
  return sample.map(({ cells }) => cells.length).sort((a, b) => b - a)[sample.length >> 1];
}

function provenMarks({ sample, roles }: Survey): Set<number> {
  const marks = new Set<number>();
  for (const { cells } of sample.slice(0, MARK_ROWS)) {
    for (const [column, cell] of cells.entries()) if (roles[column] === "number") marks.add(provenMark(cell));
  }
  return marks;
}

/** A whole number that never changes is no asset if it is headed like an id, or stands before the dates with no heading. */
function withIds({ roles, sample, header, keys }: Survey, options: ReadOptions): Role[] {
  const several = roles.indexOf("number") < roles.lastIndexOf("number");
  return roles.map((role, column) => {
    const heading = header.main?.texts[column];
    if (role !== "number" || !several || options.assets?.includes(heading ?? `asset ${column + 1}`))
      return role;
    const likely = heading === undefined ? column === 0 && keys[0]?.column === 1 : isIdHeading(heading);
    return likely && isConstantCode(sample.map(({ cells }) => cells[column])) ? "id" : role;
  });
}

/** Works out a table's layout. `separators` are the columns that later rows have shown to tell assets apart. */
export function detectLayout(
  grid: Grid,
  survey: Survey,
  separators: readonly number[],
  given: ReadOptions,
): Layout {
  const { header, sample } = survey;
  const headings = header.main?.texts;
  const bars = findBars(grid, survey, given);
  const { labels, options } = labelColumns(grid.title, survey, bars?.fields, given);
  const long = findLong(grid, { ...survey, headings, labels, separators }, options);
  const roles = (long ? survey.roles : withIds(survey, options)).slice(0, allowedWidth(survey));
  const blocks = long
    ? [long.block]
    : formBlocks(findAssets(grid.title, header, { ...survey, roles }, labels, options), survey, sample);
  if (blocks.length === 0) throw noTable(grid);
  return {
    name: layoutName(blocks, long),
    blocks,
    long,
    roles,
    headings,
    firstLine: (header.damaged[0] ?? sample[0]).line,
    marks: provenMarks(survey),
    warnings: [...omissions(grid, { ...survey, roles }, blocks, options), ...(bars?.warnings ?? [])],
  };
}
