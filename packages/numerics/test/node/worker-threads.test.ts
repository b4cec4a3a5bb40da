import { once } from "node:events";
import { join } from "node:path";
import { repositoryRoot, runNode } from "@riskbudget/testing";
import { afterEach, expect, test, vi } from "vitest";
import { workerThreads } from "../../src/node/index.ts";
import { everyResult, randomMatrix } from "../support.ts";

/** The threads that were started, and a script that each runs before its own. */
const helpers = vi.hoisted(() => ({ started: [], prelude: "" }));
vi.mock("node:worker_threads", async (original) => {
  const { Worker } = await original();
  class Watched extends Worker {
    constructor(script, options) {
      super(helpers.prelude + script, options);
      helpers.started.push(this);
    }
  }
  return { Worker: Watched };
});
afterEach(() => {
  Object.assign(helpers, { started: [], prelude: "" });
  vi.restoreAllMocks();
});

const [ROWS, COLUMNS, blockRows] = [50_000, 21, 30_000];
const expected = everyResult(randomMatrix(ROWS, COLUMNS, { blockRows }), ROWS, COLUMNS);
const onThreads = (count) => randomMatrix(ROWS, COLUMNS, { blockRows, threads: workerThreads(count) });

test("helpers take part in every block, change no bit, and end when the matrix is disposed of", async () => {
  helpers.prelude = `
    const add = Atomics.add;
    Atomics.add = (...given) => (require("node:worker_threads").parentPort.postMessage(0), add(...given));`;
  const matrix = onThreads(3);
  let calls = 0;
  for (const helper of helpers.started) helper.on("message", () => calls++);
  while (calls < 100) {
    expect(everyResult(matrix, ROWS, COLUMNS)).toEqual(expected);
    await new Promise(setImmediate);
  }
  const exits = helpers.started.map((helper) => once(helper, "exit"));
  matrix.dispose();
  expect(await Promise.all(exits)).toEqual([[0], [0]]);
});

test("a helper that dies in the middle of a product costs a warning, and no bit", () => {
  helpers.prelude = "Atomics.add = () => process.exit(1);";
  const warnings = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const matrix = onThreads(2);
  while (warnings.mock.calls.length === 0) expect(everyResult(matrix, ROWS, COLUMNS)).toEqual(expected);
  expect(everyResult(matrix, ROWS, COLUMNS)).toEqual(expected);
  expect(warnings.mock.calls).toEqual([[expect.stringMatching(/stopped answering/), expect.anything()]]);
});

test("a helper that cannot start is reported, and the caller does its share", async () => {
  helpers.prelude = "throw new Error('no room');";
  const warnings = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const matrix = onThreads(2);
  await once(helpers.started[0], "error");
  expect(everyResult(matrix, ROWS, COLUMNS)).toEqual(expected);
  expect(warnings.mock.calls[0][0]).toMatch(/no room/);
});

test("the built package's threads end with a forgotten matrix, and never keep the process alive", () => {
  const script = `
    import { Matrix } from "@riskbudget/numerics";
    import { workerThreads } from "@riskbudget/numerics/node";
    const codes = [];
    process.on("worker", (worker) => worker.on("exit", (code) => codes.push(code)));
    const make = () => new Matrix(20000, 4, { threads: workerThreads(2) });
    globalThis.kept = make();
    make();
    while (codes.length === 0) await new Promise((resolve) => setTimeout(() => resolve(gc()), 20));
    console.log(codes);`;
  const options = { cwd: join(repositoryRoot, "packages/core"), timeout: 60_000 };
  expect(runNode(["--expose-gc", "--input-type=module", "-e", script], options)).toEqual({
    code: 0,
    stdout: "[ 0 ]\n",
    stderr: "",
  });
});
