import { InputError, printable } from "@riskbudget/core";

/** The endings of tables. Those that cannot be read, such as .xls, are here too, so that they are refused and not missed. */
const TABLE_ENDINGS = "csv|tsv|tab|psv|txt|dat|json|jsonl|ndjson|xlsx|xlsm|xlsb|xls|ods|parquet|pq|npy";

const TABLE_NAME = new RegExp(`^[^.~].*\\.(${TABLE_ENDINGS})(\\.gz)?$`, "i");
const ARCHIVE_NAME = /^[^.~].*\.(zip|npz)$/i;
const ENDINGS = new RegExp(`(\\.(${TABLE_ENDINGS}|zip|npz))?(\\.gz)?$`, "i");

/** A file's name without its folders and endings. The points in BRK.B.csv and 7203.T.csv.gz stay. */
export function fileStem(name: string): string {
  const base = name.slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1);
  return (base.replace(ENDINGS, "") || base).normalize();
}

export const isTableName = (name: string): boolean => TABLE_NAME.test(name);

/**
 * Which of the names in a folder to read, and in what order. Hidden files and Excel's lock files are passed over.
 * So are archives beside other tables, which were most likely unpacked from them.
 * @internal
 */
export function tablesInFolder(folder: string, names: readonly string[]): string[] {
  for (const kind of [TABLE_NAME, ARCHIVE_NAME]) {
    const tables = names.filter((name) => kind.test(name));
    if (tables.length > 0) return tables.sort();
  }
  throw new InputError(
    "no-files",
    `The folder "${printable(folder)}" holds no CSV, .xlsx, Parquet, .npy, JSON or zip file. Name the files to read.`,
  );
}
