// Prints the milliseconds from a Float64Array to ES weights, as the first call of this process. The arguments are the
// URLs of a checkout's core and portfolios, a file of doubles, and the number of assets.
import { readFileSync } from "node:fs";

const [core, portfolios, file, width] = process.argv.slice(2);
const { Scenarios }: typeof import("@riskbudget/core") = await import(core);
const { expectedShortfall, riskBudget }: typeof import("@riskbudget/portfolios") = await import(portfolios);
const bytes = readFileSync(file);
const rows = new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);
const assets = Array.from({ length: Number(width) }, (_, i) => `stock ${i + 1}`);

const start = process.hrtime.bigint();
const scenarios = Scenarios.fromReturns(rows, { assets });
const { status } = riskBudget({ scenarios, measure: expectedShortfall(0.95) });
const end = process.hrtime.bigint();
if (status !== "optimal") throw new Error(`The first call ended as ${status}.`);
console.log(Number(end - start) / 1e6);
