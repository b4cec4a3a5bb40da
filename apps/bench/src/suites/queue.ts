import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { basename } from "node:path";
import { rounded } from "@riskbudget/core";
import { COMMAND, scratchFolder } from "../command.ts";
import type { Finding } from "../finding.ts";
import { runStudy, studyInput } from "../paper-study.ts";
import type { SuiteOptions } from "../suite.ts";

const LOOPBACK = "127.0.0.1";

interface Service {
  /** Ends the process, and gives all that it printed. */
  stop(): Promise<string>;
}

/** Starts a process, and waits until it prints `ready`. */
function startService(program: string, args: readonly string[], ready: string): Promise<Service> {
  const child: ChildProcess = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  process.on("exit", () => child.kill("SIGKILL"));
  let printed = "";
  const ended = once(child, "close").then(() => printed);
  const stop = (): Promise<string> => {
    child.kill();
    return ended;
  };
  return new Promise((resolve, reject) => {
    const read = (text: Buffer): void => {
      printed += text;
      if (printed.includes(ready)) resolve({ stop });
    };
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", read);
    ended.then(() => reject(new Error(`${program} ended early:\n${printed}`)), reject);
  });
}

async function freePort(): Promise<string> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return String(port);
}

async function runOnQueue(input: readonly string[]) {
  const port = await freePort();
  const queue = ["--queue", `redis://${LOOPBACK}:${port}`];
  const settings = [
    "--bind",
    LOOPBACK,
    "--port",
    port,
    "--dir",
    scratchFolder(),
    "--save",
    "",
    "--appendonly",
    "yes",
  ];
  const redis = await startService("redis-server", settings, "Ready to accept connections");
  const workers: Service[] = [];
  try {
    while (workers.length < 2)
      workers.push(
        await startService(process.execPath, [COMMAND, "worker", ...queue, "--workers", "1"], "is ready"),
      );
    const run = runStudy([...input, ...queue]);
    const logs = (await Promise.all(workers.map((worker) => worker.stop()))).join("");
    const tasks = Array.from(logs.matchAll(/after (\d+) task/g)).reduce(
      (total, [, count]) => total + Number(count),
      0,
    );
    const info = execFileSync("redis-cli", ["-h", LOOPBACK, "-p", port, "info"], { encoding: "utf8" });
    const bytes = (field: string): number => Number(new RegExp(`^${field}:(\\d+)`, "m").exec(info)?.[1]);
    const traffic = bytes("total_net_input_bytes") + bytes("total_net_output_bytes");
    return { ...run, tasks, traffic, memory: bytes("used_memory_peak") };
  } finally {
    for (const service of [...workers, redis]) await service.stop();
  }
}

/** The paper's study on two local threads, and then on two single-threaded workers of a Redis with persistence on. */
export async function* queueSuite({ file }: SuiteOptions): AsyncIterable<Finding> {
  if (spawnSync("redis-server", ["--version"]).status !== 0) {
    console.log("Skipped: redis-server is not installed.");
    return;
  }
  const input = studyInput(file);
  const local = runStudy([...input, "--workers", "2"]);
  const { seconds, json, tasks, traffic, memory } = await runOnQueue(input);
  if (json !== local.json) throw new Error("The queue and local threads gave different results.");
  yield {
    name: `${basename(input[0])}, 2 workers against 2 threads, with the same result`,
    value: seconds / local.seconds,
    unit: "× the time",
    atMost: 1.15,
    detail: `${rounded(seconds, 3)} s against ${rounded(local.seconds, 3)} s`,
  };
  yield {
    name: "a worker's time per task",
    value: (2000 * seconds) / tasks,
    unit: "ms",
    detail: `${tasks} tasks`,
  };
  yield {
    name: "Redis's traffic per task",
    value: traffic / tasks / 1000,
    unit: "kB",
    detail: "in and out, with the prices and the polling",
  };
  yield { name: "Redis's peak memory", value: memory / 2 ** 20, unit: "MB" };
}
