import { spawnSync } from "node:child_process";
import { cpus, loadavg, release, totalmem } from "node:os";

export interface Machine {
  readonly processor: string;
  readonly cores: number;
  readonly memoryGigabytes: number;
  readonly system: string;
  readonly node: string;
  /** Over the minute before the run. Far from 0, it says that the times are not to be trusted. */
  readonly load: number;
  /** Of this repository, where it is a clone. */
  readonly commit?: string;
}

export function thisMachine(): Machine {
  const git = spawnSync("git", ["describe", "--always", "--dirty"], {
    cwd: new URL(".", import.meta.url),
    encoding: "utf8",
  });
  return {
    processor: cpus()[0]?.model ?? "An unknown processor",
    cores: cpus().length,
    memoryGigabytes: Math.round(totalmem() / 2 ** 30),
    system: `${process.platform} ${release()} ${process.arch}`,
    node: process.version,
    load: loadavg()[0],
    commit: git.status === 0 ? git.stdout.trim() : undefined,
  };
}

export function describeMachine({ processor, cores, memoryGigabytes, system, node, load }: Machine): string {
  return `${processor}, ${cores} cores, ${memoryGigabytes} GB, ${system}, Node ${node}, load ${load.toFixed(1)}`;
}
