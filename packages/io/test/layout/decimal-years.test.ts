import { describe, expect, it } from "vitest";
import { provenanceFacts, readScenarios } from "../../src/index.ts";

function read(heading: string, first: (row: number) => number) {
  const rows = Array.from({ length: 30 }, (_, i) => `${first(i).toFixed(3)},${100.5 + ((7 * i) % 5)}`);
  return readScenarios([{ name: "a.csv", contents: [`${heading},ALFA`, ...rows].join("\n") }]);
}

describe("decimal years", () => {
  it("are named among the facts when they are headed as dates", async () => {
    const { provenance } = await read("time", (i) => 1991.5 + i / 260);
    expect(provenanceFacts(provenance)).toContainEqual([
      "Not read as dates",
      '"time"; the rows are taken as oldest first',
    ]);
  });

  it.each([260, 12, 4])("are no asset under zoo's heading, at %i a year", async (perYear) => {
    const { scenarios, diagnostics = [] } = await read("Index", (i) => 1991.5 + i / perYear);
    expect(scenarios.assets).toEqual(["ALFA"]);
    expect(diagnostics.map(({ code }) => code)).toContain("numbers-not-dates");
  });

  it.each(["time", "Index"])("are refused under %s when they run backwards", async (heading) => {
    await expect(read(heading, (i) => 1991.5 - i / 12)).rejects.toThrow(/is not a date/);
  });

  it("are not seen in an index that earns interest", async () => {
    const { scenarios } = await read("Index", (i) => 2000 * 1.0002 ** i);
    expect(scenarios.assets).toEqual(["Index", "ALFA"]);
  });
});
