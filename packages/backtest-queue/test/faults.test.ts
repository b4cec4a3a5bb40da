import { backtest } from "@riskbudget/backtest";
import { hasRedis, rejection, startCommand, startWorker, until } from "@riskbudget/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { argumentsOf, SLOW, SMALL, startRedis, submit, tasksDoneBy } from "./support.ts";

/** One task that outlasts any test. */
const ENDLESS = { ...SMALL, strategies: ["rpa95"], window: 160, scenarios: 200_000, horizon: 500 };

describe.skipIf(!hasRedis())("a run on a queue", () => {
  let expected = {};
  beforeAll(async () => {
    expected = await backtest(SLOW);
  });

  async function expectWhole(run) {
    expect(await run.result).toEqual(expected);
    expect(run.progress).toHaveLength(1 + 8);
    expect(run.progress.at(-1).done).toBe(run.progress.at(-1).total);
  }

  test("loses nothing and counts nothing twice when a worker is killed in mid-task", async () => {
    const redis = await startRedis();
    const doomed = await startWorker(redis.url, ["--lock-seconds", "2"]);
    const run = submit(redis.url, SLOW);
    await until(async () => (await redis.completed()) > 0 && (await redis.locks()).length > 0);
    await doomed.kill();
    const [active] = await redis.client.keys("riskbudget:run:*:active");
    expect(await redis.client.llen(active)).toBe(1);
    const before = await redis.completed();
    const heir = await startWorker(redis.url, ["--lock-seconds", "2"]);
    await expectWhole(run);
    expect(await tasksDoneBy(heir)).toBe(8 - before);
  });

  test.each([
    ["with persistence", ["--appendonly", "yes", "--appendfsync", "always"]],
    ["empty", []],
  ])("goes on when Redis is killed and restarts %s", async (_, flags) => {
    const redis = await startRedis(...flags);
    const worker = await startWorker(redis.url, ["--lock-seconds", "4"]);
    const run = submit(redis.url, SLOW);
    await until(() => run.progress.length > 2);
    await redis.kill();
    await worker.says("Lost Redis");
    await redis.boot();
    await expectWhole(run);
    expect(run.notices.join()).toMatch(/Lost Redis.*is back/);
    expect(await tasksDoneBy(worker)).toBeLessThanOrEqual(9);
    expect(await redis.runKeys()).toEqual([]);
  });

  test("ends if Redis stays away, and a worker can still be stopped", async () => {
    const redis = await startRedis();
    const worker = await startWorker(redis.url);
    const run = submit(redis.url, SLOW, { outageSeconds: 2 });
    await until(() => run.progress.length > 1);
    await redis.kill();
    expect((await rejection(run.result)).message).toContain("has not answered for 2 s");
    expect(await tasksDoneBy(worker)).toBeGreaterThan(0);
  });

  test("goes on after it and its worker are suspended for longer than its timeouts", async () => {
    const redis = await startRedis();
    const worker = await startWorker(redis.url, ["--lock-seconds", "2"]);
    const run = submit(redis.url, SLOW, { outageSeconds: 2 });
    await until(async () => run.progress.length > 1 && (await redis.locks()).length > 0);
    worker.kill("SIGSTOP");
    // To its timers, a blocked thread is the same as a suspended process.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500);
    worker.kill("SIGCONT");
    await expectWhole(run);
    expect(worker.output.stderr).not.toContain("Missing lock");
  });

  test("picks up the finished tasks when its command is killed and run again", async () => {
    const redis = await startRedis();
    const command = argumentsOf(SLOW);
    const first = await startWorker(redis.url);
    const killed = startCommand([...command, "--queue", redis.url]);
    await until(async () => (await redis.completed()) >= 2);
    await killed.kill();
    const before = await tasksDoneBy(first);
    const lifetimes = await Promise.all((await redis.runKeys()).map((key) => redis.client.pttl(key)));
    expect(lifetimes.length).toBeGreaterThan(8);
    expect(lifetimes).not.toContain(-1);
    const second = await startWorker(redis.url);
    const again = await startCommand([...command, "--queue", redis.url]).ended;
    expect(again).toMatchObject({ code: 0, stdout: (await startCommand(command).ended).stdout });
    expect(await tasksDoneBy(second)).toBe(8 - before);
    expect(await redis.client.dbsize()).toBe(0);
  });

  test("reports what it picks up as restored, and refuses a result that was altered", async () => {
    const redis = await startRedis();
    const worker = await startWorker(redis.url);
    const first = submit(redis.url, SLOW);
    await until(() => first.progress.length > 2);
    await first.cancel();
    await worker.kill("SIGTERM");
    const [job] = await redis.client.keys("riskbudget:run:*:0-0-????????");
    const sound = await redis.client.hget(job, "returnvalue");
    await redis.client.hset(
      job,
      "returnvalue",
      sound.replace(/(0\.\d{9})(\d)/, (_, head, digit) => head + (9 - digit)),
    );
    expect(await rejection(submit(redis.url, SLOW).result)).toMatchObject({ code: "queue-damaged" });
    await startWorker(redis.url);
    const last = submit(redis.url, SLOW);
    await expectWhole(last);
    expect(last.progress.at(-1).restored).toBeGreaterThanOrEqual(64);
  });

  test("keeps a long task's lock, but ends once the task has lost its worker three times", async () => {
    const redis = await startRedis();
    const run = submit(redis.url, ENDLESS);
    const first = await startWorker(redis.url, ["--lock-seconds", "2"]);
    const [lock] = await until(async () => (await redis.locks()).length > 0 && redis.locks());
    const [token, began] = [await redis.client.get(lock), Date.now()];
    await until(async () => (await redis.client.get(lock)) !== token || Date.now() > began + 4000);
    expect(await redis.client.get(lock)).toBe(token);
    await first.kill();
    for (const starts of ["2", "3"]) {
      const worker = await startWorker(redis.url, ["--lock-seconds", "1"]);
      await until(async () => (await redis.client.hget(lock.replace(/:lock$/, ""), "ats")) >= starts);
      await worker.kill();
    }
    await startWorker(redis.url, ["--lock-seconds", "1"]);
    expect((await rejection(run.result)).message).toContain(
      "Task 0-0 ended the run: its worker died or froze 3 times",
    );
  });

  test("ends with the reason when a task keeps failing, and tries it afresh when run again", async () => {
    const redis = await startRedis();
    const run = submit(redis.url, SMALL);
    await until(async () => (await redis.waiting()) === 6);
    const [job] = await redis.client.keys("riskbudget:run:*:1-2-????????");
    await redis.client.hset(job, "data", JSON.stringify(JSON.stringify({ id: "9-2", lane: 9, part: 2 })));
    const worker = await startWorker(redis.url);
    expect(await rejection(run.result)).toMatchObject({
      code: "task-failed",
      message: expect.stringMatching(/^Task 1-2 ended the run: it failed 3 times.*not one of this study's/),
    });
    await worker.says("not one of this study's");
    expect(await submit(redis.url, SMALL).result).toEqual(await backtest(SMALL));
  });

  test("ends with Redis's reason when it is full", async () => {
    const redis = await startRedis("--maxmemory", "1");
    expect(await rejection(submit(redis.url, SMALL).result)).toMatchObject({
      code: "queue-refused",
      message: expect.stringContaining("OOM"),
    });
  });

  test("keeps its keys while it lives, and lets them all expire once abandoned", async () => {
    const redis = await startRedis();
    const run = submit(redis.url, SLOW, { keepSeconds: 3 });
    await until(async () => (await redis.waiting()) === 8);
    const [keys, began] = [(await redis.runKeys()).sort(), Date.now()];
    await until(() => Date.now() > began + 3500);
    expect((await redis.runKeys()).sort()).toEqual(expect.arrayContaining(keys));
    await startWorker(redis.url, ["--lock-seconds", "4"]);
    await until(() => run.progress.length > 1);
    await run.cancel();
    expect((await redis.runKeys()).length).toBeGreaterThan(8);
    await until(async () => (await redis.runKeys()).length === 0);
  });
});
