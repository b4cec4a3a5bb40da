import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { NEW_FORM } from "../../src/settings/form.ts";
import { solveRequest } from "../../src/settings/requests.ts";
import { SolveQueue } from "../../src/work/solve-queue.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp() {
  const workers = [];
  const answered = [];
  const start = (reply) => {
    const worker = { sent: [], stopped: false, reply };
    workers.push(worker);
    return {
      send: ({ request }) => worker.sent.push(request.strategy.measure),
      stop: () => Object.assign(worker, { stopped: true }),
    };
  };
  const queue = new SolveQueue([], start, {
    onStage() {},
    onAnswer: ({ strategy }) => answered.push(strategy.measure),
  });
  return {
    queue,
    workers,
    answered,
    ask: (change) => queue.ask(solveRequest({ ...NEW_FORM, ...change }, [])),
    stage: (stage) => workers.at(-1).reply({ kind: "stage", stage }),
    answer: (problem) => workers.at(-1).reply({ kind: "answer", answer: { warnings: [], problem } }),
  };
}

test("of the requests that come during a solve, only the newest is worked on", () => {
  const { workers, answered, ask, stage, answer } = setUp();
  ask({ level: "90" });
  stage("solve");
  for (const level of ["91", "92", "93"]) ask({ level });
  answer();
  answer();
  vi.runAllTimers();
  expect(workers).toMatchObject([{ sent: ["es:0.9", "es:0.93"], stopped: false }]);
  expect(answered).toEqual(["es:0.9", "es:0.93"]);
});

test("a slow solve is left alone until there is a newer request, and is then ended", () => {
  const { workers, answered, ask, stage } = setUp();
  ask({ level: "90" });
  stage("solve");
  vi.advanceTimersByTime(60_000);
  expect(workers[0].stopped).toBe(false);
  ask({ level: "91" });
  vi.advanceTimersByTime(1);
  expect(workers).toMatchObject([{ stopped: true }, { sent: ["es:0.91"] }]);
  expect(answered).toEqual([]);
});

test("a slow fit goes on if the newer request needs it too, and earns the solve after it more time", () => {
  const { workers, ask, stage } = setUp();
  ask({ model: "dcc-gjr" });
  stage("fit");
  ask({ model: "dcc-gjr", level: "90" });
  vi.advanceTimersByTime(10_000);
  stage("solve");
  vi.advanceTimersByTime(10_000);
  expect(workers).toHaveLength(1);
  ask({ model: "gaussian" });
  vi.advanceTimersByTime(1);
  expect(workers).toHaveLength(2);
});

test.each([true, false])("after a problem, the worker is replaced only if it is at fault (%s)", (fault) => {
  const { workers, ask, answer } = setUp();
  ask({});
  answer({ message: "", fault });
  ask({});
  expect(workers).toHaveLength(fault ? 2 : 1);
});

test("a closed queue starts nothing more", () => {
  const { queue, workers, ask, stage } = setUp();
  ask({});
  stage("solve");
  ask({ level: "90" });
  queue.close();
  vi.runAllTimers();
  expect(workers).toMatchObject([{ stopped: true }]);
});
