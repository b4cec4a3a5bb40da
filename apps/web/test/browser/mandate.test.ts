import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand, temporaryFolder } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { fixture } from "../support.ts";
import { expectSameCsv, hasChromium, runInShell, visit } from "./visit.ts";

const YAML =
  "description: <i>Two</i> to one\ngroups:\n  G: [ALFA, BETA]\ngroupBudgets: {G: 2, GAMA: 1}\nmaxWeight: 0.45\n";

/** The page, and a folder that holds prices.csv. */
async function visitWithFolder() {
  const user = await visit();
  const folder = temporaryFolder();
  const prices = join(folder, "prices.csv");
  copyFileSync(fixture("clean.csv"), prices);
  const write = (name: string, text: string | Uint8Array) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  return { ...user, folder, prices, write };
}

describe.skipIf(!hasChromium)("a mandate file", () => {
  it("is shown, and gives the command's solve and backtest beside what is typed", async () => {
    const { page, folder, prices, write, drop, set, press, control, download, copyCommand } =
      await visitWithFolder();
    await drop([write("my mandate.yaml", YAML), prices]);
    expect(await page.locator(".mandate").innerText()).toMatch(/<i>Two<\/i> to one.*G = ALFA, BETA.*45%/s);
    for (const label of ["Budget of ALFA", "Budget slider of ALFA", "Equal budgets", "maxWeight"])
      expect(await control(label).isDisabled(), label).toBe(true);
    await set({ "Minimum weight of ALFA": "30", constraints: "G >= 58%" });
    expectSameCsv(await download("Download weights"), runInShell(await copyCommand(), folder));

    await set({ estimationWindow: "60", rebalance: "rows", every: "7", rowsPerYear: "260" });
    await press("Run the backtest");
    await page.getByText("Done.").waitFor();
    const line = await copyCommand("#backtest");
    expect(line).toContain("--rebalance 7 --rows-per-year 260 --mandate 'my mandate.yaml'");
    expectSameCsv(await download("Download statistics", "#backtest"), runInShell(line, folder));

    await press("Remove the mandate");
    await page.getByText("The settings have changed since the last run.").waitFor();
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Load a mandate…");
  });

  it("is refused in the command's words, and nothing is solved until it is corrected or removed", async () => {
    const { page, folder, prices, write, pick, choose, press, set, weights, control } =
      await visitWithFolder();
    await pick(prices);
    await set({ maxWeight: "40", estimationWindow: "60" });
    const before = await weights();
    for (const text of ['{"maxWeight":\n "30%"}', '{"constraints": [\n "ALFA <= 1",\n "DELTA <= 0.1"]}']) {
      await choose(write("m.json", text));
      const { stderr } = runCommand(["solve", "prices.csv", "--mandate", "m.json"], { cwd: folder });
      expect(stderr).toMatch(/^error: m.json, line [23], column 2: /);
      await page.locator(".outcome").getByText(stderr.slice("error: ".length).trim()).waitFor();
      expect(await weights()).toEqual([]);
    }
    await press("Run the backtest");
    await page.locator("#backtest .problem").getByText("m.json, line 3, column 2").waitFor();

    await choose(write("m.json", '{"maxWeight": 0.35}'), "Load a mandate");
    await page.locator(".weight").getByText("35.00%").first().waitFor();
    expect(await control("maxWeight").inputValue()).toBe("");
    await press("Remove the mandate");
    await page.locator(".weight").getByText("40.00%").waitFor();
    expect([await control("maxWeight").inputValue(), await weights()]).toEqual(["40", before]);
  });

  it("is read again in the encoding that is chosen, as the prices are", async () => {
    const { page, folder, prices, write, drop, set, copyCommand, download } = await visitWithFolder();
    // "Сбер" in Windows-1251, which is too short to show that.
    const inCyrillic = (text: string) => Buffer.from(text.replace("ALFA", "\xd1\xe1\xe5\xf0"), "latin1");
    await drop([
      write("m.yaml", inCyrillic("budgets: { ALFA: 2, BETA: 1, GAMA: 1 }")),
      write("ru.csv", inCyrillic(readFileSync(prices, "utf8"))),
    ]);
    expect(await page.locator(".complaint").first().innerText()).toMatch(/Encoding.*windows-1251/);
    await page.getByText("Reading options").click();
    await set({ encoding: "windows-1251" });
    await page.locator(".weight .value").first().waitFor();
    const weights = await download("Download weights");
    expect(weights).toContain("Сбер");
    expectSameCsv(weights, runInShell(await copyCommand(), folder));
  });

  it("waits for the first data, and is not left over for the next", async () => {
    const { page, prices, write, pick, choose, weights } = await visitWithFolder();
    await choose(write("m.yaml", "maxWeight: 0.35"));
    await page.getByText("m.yaml is waiting").waitFor();
    await pick(prices);
    expect(await weights()).toContain("35.00%");
    await pick(prices);
    expect(await weights()).not.toContain("35.00%");
    expect(await page.locator("body").innerText()).not.toContain("m.yaml");
  });
});
