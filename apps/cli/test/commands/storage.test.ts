import { Random } from "@riskbudget/numerics";
import { commandPath, npyBytes, runCommand, runNode, temporaryFile } from "@riskbudget/testing";
import { expect, test } from "vitest";

/** The larger size is wide enough for the tail's screen, and long enough for stand-ins. */
function scenarioFile(rows = 9000, columns = 3) {
  const random = new Random(1);
  const values = new Float64Array(rows * columns);
  for (let at = 0, market = 0; at < values.length; at++) {
    if (at % columns === 0) market = random.normal();
    values[at] = 0.01 * (market + (1 + (at % 3)) * random.normal());
  }
  return temporaryFile("scenarios.npy", npyBytes(values, columns));
}

const solve = (path, ...more) => ["solve", path, "--input", "returns", "--format", "json", ...more];
/** Runs the command after a script that sets its scene. */
const runAfter = (script, args) =>
  runNode(["--import", `data:text/javascript,${script}`, commandPath, ...args]);
const TERMINAL = "process.stderr.isTTY = true;";

test.each(["es:0.95", "evar:0.95"])(
  "%s gives the same output in memory, on threads and streamed",
  (measure) => {
    const args = solve(scenarioFile(42_000, 24), "--measure", measure);
    const plain = runCommand(args);
    expect(plain).toMatchObject({ code: 0, stderr: "" });
    expect(runCommand([...args, "--threads", "3"])).toEqual(plain);
    expect(runCommand([...args, "--stream"])).toEqual(plain);
  },
);

test("a classical strategy can be streamed too", () => {
  const args = solve(scenarioFile(), "--strategy", "gmv");
  expect(runCommand([...args, "--stream"])).toEqual({ ...runCommand(args), code: 0 });
});

test("a file that is large for the memory is streamed unasked, with a bar on a terminal that is wiped", () => {
  const args = solve(scenarioFile());
  const small = `${TERMINAL} process.constrainedMemory = () => 1e6;`;
  const { code, stderr } = runAfter(small, args);
  expect(code).toBe(0);
  expect(stderr).toMatch(/Reading the file, pass 2 \[#+-+\] 45%/);
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
  expect(runAfter(small, [...args, "--threads", "2"]).stderr).toMatch(/warning: .* add --no-stream/);
  expect(runAfter(small, [...args, "--no-stream"])).toMatchObject({ code: 0, stderr: "" });
  expect(runAfter(TERMINAL, args)).toMatchObject({ code: 0, stderr: "" });
});

test.each([
  [["--stream", "--threads", "2"], /not both/],
  [["--stream", "other.npy"], /Name one file/],
  [["--stream", "--model", "gaussian"], /--stream is for solving a file's rows/],
  [["--threads", "2", "--uncertainty"], /--threads is for solving a file's rows/],
  [["--threads", "2", "--algorithm", "sgd"], /nothing to split/],
  [["--threads", "9999"], /limit of 256/],
])("solve refuses %j", (more, message) => {
  expect(runCommand(solve(scenarioFile(10), ...more))).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
