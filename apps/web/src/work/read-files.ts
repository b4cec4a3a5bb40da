import { InputError, quote } from "@riskbudget/core";
import { type Dataset, readDataset } from "@riskbudget/io";
import { type ChosenFile, type PageFormat, withoutRates } from "./protocol.ts";

/** A browser lets go of a file once it changes on disk, and a stream then fails without saying why. */
export async function checkReadable({ name, contents }: ChosenFile): Promise<void> {
  try {
    await contents.slice(0, 1).arrayBuffer();
  } catch (cause) {
    const message = `${quote(name)} has changed or moved since it was opened, or may not be read. Open it again.`;
    throw new InputError("cannot-read", message, { cause });
  }
}

export async function readFiles(files: readonly ChosenFile[], format: PageFormat): Promise<Dataset> {
  await Promise.all(files.map(checkReadable));
  const fx = files.find(({ name }) => name === format.fx);
  return readDataset(
    withoutRates(files, (file) => file === fx),
    { ...format, fx },
  );
}
