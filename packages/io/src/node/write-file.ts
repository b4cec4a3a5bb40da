import type { BigIntStats } from "node:fs";
import { chmod, open, rename, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError, printable } from "@riskbudget/core";
import { withDraft } from "./draft.ts";
import { fileError } from "./file-error.ts";
import {
  followLinks,
  identityOf,
  inodeOf,
  inputsByIdentity,
  outputIdentity,
  statIfThere,
} from "./file-identity.ts";

/** What `writeFileWhole` writes: text or bytes, at once or in pieces. */
export type FileContents =
  string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** The files that a write must leave alone. */
export interface WriteOptions {
  /** Paths that must not be written over, under any name or link, as given to `fileSources`. */
  readonly inputs?: readonly string[];
  /** Other paths that the same job writes, which may not exist yet. "-" is standard output. */
  readonly outputs?: readonly string[];
}

export const cannotWrite = (path: string, why: string, code = "cannot-write"): InputError =>
  new InputError(code, `Cannot write "${printable(path)}": ${why}. Choose another name for the output.`);

/** Refuses a path that `writeFileWhole` would refuse, so that a long job can find out before it starts. */
export async function checkOutputPath(path: string, options: WriteOptions = {}): Promise<void> {
  await checkTarget(path, options);
  await rehearse(path).catch((error) => Promise.reject(fileError(error, "write", path)));
}

async function checkTarget(path: string, { inputs = [], outputs = [] }: WriteOptions): Promise<void> {
  if (path === "") throw cannotWrite(path, "the name is empty");
  const target = await statIfThere(path);
  if (target?.isDirectory()) throw cannotWrite(path, "it is a folder");
  if (!target && /[/]$/.test(path)) throw cannotWrite(path, "it is the name of a folder");
  if (!target) await stat(dirname(path)).catch((error) => Promise.reject(fileError(error, "write", path)));
  for (const output of outputs) {
    if ((await identityOf(path)) !== (await outputIdentity(output))) continue;
    const other = output === "-" ? "standard output" : `the output "${printable(output)}"`;
    throw cannotWrite(path, `${other} goes there too`, "same-output");
  }
  const input = target && (await inputsByIdentity(inputs)).get(inodeOf(target));
  if (input !== undefined)
    throw cannotWrite(path, `it is the input "${printable(input)}"`, "output-is-input");
}

/** Only writing a file shows that one can be written: permissions say nothing of a read-only or a full disk. */
export async function rehearse(path: string): Promise<void> {
  const old = await statIfThere(path);
  if (old && !old.isFile()) return;
  if (old) await (await open(path, "r+")).close();
  await withDraft(await followLinks(path), undefined, (draft) => writeFile(draft, "\n", { flag: "r+" }));
}

async function replaceFile(
  path: string,
  contents: FileContents,
  old: BigIntStats | undefined,
): Promise<void> {
  // Renaming would get round a file's write protection.
  if (old) await (await open(path, "r+")).close();
  const mode = old && Number(old.mode) & 0o777;
  // Whoever may write the old file need not be its owner, who must be able to open the draft.
  await withDraft(path, mode === undefined ? undefined : mode | 0o600, async (draft) => {
    await writeFile(draft, contents, { flag: "r+", flush: true });
    if (mode !== undefined) await chmod(draft, mode);
    await rename(draft, path);
  });
}

/**
 * Writes a file whole or not at all: the contents, which may be a stream of pieces, go to a draft beside it that
 * then takes its place. A device or a pipe cannot be replaced, and is written to directly.
 */
export async function writeFileWhole(
  path: string,
  contents: FileContents,
  options: WriteOptions = {},
): Promise<void> {
  await checkTarget(path, options);
  try {
    const old = await statIfThere(path);
    if (old && !old.isFile()) await writeFile(path, contents);
    else await replaceFile(await followLinks(path), contents, old);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}
