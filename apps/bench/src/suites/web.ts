import { spawn } from "node:child_process";
import { basename, join } from "node:path";
import type { Page } from "playwright-core";
import { findChromium, launchChromium } from "../chromium.ts";
import { COMMAND } from "../command.ts";
import type { Finding } from "../finding.ts";
import { writePrices } from "../price-file.ts";
import type { SuiteOptions } from "../suite.ts";
import { median } from "../timing.ts";

const SERVER = join(COMMAND, "../../../web/serve.mjs");
const [WARM_UPS, MOVES] = [3, 20];

interface Control {
  readonly selector: string;
  readonly valueAt: (move: number) => number;
}

const CONTROLS = {
  budget: { selector: ".assets [type=range]", valueAt: (move) => 1.1 + move / 10 },
  level: { selector: "aside [type=range]", valueAt: (move) => 87.5 + move / 2 },
  limit: { selector: "#maxWeight", valueAt: (move) => 5.5 + move / 20 },
  window: { selector: "#window", valueAt: (move) => 1000 + move },
  date: { selector: "#from", valueAt: (move) => 1989 + (move % 2) },
} as const satisfies Record<string, Control>;

/** The control to move, and the lists to set first. */
const CASES: readonly [keyof typeof CONTROLS, Record<string, string>?][] = [
  ["budget"],
  ["level"],
  ["limit"],
  ["date"],
  ["window"],
  ["budget", { backend: "highs" }],
  ["budget", { backend: "simplex" }],
  ...["volatility", "evar", "cdar", "edar", "wang", "gini"].map((measure): (typeof CASES)[number] => [
    "budget",
    { measure },
  ]),
  ["budget", { model: "dcc-gjr" }],
];

/** Runs in the page: the milliseconds from an input event until the frame with its result has been painted. */
async function timeOfMove([selector, value]: readonly [string, number]): Promise<number> {
  const control = document.querySelector(selector) as HTMLInputElement;
  const portfolio = document.getElementById("portfolio") as HTMLElement;
  const start = performance.now();
  await new Promise<void>((resolve) => {
    const observer = new MutationObserver(() => {
      if (portfolio.ariaBusy !== "false") return;
      observer.disconnect();
      resolve();
    });
    observer.observe(portfolio, { attributeFilter: ["aria-busy"] });
    control.value = value.toFixed(2).replace(/\.00$/, "");
    control.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const time = performance.now() - start;
  const outcome = portfolio.querySelector(".notice")?.textContent;
  if (!outcome?.startsWith("Optimal")) throw new Error(`A failure must not pass for a fast run: ${outcome}`);
  return time;
}

async function timesOf(
  page: Page,
  file: string,
  [control, lists = {}]: (typeof CASES)[number],
): Promise<number[]> {
  await page.reload();
  await page.locator("[type=file]").first().setInputFiles(file);
  for (const [id, value] of Object.entries(lists)) await page.selectOption(`#${id}`, value);
  await page.waitForSelector("#portfolio[aria-busy=false]", { timeout: 0 });
  const { selector, valueAt } = CONTROLS[control];
  const times: number[] = [];
  for (let move = 0; move < WARM_UPS + MOVES; move++)
    times.push(await page.evaluate(timeOfMove, [selector, valueAt(move)] as const));
  return times.slice(WARM_UPS);
}

/** The browser app in Chromium, from a move of a control to the painted result. A file of your own needs 20 assets. */
export async function* webSuite({ file = writePrices() }: SuiteOptions): AsyncIterable<Finding> {
  const path = findChromium();
  if (!path) {
    console.log("Skipped: Chromium is not on the PATH, nor named by RISKBUDGET_CHROMIUM.");
    return;
  }
  const browser = await launchChromium(path);
  const server = spawn(process.execPath, [SERVER, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const { value: greeting } = await server.stdout.iterator({ destroyOnReturn: false }).next();
    const page = await browser.newPage({ viewport: { width: 1440, height: 1400 } });
    await page.goto(/http\S+/.exec(String(greeting))?.[0] ?? "");
    for (const one of CASES) {
      const times = await timesOf(page, file, one);
      const name = [one[0], ...Object.values(one[1] ?? {})].join(", ");
      const detail = `the worst of ${MOVES} took ${Math.max(...times).toFixed(0)} ms; ${basename(file)}`;
      yield { name: `change of ${name}`, value: median(times), unit: "ms", atMost: 100, detail };
    }
  } finally {
    server.kill();
    await browser.close();
  }
}
