import { InputError, printable } from "@riskbudget/core";

const CAUSES: ReadonlyMap<string, string> = new Map([
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "a part of its path is not a folder"],
  ["ELOOP", "its links run in a circle"],
  ["ENAMETOOLONG", "its name is too long"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk's quota is used up"],
  ["EFBIG", "it would be larger than a file may be here"],
  ["EPIPE", "its reader has gone"],
  ["EROFS", "the disk is read-only"],
  ["EBUSY", "another program holds it open"],
]);

const LACK_OF_ROOM = ["ENOSPC", "EDQUOT", "EFBIG"];

/** A failure of the file system as bad input. Any other error is returned as it is. @internal */
export function fileError(error: unknown, action: "read" | "write", path: string): unknown {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return error;
  const code = String(error.code);
  const absent = action === "read" ? "there is no such file" : "its folder does not exist";
  const cause = code === "ENOENT" ? absent : (CAUSES.get(code) ?? `the system reports ${code}`);
  const advice = LACK_OF_ROOM.includes(code) ? "Make room, or write somewhere else." : "Check the path.";
  return new InputError(
    action === "read" && code === "ENOENT" ? "file-not-found" : `cannot-${action}`,
    `Cannot ${action} "${printable(path)}": ${cause}. ${advice}`,
    { cause: error },
  );
}
