import { readdir } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { InputError, printable } from "@riskbudget/core";
import { fileError } from "./file-error.ts";
import { identityOf, inputsByIdentity, outputIdentity, statIfThere } from "./file-identity.ts";
import { cannotWrite, checkOutputPath, rehearse } from "./write-file.ts";

/** A file or a folder that a job will write. @internal */
export interface PlannedOutput {
  /** What the user knows it by, in a message. */
  readonly label: string;
  /** "-" is standard output, unless it is a folder. */
  readonly path: string;
  /** For a folder, which is made if it is missing: the files that are put in it. */
  readonly files?: readonly string[];
  /** For a folder: the names of further files, whose number is not known yet. */
  readonly pattern?: RegExp;
}

interface Claim {
  readonly owner: PlannedOutput;
  readonly path: string;
  readonly identity: string;
}

/**
 * Refuses outputs that collide, that would replace an input, or that cannot be written. It leaves nothing behind. A
 * file may lie in a folder that does not exist yet if that folder is listed before it.
 * @internal
 */
export async function checkOutputs(
  outputs: readonly PlannedOutput[],
  inputs: readonly string[],
): Promise<void> {
  for (const { path } of outputs) if (path === "") throw cannotWrite(path, "the name is empty");
  const claims = (await Promise.all(outputs.map(claimsOf))).flat();
  await checkApart(outputs, claims);
  const read = await inputsByIdentity(inputs);
  for (const { owner, path, identity } of claims) {
    const input = isStandardOutput(owner) ? undefined : read.get(identity);
    if (input !== undefined)
      throw cannotWrite(path, `it is the input "${printable(input)}"`, "output-is-input");
  }
  const made: string[] = [];
  for (const output of outputs) {
    if (output.files) {
      if (!(await checkFolder(output.path, output.files))) made.push(await identityOf(output.path));
    } else if (!isStandardOutput(output)) {
      const folder = await identityOf(dirname(output.path));
      if (!made.some((one) => isWithin(one, folder))) await checkOutputPath(output.path);
    }
  }
}

const isStandardOutput = ({ path, files }: PlannedOutput): boolean => path === "-" && !files;
const isWithin = (inner: string, outer: string): boolean => (inner + sep).startsWith(outer + sep);

async function claimsOf(owner: PlannedOutput): Promise<Claim[]> {
  const { path, files, pattern } = owner;
  if (!files) return [{ owner, path, identity: await outputIdentity(path) }];
  const present = pattern ? (await readdir(path).catch(() => [])).filter((name) => pattern.test(name)) : [];
  const paths = [...files, ...present].map((name) => join(path, name));
  return Promise.all(paths.map(async (file) => ({ owner, path: file, identity: await identityOf(file) })));
}

async function checkApart(outputs: readonly PlannedOutput[], claims: readonly Claim[]): Promise<void> {
  const collision = ({ owner, path }: Claim, other: PlannedOutput): InputError =>
    new InputError(
      "same-output",
      `Cannot write "${printable(path)}" for ${owner.label}: ${other.label} goes there too. Choose another name for one of them.`,
    );
  const owners = new Map<string, PlannedOutput>();
  for (const claim of claims) {
    const other = owners.get(claim.identity) ?? claim.owner;
    // A device such as /dev/null loses nothing by being written twice.
    if (other !== claim.owner && !(await statIfThere(claim.path))?.isCharacterDevice())
      throw collision(claim, other);
    owners.set(claim.identity, claim.owner);
  }
  for (const folder of outputs.filter(({ files }) => files)) {
    const place = await identityOf(folder.path);
    for (const claim of claims.filter(({ owner }) => owner !== folder)) {
      const name = isWithin(claim.identity, place) ? claim.identity.slice(place.length + 1) : "";
      if (isWithin(place, claim.identity) || folder.pattern?.test(name)) throw collision(claim, folder);
    }
  }
}

/** Whether the folder exists. If not, the nearest one above it must take new files. */
async function checkFolder(path: string, files: readonly string[]): Promise<boolean> {
  const found = await statIfThere(path);
  if (found && !found.isDirectory()) throw cannotWrite(path, "it is a file, and a folder is needed");
  if (found) {
    for (const name of files) await checkOutputPath(join(path, name));
    return true;
  }
  let first = resolve(path);
  while (dirname(first) !== first && !(await statIfThere(dirname(first)))) first = dirname(first);
  await rehearse(first).catch((error) => Promise.reject(fileError(error, "write", path)));
  return false;
}
