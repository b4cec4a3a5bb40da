import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { backtest } from "@riskbudget/backtest";
import { queue } from "@riskbudget/backtest-queue";
import { available, commandPath, temporaryFile, temporaryFolder } from "@riskbudget/testing";
import { Redis } from "ioredis";
import { expect, onTestFinished, vi } from "vitest";
import { randomHistory } from "../../backtest/test/support.ts";

export { changed, randomHistory, rejection } from "../../backtest/test/support.ts";

export const installed = (program, flag) => available(spawnSync(program, [flag]).status === 0, program);
export const hasRedis = installed("redis-server", "--version");

/** Waits until `condition` gives something, and returns it. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

/** A process that is killed when the test ends. */
function start(program, args, env = {}) {
  const child = spawn(program, args, { env: { ...process.env, RISKBUDGET_QUEUE: undefined, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  const kill = (signal = "SIGKILL") => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(() => kill());
  return { output, ended, kill, says: (text) => until(() => output.stderr.includes(text)) };
}

export const startCommand = (args, env = {}) => start(process.execPath, [commandPath, ...args], env);

export async function startWorker(url, flags = [], env = {}) {
  const worker = startCommand(["worker", "--queue", url, "--workers", "1", ...flags], env);
  await worker.says("is ready");
  return worker;
}

/** Stops a worker in good order, and gives the number of tasks that it did. */
export async function tasksDoneBy(worker) {
  const { code, stderr } = await worker.kill("SIGTERM");
  expect(code).toBe(0);
  return Array.from(stderr.matchAll(/after (\d+) task/g)).reduce(
    (total, [, count]) => total + Number(count),
    0,
  );
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A Redis of the test's own. `flagsOf` gets its port. */
export async function startServer(flagsOf = (_) => []) {
  const port = await freePort();
  const flags = [
    "--bind",
    "127.0.0.1",
    "--port",
    `${port}`,
    "--dir",
    temporaryFolder(),
    "--save",
    "",
    ...flagsOf(port),
  ];
  const servers = [];
  const boot = () => {
    const server = start("redis-server", flags);
    servers.push(server);
    return until(() => server.output.stdout.includes("Ready to accept connections"));
  };
  await boot();
  return { port, url: `redis://127.0.0.1:${port}`, boot, kill: () => servers.at(-1).kill() };
}

/** The same, with a client to look inside it. */
export async function startRedis(...flags) {
  const server = await startServer(() => flags);
  const client = new Redis(server.port, "127.0.0.1", { maxRetriesPerRequest: null, retryStrategy: () => 50 });
  client.on("error", () => undefined);
  onTestFinished(() => client.disconnect());
  const count = async (command, name) => {
    const [key] = await client.keys(`riskbudget:run:*:${name}`);
    return key ? client[command](key) : 0;
  };
  return {
    ...server,
    client,
    completed: () => count("zcard", "completed"),
    waiting: () => count("llen", "wait"),
    locks: () => client.keys("riskbudget:run:*:lock"),
    runKeys: async () => (await client.keys("*")).filter((key) => key !== "riskbudget:workers"),
  };
}

/** Starts a backtest on a queue. It is cancelled when the test ends. */
export function submit(url, study, options = {}) {
  const controller = new AbortController();
  const [notices, progress] = [[], []];
  const result = backtest({
    ...study,
    executor: queue({ url, onNotice: (notice) => notices.push(notice), ...options }),
    onProgress: (step) => progress.push(step),
    signal: controller.signal,
  });
  const settled = result.catch(() => undefined);
  const cancel = () => {
    controller.abort();
    return settled;
  };
  onTestFinished(cancel);
  return { result, notices, progress, cancel };
}

/** Two lanes of three tasks each. */
export const SMALL = { history: randomHistory(220), strategies: ["ew", "sdrp", "grp95"], window: 60 };

/** Eight tasks, each long enough to be caught under way. */
export const SLOW = { history: randomHistory(570), strategies: ["grp95"], window: 60, scenarios: 10_000 };

/** The command's arguments for a study. */
export function argumentsOf({ history, strategies, window, scenarios = 1000 }) {
  const rows = history.values.map((row, t) => [history.dates[t], ...row]);
  const file = temporaryFile("prices.csv", [["Date", ...history.assets], ...rows].join("\n"));
  return [
    "backtest",
    file,
    `--strategy=${strategies}`,
    `--window=${window}`,
    `--scenarios=${scenarios}`,
    "--format=json",
  ];
}
