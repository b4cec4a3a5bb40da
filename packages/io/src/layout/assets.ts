import { inputError, mention, phrase, quote } from "@riskbudget/core";
import type { ReadOptions } from "../options.ts";
import { areFields, chooseField, splitHeading, splitHeadings, unknownColumn } from "./fields.ts";
import { best, distinctCount, type Header, type HeadingRow } from "./header.ts";
import type { Roles } from "./roles.ts";
import { fieldOf, isDateHeading, symbolRank } from "./vocabulary.ts";

/** A column to read as an asset. */
export interface AssetColumn {
  readonly column: number;
  /** Undefined if the file's name has to serve, and "" if the heading is empty. */
  readonly asset: string | undefined;
  /** The column's heading, where it was chosen among the asset's open, close and so on. */
  readonly field?: string;
}

/** A merged cell's text stands only in its first column. Over numbers, DAY and DT are tickers. */
export function fillForward(texts: readonly string[], roles: Roles["roles"]): string[] {
  let last = "";
  return texts.map((text, column) => {
    if (text !== "" && !(roles[column] === "date" && isDateHeading(text))) last = text;
    return last;
  });
}

/** Takes one column for each asset from those that have fields. */
function chooseFields(title: string, labelled: readonly AssetColumn[], options: ReadOptions): AssetColumn[] {
  const byAsset = new Map<string | undefined, AssetColumn[]>();
  for (const label of labelled) {
    if (!byAsset.has(label.asset)) byAsset.set(label.asset, []);
    byAsset.get(label.asset)?.push(label);
  }
  const wanted = options.assets && new Set<string | undefined>(options.assets);
  return [...byAsset].flatMap(([asset, group]) => {
    if (group.some(({ field }) => field === undefined)) return group;
    if (asset !== undefined && wanted?.has(asset) === false) return [group[0]];
    const where = asset === undefined ? title : `${title}: the asset ${quote(asset)}`;
    const fields = group.map(({ field = "" }) => field);
    const field = fields[chooseField(fields, options, where)];
    // Two columns with one heading are both kept, so that they are refused as one asset named twice.
    return group.filter((label) => label.field === field);
  });
}

/** Fields in one row of the header, and the assets' names in another or nowhere. */
function labelByRows(
  header: Header,
  fieldRow: HeadingRow,
  columns: readonly number[],
  { roles, keys }: Roles,
): AssetColumn[] {
  const pick = (texts: readonly string[]): string[] => columns.map((column) => texts[column]);
  const others = header.rows.filter((row) => row !== fieldRow);
  const own = pick(fieldRow.texts);
  const merged = header.main !== fieldRow && own.includes("");
  const fields = merged ? pick(fillForward(fieldRow.texts, roles)) : own;
  const oneAsset =
    keys.length <= 1 && distinctCount(fields) === fields.filter((field) => field !== "").length;
  // One asset goes by its file's name, unless a row says "Ticker" or heads the dates. Another may hold a unit.
  const namesOne = (row: HeadingRow): boolean =>
    (symbolRank(row.texts[0]) >= 0 || (row.namesDate && row.row.line > fieldRow.row.line)) &&
    distinctCount(row.names) === 1;
  const namesMany = (row: HeadingRow): number =>
    distinctCount(pick(fillForward(row.texts, roles))) + (row === header.main ? 0.5 : 0);
  const nameRow = oneAsset ? others.find(namesOne) : best(others, namesMany);
  const names = nameRow && fillForward(nameRow.texts, roles);
  return columns.flatMap((column, i) =>
    fields[i] === "" ? [] : [{ column, asset: names?.[column], field: fields[i] }],
  );
}

/** The headings, with a name that comes twice led by its group, if another row of the header tells them apart. */
function toldApart(
  { rows }: Header,
  { texts }: HeadingRow,
  columns: readonly number[],
  roles: Roles["roles"],
): readonly string[] {
  const counts = new Map<string, number>();
  for (const column of columns) counts.set(texts[column], (counts.get(texts[column]) ?? 0) + 1);
  const isRepeated = (name: string): boolean => name !== "" && (counts.get(name) ?? 0) > 1;
  if (!texts.some(isRepeated)) return texts;
  const named = columns.filter((column) => texts[column] !== "");
  const spellings = rows.toReversed().map((row) => {
    const groups = fillForward(row.texts, roles);
    return texts.map((name, column) => (isRepeated(name) ? `${groups[column]} ${name}`.trim() : name));
  });
  return (
    spellings.find((names) => distinctCount(named.map((column) => names[column])) === named.length) ?? texts
  );
}

/** The columns of a table that is not long, each with its asset. `labels` stand in for a header. */
export function findAssets(
  title: string,
  header: Header,
  columns: Roles,
  labels: readonly string[] | undefined,
  options: ReadOptions,
): AssetColumn[] {
  const { roles } = columns;
  const { main } = header;
  const all = [...roles.keys()].filter((column) => ["number", "text", "empty"].includes(roles[column]));
  if (labels) {
    const numbers = all.filter((column) => roles[column] !== "text");
    return chooseFields(
      title,
      numbers.map((column) => ({ column, asset: undefined, field: labels[column] })),
      options,
    );
  }
  if (!main) {
    if (options.column === undefined) return all.map((column) => ({ column, asset: "" }));
    throw inputError(
      "unknown-column",
      phrase`${title} has no header, so ${mention("column")} cannot choose from it by name. Give the column's position, from 1.`,
    );
  }
  // A close that starts with gaps or with text must not be passed over for the next best column.
  const isField = (text: string): boolean => fieldOf(text) !== undefined || splitHeading(text) !== undefined;
  const values = all.filter(
    (column) =>
      roles[column] === "number" ||
      (roles[column] === "empty" && main.texts[column] !== "") ||
      header.rows.some(({ texts }) => isField(texts[column])),
  );
  const headingsIn = ({ texts }: HeadingRow): string[] => values.map((column) => texts[column]);
  const fieldRow = [main, ...header.rows.toReversed()].find((row) => areFields(headingsIn(row), options));
  if (fieldRow) return chooseFields(title, labelByRows(header, fieldRow, values, columns), options);

  const split = splitHeadings(headingsIn(main))?.map((label, i) => ({ ...label, column: values[i] }));
  if (split) return chooseFields(title, split, options);
  // Among files with fields, one that has a single series can still take part.
  if (options.column !== undefined && values.length > 1)
    throw unknownColumn(title, options.column, headingsIn(main));
  const names = toldApart(header, main, values, roles);
  return all.map((column) => ({ column, asset: names[column] }));
}
