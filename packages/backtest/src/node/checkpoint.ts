import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  checkOptions,
  InputError,
  isInputError,
  joinWords,
  type OptionTable,
  printable,
  show,
} from "@riskbudget/core";
import { version } from "../../package.json" with { type: "json" };
import { canonical } from "../strategies/definition.ts";
import type { Study } from "../study/study.ts";
import type { Executor, TaskResult } from "../tasks/executor.ts";
import { inProcess } from "../tasks/in-process.ts";
import { outdatedTasks, refittedTasks } from "./outdated-tasks.ts";

/**
 * Raise it when the files change shape, or when a task's number comes to mean other dates. Every released format must
 * then still be read.
 */
const FORMAT = 2;
/** Its tasks may rest on an older rule for who joins a changing universe. */
const FIRST_FORMAT = 1;
const MANIFEST = "checkpoint.json";
/** The files in a checkpoint's folder, which no other output may take. @internal */
export const CHECKPOINT_CONTENTS: { readonly files: readonly string[]; readonly pattern: RegExp } = {
  files: [MANIFEST, `${MANIFEST}.draft`],
  pattern: /^task-\d+-\d+\.txt$/,
};
/** These may differ between a checkpoint and the run that resumes it. The rows in a year change no task. */
const FREE_TO_DIFFER = ["format", "version", "rowsPerYear"];
const REDONE =
  "The checkpoint was begun under an older rule for when assets join the universe. The tasks that the present rule changes are done again, and the others are kept.";
const REFITTED =
  "The checkpoint was begun when DCC models used the full likelihood for any number of assets. The tasks that now use the composite one are done again, and the others are kept.";

/** What a checkpoint was made from, and by which version. */
type Manifest = Readonly<Record<string, unknown>>;

/** What `checkpointed` takes besides the folder and the executor. */
export interface CheckpointOptions {
  /** Told when the folder was begun by another version, and when some of its finished tasks must be done again. */
  readonly onNotice?: (message: string) => void;
  /** Told of the first finished task that cannot be kept, as on a full disk. The run then goes on, rather than reject. */
  readonly onWriteError?: (error: InputError) => void;
}

const OPTIONS: OptionTable<CheckpointOptions> = { onNotice: true, onWriteError: true };

/**
 * Keeps each finished task in a folder, and runs on `executor` only those that are not there yet. A killed run then
 * resumes with the same result. A folder from other data or options is refused.
 */
export function checkpointed(
  folder: string,
  executor: Executor = inProcess(),
  options: CheckpointOptions = {},
): Executor {
  if (typeof folder !== "string" || folder === "")
    throw new InputError("invalid-option", `A checkpoint needs the path of a folder, not ${show(folder)}.`);
  checkOptions(options, OPTIONS, "checkpointed");
  return {
    async open(study) {
      const manifest = inFolder(folder, () => claim(folder, manifestOf(study)));
      const isOld = manifest.format === FIRST_FORMAT;
      if (manifest.version !== version) {
        options.onNotice?.(
          `The checkpoint was begun by version ${printable(String(manifest.version))}, and this is ${version}. Its finished tasks are kept${isOld && study.settings.universe === "changing" ? " where they still hold" : ""}. To have this version do them all, choose another folder.`,
        );
      }
      // An old folder keeps its manifest, so each task's seal says under which format it was done.
      const [key, oldKey] = [FORMAT, FIRST_FORMAT].map((format) => JSON.stringify({ ...manifest, format }));
      const isOutdated = isOld ? outdatedTasks(study) : undefined;
      const isRefitted = isOld ? refittedTasks(study) : undefined;
      let hasTold = false;
      let hasFailed = false;
      const keep = (file: string, text: string): void => {
        try {
          inFolder(folder, () => writeOrRemove(file, text));
        } catch (error) {
          if (!options.onWriteError || !isInputError(error)) throw error;
          if (!hasFailed) options.onWriteError(error);
          hasFailed = true;
        }
      };
      const execution = await executor.open(study);
      return {
        async run(task) {
          const file = join(folder, `task-${task.id}.txt`);
          const seal = (body: string, under = key): string =>
            `${digest(under, JSON.stringify(task), body)}\n${body}`;
          const saved = inFolder(folder, () => (existsSync(file) ? readFileSync(file, "utf8") : ""));
          const body = saved.slice(saved.indexOf("\n") + 1);
          // A file that a kill cut short does not match its digest, so its task is run again.
          const isInherited = isOld && saved === seal(body, oldKey);
          if (isInherited ? !isOutdated?.(task) && !isRefitted?.(task) : saved === seal(body))
            return { ...(JSON.parse(body) as TaskResult), restored: true };
          if (isInherited && !hasTold) options.onNotice?.(isOutdated?.(task) ? REDONE : REFITTED);
          hasTold ||= isInherited;
          const result = await execution.run(task);
          keep(file, seal(JSON.stringify(result)));
          return result;
        },
        close: (finished) => execution.close(finished),
      };
    },
  };
}

function digest(...parts: readonly (string | Float64Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}

function manifestOf({ history, settings, strategies }: Study): Manifest {
  const { values, ...frame } = history;
  // NaN has many bit patterns, and no price or return is infinite.
  const data = digest(
    JSON.stringify(frame),
    values.map((value) => (Number.isNaN(value) ? Infinity : value)),
  );
  return { format: FORMAT, version, data, ...settings, strategies };
}

/** The folder's manifest, which is written if it has none. */
function claim(folder: string, manifest: Manifest): Manifest {
  const file = join(folder, MANIFEST);
  if (!existsSync(file)) {
    mkdirSync(folder, { recursive: true });
    writeOrRemove(`${file}.draft`, `${JSON.stringify(manifest, undefined, 2)}\n`);
    renameSync(`${file}.draft`, file);
    // Flushing is slow, and Ctrl-C during it would leave the draft behind.
    writeFileSync(file, "", { flag: "a", flush: true });
    return manifest;
  }
  const found = parsed(readFileSync(file, "utf8")) ?? {};
  const complaint = mismatch(found, manifest);
  if (complaint === undefined) return found;
  throw new InputError(
    "checkpoint-mismatch",
    `The checkpoint in "${printable(folder)}" ${complaint}. Repeat the run that made it, or choose another folder.`,
  );
}

/** Half a file would only take up what little room is left. */
function writeOrRemove(file: string, text: string): void {
  try {
    writeFileSync(file, text);
  } catch (error) {
    rmSync(file, { force: true });
    throw error;
  }
}

function mismatch(found: Manifest, wanted: Manifest): string | undefined {
  if (typeof found.format !== "number") return `has a ${MANIFEST} that is damaged, or is another program's`;
  if (found.format !== FORMAT && found.format !== FIRST_FORMAT)
    return `has format ${found.format}, but this version reads formats ${FIRST_FORMAT} and ${FORMAT}`;
  if (found.data !== wanted.data)
    return `was made from other data${found.format === FIRST_FORMAT ? ", or by a version that did not join weekly or monthly files by period" : ""}`;
  const keys = Object.keys({ ...found, ...wanted }).filter((key) => !FREE_TO_DIFFER.includes(key));
  const changed = keys.filter((key) => canonical(found[key]) !== canonical(wanted[key]));
  return changed.length === 0 ? undefined : `was made with other options (${printable(joinWords(changed))})`;
}

function parsed(text: string): Manifest | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Runs `use`, and turns a failure of the file system into bad input. */
function inFolder<Value>(folder: string, use: () => Value): Value {
  try {
    return use();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    const isFull = "code" in error && error.code === "ENOSPC";
    throw new InputError(
      "cannot-write",
      `Cannot keep a checkpoint in "${printable(folder)}" (${isFull ? "the disk is full" : printable(error.message)}). Choose a folder that can be written to.`,
      { cause: error },
    );
  }
}
