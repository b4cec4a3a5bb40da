import { type Diagnostic, phrase, quote, warning } from "@riskbudget/core";
import { textOf } from "../cells/cell.ts";
import { isNumber } from "../cells/number.ts";
import { SIX_DIGIT_ADVICE } from "../columns/date-column.ts";
import { type Grid, place } from "../formats/grid.ts";
import { holdsPrices, type ReadOptions } from "../options.ts";
import type { Block } from "./blocks.ts";
import type { Roles } from "./roles.ts";
import type { Survey } from "./survey.ts";
import { fieldOf, isDateHeading, isIndexHeading } from "./vocabulary.ts";

/** Rows of numbers above the header are not read, which must not pass in silence. */
function skippedNumbers(grid: Grid, { above, header }: Survey): Diagnostic[] {
  const top = header.main?.row.line ?? header.damaged[0]?.line ?? Number.POSITIVE_INFINITY;
  // Comments, and labels such as "Multiplier:", are plainly not data.
  const skipped = above.find(
    ({ line, cells }) => line < top && cells.filter(isNumber).length >= 2 && !/^# |:$/.test(textOf(cells[0])),
  );
  return skipped
    ? [
        warning(
          "numbers-above-table",
          `${place(grid, skipped.line)}: numbers above the table were taken as its title, and not read.`,
        ),
      ]
    : [];
}

/** Without its dates a table is taken as oldest first. Text beside prices is reported once the table is read. */
function unreadDates(
  grid: Grid,
  { unreadDates: columns, roles, sample, header }: Survey,
  blocks: readonly Block[],
  options: ReadOptions,
): Diagnostic[] {
  return columns.flatMap((column) => {
    const where = place(grid, undefined, column, header.main?.texts[column]);
    const first = textOf(sample[0].cells[column]);
    if (roles[column] === "index") {
      const advice = /^\d{6}$/.test(first) && !options.dateOrder ? phrase` ${SIX_DIGIT_ADVICE}` : "";
      return warning(
        "numbers-not-dates",
        phrase`${where} was left out: its numbers are not read as dates.${advice}`,
      );
    }
    const named = blocks[0].assets.some((asset) => asset.column === column && asset.asset);
    if (named || holdsPrices(options)) return [];
    return warning(
      "dates-not-understood",
      `${where} was left out: ${quote(first)} is no date that is understood. The rows are taken as oldest first.`,
    );
  });
}

/** A column that counts the rows under a heading of its own might yet be meant as an asset. */
function namedCounters(
  grid: Grid,
  { roles, unreadDates: dates }: Roles,
  headings: readonly string[] = [],
): Diagnostic[] {
  return roles.flatMap((role, column) => {
    const heading = headings[column] ?? "";
    const plain = headings.length > 0 && (isIndexHeading(heading) || isDateHeading(heading));
    if (role !== "index" || plain || dates.includes(column)) return [];
    return warning(
      "row-counter",
      `${place(grid, undefined, column, heading)} was left out: it counts the rows.`,
      heading ? { assets: [heading] } : {},
    );
  });
}

/** Among several assets, a constant column might be meant as one more. */
function constantIds(
  grid: Grid,
  blocks: readonly Block[],
  { roles }: Roles,
  headings: readonly string[] = [],
): Diagnostic[] {
  if (blocks[0].assets.some(({ field }) => field !== undefined)) return [];
  return roles.flatMap((role, column) =>
    role === "id"
      ? warning(
          "id-column",
          `${place(grid, undefined, column, headings[column])} was left out: it repeats one whole number, as an id does.`,
          headings[column] ? { assets: [headings[column]] } : {},
        )
      : [],
  );
}

/** Beside a lone close, a column headed like a ticker may be a second asset rather than an indicator. */
function strayTickers(
  grid: Grid,
  blocks: readonly Block[],
  { roles }: Roles,
  headings: readonly string[] = [],
): Diagnostic[] {
  const [only, second] = blocks[0].assets;
  if (second || only?.field === undefined || only.asset !== undefined) return [];
  const { column: taken, field } = only;
  if (headings.some((text) => fieldOf(text) === "high")) return [];
  return headings.flatMap((heading, column) =>
    roles[column] === "number" && column !== taken && /^\^?[A-Z.]{1,5}$/.test(heading) && !fieldOf(heading)
      ? [
          warning(
            "ticker-left-out",
            `${place(grid, undefined, column, heading)} was left out: ${quote(field)} marks the file as one asset's. If both are assets, rename that column.`,
            { assets: [heading] },
          ),
        ]
      : [],
  );
}

/** Names the rows and columns that a layout passes over, where they might have been meant as data. */
export function omissions(
  grid: Grid,
  survey: Survey,
  blocks: readonly Block[],
  options: ReadOptions,
): Diagnostic[] {
  const headings = survey.header.main?.texts;
  return [
    ...skippedNumbers(grid, survey),
    ...unreadDates(grid, survey, blocks, options),
    ...namedCounters(grid, survey, headings),
    ...constantIds(grid, blocks, survey, headings),
    ...strayTickers(grid, blocks, survey, headings),
  ];
}
