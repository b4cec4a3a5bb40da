import { InputError, listNames } from "@riskbudget/core";
import { fileStem, isTableName } from "../folder.ts";
import type { Member } from "./zip.ts";

/** What macOS, Windows and Excel leave beside the files that were meant. */
const LITTER = /(^|\/)(__MACOSX\/|\.[^./]|~\$|(thumbs\.db|desktop\.ini)$)/i;
/** Files about the data, which have the endings of tables. */
const NOTES =
  /^(read[ _-]?me|licen[cs]e|disclaimer|changelog|manifest|metadata|datapackage)(?![a-z])|^(notes|notice|terms)\.txt$/i;

const baseName = ({ name }: Member): string => name.slice(name.lastIndexOf("/") + 1);

export const withoutLitter = (members: readonly Member[]): Member[] =>
  members.filter(({ name }) => !LITTER.test(name));

/** Refuses documents that are zip archives underneath, but no workbooks that can be read. */
export function refuseDocuments(file: string, members: readonly Member[]): void {
  const has = (wanted: string): boolean => members.some(({ name }) => name === wanted);
  const kinds: [found: boolean, what: string][] = [
    [has("content.xml") && has("mimetype"), "an OpenDocument file, such as .ods"],
    [has("xl/workbook.bin"), "a binary .xlsb workbook"],
    [has("Index/Document.iwa"), "a document of Apple's, such as .numbers"],
    [has("[Content_Types].xml"), "an Office document but no .xlsx workbook"],
  ];
  const what = kinds.find(([found]) => found)?.[1];
  if (what) throw new InputError("unknown-format", `${file} is ${what}. Save it as .xlsx or CSV.`);
}

/** The member that the option `sheet` names, with or without its folders and its ending. */
export function memberNamed(members: readonly Member[], wanted: string): Member | undefined {
  const names = (member: Member): string[] => [member.name, baseName(member), fileStem(member.name)];
  return members.find((member) => names(member).some((name) => name.toLowerCase() === wanted.toLowerCase()));
}

/** The tables in an archive, at any depth and in the order of their names. */
export function tablesInArchive(file: string, members: readonly Member[]): Member[] {
  const tables = members.filter((member) => isTableName(baseName(member)));
  const data = tables.filter((member) => !NOTES.test(baseName(member)));
  const found = [data, tables, members.length === 1 ? members : []].find(({ length }) => length > 0);
  if (found) return found.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const held = members.length > 0 ? `, only ${listNames(members.map(({ name }) => name))}` : "";
  throw new InputError(
    "unknown-format",
    `${file} is a zip archive with no CSV, .xlsx, Parquet, .npy or JSON file in it${held}.`,
  );
}
