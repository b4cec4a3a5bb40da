import { expect, test } from "vitest";
import { commandFor } from "../../src/settings/command.ts";
import { NEW_FORM } from "../../src/settings/form.ts";
import { solveRequest } from "../../src/settings/requests.ts";
import { problemOf } from "../../src/work/protocol.ts";
import { Solver } from "../../src/work/solver.ts";
import { CLEAN } from "../support.ts";

const files = [{ name: "clean.csv", contents: new Blob([CLEAN]) }];
const requestOf = (change) => solveRequest({ ...NEW_FORM, ...change }, ["ALFA", "BETA", "GAMA"]);

test("a change repeats only the stages that it touches, and gives what a fresh start does", async () => {
  const stages = [];
  const solver = new Solver(files, (stage) => stages.push(stage));
  const form = {};
  for (const [change, expected] of [
    [{ model: "gaussian", scenarios: "500" }, "read select fit simulate load solve"],
    [{ level: "90", maxWeight: "50" }, "solve"],
    [{ backend: "simplex" }, "load solve"],
    [{ seed: "2" }, "simulate solve"],
    [{ horizon: "2" }, "simulate solve"],
    [{ model: "bootstrap" }, "fit simulate solve"],
    [{ window: "60" }, "select fit simulate solve"],
    [{ decimal: "point" }, "read select fit simulate solve"],
    [{ model: "historical" }, "fit simulate solve"],
  ]) {
    const request = requestOf(Object.assign(form, change));
    const { solved } = await solver.answer(request);
    expect(stages.splice(0).join(" ")).toBe(expected);
    expect(solved.solution).toEqual((await new Solver(files, () => {}).answer(request)).solved.solution);
  }
});

test("a stage that fails leaves no old result to be taken for its own", async () => {
  const solver = new Solver(files, () => {});
  await solver.answer(requestOf({}));
  for (let again = 0; again < 2; again++) {
    const answer = await solver.answer(requestOf({ window: "500" }));
    expect(answer).toMatchObject({ found: { assets: ["ALFA", "BETA", "GAMA"] }, problem: { fault: false } });
    expect(answer.solved).toBeUndefined();
  }
});

test("a simulation that would exhaust the browser is refused, and a failed allocation is explained", async () => {
  const { problem } = await new Solver(files, () => {}).answer(
    requestOf({ model: "gaussian", scenarios: "1e9" }),
  );
  expect(problem.message).toMatch(/take 24 GB/);
  expect(problemOf(new RangeError("Array buffer allocation failed"))).toMatchObject({
    fault: true,
    message: expect.stringContaining("ran out of memory"),
  });
});

test("one of the opened files can hold the exchange rates, which the command then gives by its flag", async () => {
  const dates = CLEAN.match(/^\d{4}-\d\d-\d\d/gm);
  const contents = new Blob([
    ["Date,EURUSD", ...dates.map((date, t) => `${date},${1 + t / 500}`)].join("\n"),
  ]);
  const request = requestOf({ currency: "ALFA=EUR, USD", baseCurrency: "USD", fx: "fx.csv" });
  const { solved } = await new Solver([...files, { name: "fx.csv", contents }], () => {}).answer(request);
  expect(solved.solution.assets).toEqual(["ALFA", "BETA", "GAMA"]);
  expect(solved.facts).toContainEqual(["Converted", "ALFA from EUR, by EURUSD"]);
  expect(commandFor(["clean.csv", "fx.csv"], request)).toMatch(/solve clean.csv --currency .* --fx fx.csv/);
});
