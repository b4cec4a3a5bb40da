import { type BigIntStats, fstatSync } from "node:fs";
import { readlink, realpath, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { filesAt } from "./file-sources.ts";

export const statIfThere = (path: string): Promise<BigIntStats | undefined> =>
  stat(path, { bigint: true }).catch(() => undefined);

/** Where a path's links lead, even if nothing is there yet. */
export async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    const link = await readlink(path).catch(() => undefined);
    return link === undefined ? path : followLinks(resolve(dirname(path), link));
  }
}

export const inodeOf = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

/** A text that is the same for every name of one file or folder, whether or not it exists yet. */
export async function identityOf(path: string): Promise<string> {
  const found = await statIfThere(path);
  if (found) return inodeOf(found);
  const end = resolve(await followLinks(path).catch(() => path));
  if (dirname(end) === end) return end;
  // Some file systems ignore case, and a file that does not exist yet cannot be asked.
  return join(await identityOf(dirname(end)), basename(end).toLowerCase());
}

/** The same, where "-" is standard output. */
export async function outputIdentity(path: string): Promise<string> {
  return path === "-" ? inodeOf(fstatSync(1, { bigint: true })) : identityOf(path);
}

/** The names of the files that `fileSources` would read, by their identities. */
export async function inputsByIdentity(inputs: readonly string[]): Promise<Map<string, string>> {
  const files = await Promise.all(inputs.map((input) => filesAt(input).catch(() => [])));
  const names = new Map<string, string>();
  for (const input of files.flat()) {
    const source = input === "-" ? fstatSync(0, { bigint: true }) : await statIfThere(input);
    if (source?.isFile() && !names.has(inodeOf(source))) names.set(inodeOf(source), input);
  }
  return names;
}
