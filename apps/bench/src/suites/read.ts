import { closeSync, openSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "@riskbudget/numerics";
import { runNode, scratchFolder } from "../command.ts";
import type { Finding } from "../finding.ts";

const MEGABYTE = 1e6;
/** Node's longest string has 2²⁹ − 24 characters. */
const BEYOND_LONGEST_STRING = 560;

const CASES = [
  { name: "200 MB, 100 assets, all digits", megabytes: 200, assets: 100, format: String },
  {
    name: "200 MB, 100 assets, 6 decimals",
    megabytes: 200,
    assets: 100,
    format: (value: number) => value.toFixed(6),
  },
  {
    name: "200 MB, 3 assets, 6 decimals",
    megabytes: 200,
    assets: 3,
    format: (value: number) => value.toFixed(6),
  },
  { name: "560 MB, 100 assets, all digits", megabytes: BEYOND_LONGEST_STRING, assets: 100, format: String },
];

/** Writes one block of random returns again and again, which costs the reader as much as fresh ones. */
function writeScenarios(
  path: string,
  { megabytes, assets, format }: (typeof CASES)[number],
): { bytes: number; rows: number } {
  const random = new Random(1);
  const row = (cell: (asset: number) => string): string =>
    `${Array.from({ length: assets }, (_, i) => cell(i)).join(",")}\n`;
  const blockRows = Math.ceil(100_000 / assets);
  const block = Buffer.from(
    Array.from({ length: blockRows }, () => row(() => format(0.01 * random.normal()))).join(""),
  );
  const blocks = Math.ceil((megabytes * MEGABYTE) / block.length);
  const file = openSync(path, "w");
  writeFileSync(
    file,
    row((i) => `A${i + 1}`),
  );
  for (let i = 0; i < blocks; i++) writeFileSync(file, block);
  closeSync(file);
  return { bytes: blocks * block.length, rows: blocks * blockRows };
}

/** Runs in a process of its own, so that the peak memory is that of reading alone. */
const READ = `
  const [io, node, path] = process.argv.slice(1);
  const [{ readScenarios }, { fileSources }] = [await import(io), await import(node)];
  const start = performance.now();
  const { scenarios } = await readScenarios(await fileSources([path]), { input: "returns" });
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ seconds, count: scenarios.count, peak: 1024 * process.resourceUsage().maxRSS }));
`;

/** From a CSV file on disk to built `Scenarios`: the speed, and the peak memory against twice the matrix + 200 MB. */
export function* readSuite(): Iterable<Finding> {
  const path = join(scratchFolder(), "scenarios.csv");
  const modules = [import.meta.resolve("@riskbudget/io"), import.meta.resolve("@riskbudget/io/node")];
  for (const one of CASES) {
    const { bytes, rows } = writeScenarios(path, one);
    const { seconds, count, peak } = JSON.parse(
      runNode(["--input-type=module", "-e", READ, ...modules, path]),
    );
    rmSync(path);
    if (count !== rows) throw new Error(`${count} of ${rows} rows were read.`);
    const matrix = (8 * rows * one.assets) / MEGABYTE;
    yield {
      name: `read ${one.name}`,
      value: bytes / MEGABYTE / seconds,
      unit: "MB/s",
      atLeast: 50,
      detail: `${seconds.toFixed(1)} s`,
    };
    yield {
      name: "  its peak memory",
      value: peak / MEGABYTE,
      unit: "MB",
      atMost: 2 * matrix + 200,
      detail: `the matrix takes ${matrix.toFixed(0)} MB`,
    };
  }
}
