import { InputError, printable } from "@riskbudget/core";

const CAUSES: ReadonlyMap<string, string> = new Map([
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "a part of its path is not a folder"],
  ["ELOOP", "its links run in a circle"],
  ["ENAMETOOLONG", "its name is too long"],
  ["ENOSPC", "the disk is full"],
  ["EROFS", "the disk is read-only"],
  ["EBUSY", "another program holds it open"],
]);

/** A failure of the file system as bad input. Any other error is returned as it is. */
export function fileError(error: unknown, action: "read" | "write", path: string): unknown {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return error;
  const code = String(error.code);
  const absent = action === "read" ? "there is no such file" : "its folder does not exist";
  const cause = code === "ENOENT" ? absent : (CAUSES.get(code) ?? `the system reports ${code}`);
  return new InputError(
    action === "read" && code === "ENOENT" ? "file-not-found" : `cannot-${action}`,
    `Cannot ${action} "${printable(path)}": ${cause}. Check the path.`,
    { cause: error },
  );
}
