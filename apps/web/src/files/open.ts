import { tablesInFolder } from "@riskbudget/io";
import type { ChosenMandate } from "../settings/form.ts";
import type { ChosenFile } from "../work/protocol.ts";
import { chooseMandate, isMandate } from "./mandate.ts";

/** The data that the user opened. */
export interface Opened {
  readonly files: readonly ChosenFile[];
  /** The files and folders, as the command would be given them. */
  readonly paths: readonly string[];
  readonly example?: boolean;
}

/** What came in one drop or pick. */
export interface Arrival {
  readonly opened?: Opened;
  readonly mandate?: ChosenMandate;
}

function fromFile(file: File): Opened {
  return { files: [{ name: file.name, contents: file }], paths: [file.name] };
}

/** As in the command, a folder stands for the tables directly in it. */
function fromFolder(folder: string, files: readonly File[]): Opened {
  const byName = new Map(files.map((file) => [file.name, file]));
  const names = tablesInFolder(folder, [...byName.keys()]);
  return {
    files: names.map((name) => ({ name: `${folder}/${name}`, contents: byName.get(name) as File })),
    paths: [folder],
  };
}

/** Parts a mandate from the data. As in the command, none is looked for in a folder. */
async function sorted(items: readonly (File | Opened)[]): Promise<Arrival> {
  const mandates: File[] = [];
  const data: Opened[] = [];
  for (const item of items) {
    if (!(item instanceof File)) data.push(item);
    else if (await isMandate(item)) mandates.push(item);
    else data.push(fromFile(item));
  }
  const opened = { files: data.flatMap(({ files }) => files), paths: data.flatMap(({ paths }) => paths) };
  return {
    opened: data.length > 0 ? opened : undefined,
    mandate: mandates.length > 0 ? await chooseMandate(mandates) : undefined,
  };
}

/** From a file picker. One for folders gives every file below the folder, at any depth. */
export async function openPicked(files: readonly File[]): Promise<Arrival> {
  const [folder] = files[0].webkitRelativePath.split("/");
  if (folder === "") return sorted(files);
  const direct = files.filter(({ name, webkitRelativePath }) => webkitRelativePath === `${folder}/${name}`);
  return { opened: fromFolder(folder, direct) };
}

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) break;
    entries.push(...batch);
  }
  const files = entries.filter((entry): entry is FileSystemFileEntry => entry.isFile);
  return Promise.all(
    files.map((entry) => new Promise<File>((resolve, reject) => entry.file(resolve, reject))),
  );
}

/** Must be called during the drop event, after which the browser empties the list. */
export async function openDropped(items: DataTransferItemList): Promise<Arrival> {
  const parts = Array.from(items).flatMap((item): (File | Promise<Opened>)[] => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory)
      return [filesIn(entry as FileSystemDirectoryEntry).then((files) => fromFolder(entry.name, files))];
    return file ? [file] : [];
  });
  return sorted(await Promise.all(parts));
}

export async function openExample(): Promise<Arrival> {
  const response = await fetch(EXAMPLE_FILE);
  if (!response.ok) throw new Error(`the example could not be loaded (status ${response.status}).`);
  return { opened: { ...fromFile(new File([await response.blob()], EXAMPLE_FILE)), example: true } };
}
