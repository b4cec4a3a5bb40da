import { InputError, usableMemory, warning } from "@riskbudget/core";
import { streamableBytes, streamScenarios } from "@riskbudget/io/node";
import { type CheckedStrategy, honours } from "@riskbudget/strategies";
import type { FactorFlags } from "../../factors/options.ts";
import { described, type LoadedScenarios, loadScenarios, readOptionsOf } from "../../input/load.ts";
import type { InputOptions } from "../../input/options.ts";
import { progressBar } from "../../output/progress.ts";
import type { StorageOptions } from "./storage-options.ts";

const MOST_BYTES_IN_MEMORY = 2 ** 31;
/** Reading into memory takes twice the matrix at its peak, and other programs need room too. */
const MOST_SHARE_OF_MEMORY = 1 / 8;

/** The scenarios for `solve`: in memory, on threads, or left on disk. */
export async function loadStored(
  files: readonly string[],
  options: InputOptions & StorageOptions & FactorFlags,
  strategy: CheckedStrategy,
): Promise<LoadedScenarios> {
  const { stream, threads = 1 } = options;
  checkCombination(files, options, strategy);
  if (stream ?? (!strategy.model && !options.factors && isVeryLarge(files))) {
    const loaded = described(streamScenarios(files[0], readOptionsOf(options), { onProgress: readingBar() }));
    if (threads > 1) {
      loaded.diagnostics.push(
        warning(
          "streamed-on-one-thread",
          "The file is so large that it is streamed from disk, which takes one thread. For --threads, add --no-stream.",
          { option: "threads" },
        ),
      );
    }
    return loaded;
  }
  if (threads === 1) return loadScenarios(files, options);
  const { workerThreads } = await import("@riskbudget/core/node");
  return loadScenarios(files, options, workerThreads(threads));
}

function checkCombination(
  files: readonly string[],
  { stream, threads = 1, factors }: StorageOptions & FactorFlags,
  { objective, model, algorithm }: CheckedStrategy,
): void {
  const refuse = (message: string): InputError => new InputError("invalid-option", message);
  if (threads > 1 && !honours(objective.part, ["algorithm"]))
    throw refuse(
      `--threads is for objectives with a proof, and ${objective.part.name} has no use for it. Leave it out.`,
    );
  if (stream && threads > 1)
    throw refuse("--threads works on scenarios in memory. Give it or --stream, not both.");
  if (stream && factors)
    throw refuse("--factors is joined with rows in memory. With --stream, give --loadings.");
  if (stream && !isOneFile(files))
    throw refuse("--stream reads one .npy file again and again. Name one file on disk.");
  if ((stream || threads > 1) && model) {
    throw refuse(
      `${stream ? "--stream" : "--threads"} is for solving a file's rows as they are, without a model or uncertainty. Leave it out, or write the scenarios to a .npy file with simulate and solve that.`,
    );
  }
  if (threads > 1 && algorithm.part.stochastic) {
    throw refuse(
      "--algorithm sgd takes one scenario at a time, so --threads has nothing to split. Leave it out.",
    );
  }
}

const isOneFile = (files: readonly string[]): boolean => files.length === 1 && files[0] !== "-";

function isVeryLarge(files: readonly string[]): boolean {
  const bytes = isOneFile(files) ? streamableBytes(files[0]) : undefined;
  if (bytes === undefined) return false;
  return bytes > Math.min(MOST_BYTES_IN_MEMORY, MOST_SHARE_OF_MEMORY * usableMemory());
}

/** A bar for each reading of the file. How many a proof will take is not known beforehand. */
function readingBar(): (share: number) => void {
  let readings = 0;
  let bar: ReturnType<typeof progressBar> | undefined;
  return (share) => {
    bar ??= progressBar(process.stderr, `Reading the file, pass ${++readings} `);
    if (share < 1) return bar.update({ done: share, total: 1, restored: 0 });
    bar.clear();
    bar = undefined;
  };
}
