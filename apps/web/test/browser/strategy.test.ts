import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examplePrices, runCommand, temporaryFolder } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";
import { expectSameCsv, hasChromium, runInShell, visit } from "./visit.ts";

async function visitWithFolder() {
  const folder = temporaryFolder();
  const at = (name: string) => join(folder, name);
  copyFileSync(examplePrices, at("p.csv"));
  return { ...(await visit()), folder, at };
}

describe.skipIf(!hasChromium)("a strategy file", () => {
  it("from the command fills the controls, gives its results, and is saved as it came", async () => {
    const { page, folder, at, drop, set, press, control, download, copyCommand } = await visitWithFolder();
    const flags =
      "--measure evar:0.975 --model gaussian --covariance ledoit-wolf --scenarios 500 --max-weight 30% --investment 100 --solver simplex";
    runCommand(`solve p.csv ${flags} --save-strategy s.json`.split(" "), { cwd: folder });
    await drop([at("s.json"), at("p.csv")]);
    const shown = ["measure", "level", "model.covariance", "backend"].map((id) => control(id).inputValue());
    expect(await Promise.all(shown)).toEqual(["evar", "97.5", "ledoit-wolf", "simplex"]);
    expect(await page.locator(".mandate").innerText()).toMatch(/Strategy: s.json.*investment.*30%/s);
    expect(await copyCommand()).toBe("riskbudget solve p.csv --strategy s.json");
    expectSameCsv(await download("Download weights"), runInShell(`riskbudget solve p.csv ${flags}`, folder));
    expect(await download("Save the strategy", "aside")).toBe(readFileSync(at("s.json"), "utf8"));

    await set({ level: "90", constraints: "Gold <= 10%", estimationWindow: "1400", rebalance: "monthly" });
    writeFileSync(at("edited-s.json"), await download("Save the strategy", "aside"));
    expectSameCsv(await download("Download weights"), runInShell(await copyCommand(), folder));
    await press("Run the backtest");
    await page.getByText("Done.").waitFor();
    const statistics = await download("Download statistics", "#backtest");
    expect(statistics.match(/^[^,]+/gm)).toEqual(["strategy", "edited-s", "ew", "sdrp"]);
    expectSameCsv(statistics, runInShell(await copyCommand("#backtest"), folder));
  });

  it("from the controls runs in the command, whatever the objective", async () => {
    const { page, folder, at, pick, set, press, download, copyCommand } = await visitWithFolder();
    await pick(at("p.csv"));
    await set({ objective: "mmv", "Risk aversion": "20", maxWeight: "40", rebalance: "monthly" });
    const weights = await download("Download weights");
    writeFileSync(at("strategy.yaml"), await download("Save the strategy", "aside"));
    expectSameCsv(weights, runInShell(await copyCommand(), folder));
    expectSameCsv(weights, runInShell("riskbudget solve p.csv --strategy strategy.yaml", folder));
    await press("Run the backtest");
    await page.getByText("Done.").waitFor();
    expectSameCsv(
      await download("Download statistics", "#backtest"),
      runInShell(await copyCommand("#backtest"), folder),
    );
  });

  it("is refused with its line, and nothing is solved meanwhile", async () => {
    const { page, at, pick, choose, press, weights } = await visitWithFolder();
    await pick(at("p.csv"));
    for (const text of [
      "name: a\nmeasure: ess",
      "name: a\nsolver: glpk",
      "mandate:\n  maxWeight: { Goold: 0.1 }",
    ]) {
      writeFileSync(at("s.yaml"), text);
      await choose(at("s.yaml"), "Load a strategy");
      await page.locator(".outcome").getByText("s.yaml, line 2").waitFor();
      expect(await weights()).toEqual([]);
      await press("Remove the strategy");
      await page.getByText("Optimal.").waitFor();
    }
  });
});
