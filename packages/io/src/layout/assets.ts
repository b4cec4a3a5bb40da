import { InputError, quote } from "@riskbudget/core";
import type { ReadOptions } from "../options.ts";
import { areFields, chooseField, splitHeadings } from "./fields.ts";
import { best, distinctCount, type Header, type HeadingRow } from "./header.ts";
import type { Roles } from "./roles.ts";
import { isDateHeading, symbolRank } from "./vocabulary.ts";

/** A column to read as an asset. */
export interface AssetColumn {
  readonly column: number;
  /** Undefined if the file's name has to serve, and "" if the heading is empty. */
  readonly asset: string | undefined;
  /** The column's heading, where it was chosen among the asset's open, close and so on. */
  readonly field?: string;
}

/** A merged cell's text stands only in its first column. */
function fillForward(texts: readonly string[]): string[] {
  let last = "";
  return texts.map((text) => {
    if (text !== "" && !isDateHeading(text)) last = text;
    return last;
  });
}

/** Takes one column for each asset from those that have fields. */
function chooseFields(title: string, labelled: readonly AssetColumn[], options: ReadOptions): AssetColumn[] {
  const byAsset = new Map<string | undefined, AssetColumn[]>();
  for (const label of labelled) byAsset.set(label.asset, [...(byAsset.get(label.asset) ?? []), label]);
  const wanted = options.assets && new Set<string | undefined>(options.assets);
  return [...byAsset].flatMap(([asset, group]) => {
    if (group.some(({ field }) => field === undefined)) return group;
    if (asset !== undefined && wanted?.has(asset) === false) return [group[0]];
    const where = asset === undefined ? title : `${title}: the asset ${quote(asset)}`;
    const { field } =
      group[
        chooseField(
          group.map((label) => label.field ?? ""),
          options,
          where,
        )
      ];
    // Two columns with one heading are both kept, so that they are refused as one asset named twice.
    return group.filter((label) => label.field === field);
  });
}

/** Fields in one row of the header, and the assets' names in another or nowhere. */
function labelByRows(
  header: Header,
  fieldRow: HeadingRow,
  columns: readonly number[],
  blocks: number,
): AssetColumn[] {
  const pick = (texts: readonly string[]): string[] => columns.map((column) => texts[column]);
  const others = header.rows.filter((row) => row !== fieldRow);
  const own = pick(fieldRow.texts);
  const merged = header.main !== fieldRow && own.includes("");
  const fields = merged ? pick(fillForward(fieldRow.texts)) : own;
  const oneAsset = blocks <= 1 && distinctCount(fields) === fields.filter((field) => field !== "").length;
  const nameRow = oneAsset
    ? others.find(
        (row) =>
          (symbolRank(row.texts[0]) >= 0 || (row === header.main && isDateHeading(row.texts[0]))) &&
          distinctCount(pick(row.texts)) === 1,
      )
    : best(others, (row) => distinctCount(pick(fillForward(row.texts))) + (row === header.main ? 0.5 : 0));
  const names = nameRow && fillForward(nameRow.texts);
  return columns.flatMap((column, i) =>
    fields[i] === "" ? [] : [{ column, asset: names?.[column], field: fields[i] }],
  );
}

/** The columns of a table that is not long, each with its asset. */
export function findAssets(
  title: string,
  header: Header,
  { roles, keys }: Roles,
  options: ReadOptions,
): AssetColumn[] {
  const where = (...wanted: string[]): number[] =>
    roles.flatMap((role, column) => (wanted.includes(role) ? [column] : []));
  const { main } = header;
  if (!main) {
    if (options.column !== undefined)
      throw new InputError("unknown-column", `${title} has no header, so --column cannot choose from it.`);
    return where("number", "text", "empty").map((column) => ({ column, asset: "" }));
  }
  const numeric = where("number", "empty").filter(
    (column) =>
      roles[column] === "number" || (main.texts[column] !== "" && !isDateHeading(main.texts[column])),
  );
  const holdsFields = ({ texts }: HeadingRow): boolean =>
    areFields(
      numeric.map((column) => texts[column]),
      options,
    );
  const fieldRow = holdsFields(main) ? main : header.rows.findLast(holdsFields);
  if (fieldRow) return chooseFields(title, labelByRows(header, fieldRow, numeric, keys.length), options);

  const split = splitHeadings(numeric.map((column) => main.texts[column]));
  if (split)
    return chooseFields(
      title,
      split.map((label, i) => ({ ...label, column: numeric[i] })),
      options,
    );
  // Among files with fields, one that has a single series can still take part.
  if (options.column !== undefined && numeric.length > 1)
    chooseField(
      numeric.map((column) => main.texts[column]),
      options,
      title,
    );
  return where("number", "text", "empty").map((column) => ({ column, asset: main.texts[column] }));
}
