import { expect, it } from "vitest";
import { type RiskFreeOptions, readRiskFree } from "../src/index.ts";

const read = (contents: string, options?: RiskFreeOptions) =>
  readRiskFree({ name: "rates.csv", contents }, options);

it("reads FRED's layout, and says that it took percent", async () => {
  const { dates, rates, diagnostics } = await read(
    "observation_date,DGS3MO\n2020-01-01,.\n2020-01-02,1.5\n2020-01-03,\n2020-01-06,0.00\n2020-01-07,-0.25\n",
  );
  expect(dates).toEqual(["2020-01-02", "2020-01-06", "2020-01-07"]);
  expect(rates).toEqual([0.015, 0, -0.0025]);
  expect(diagnostics.map(({ code }) => code)).toEqual(["assumed-percent"]);
});

it("asks for the unit of small rates", async () => {
  const text = "date,rate\n2014-01-02,0.05\n2014-01-03,0.04\n";
  await expect(read(text)).rejects.toMatchObject({ code: "ambiguous-rate" });
  expect((await read(text, { riskFreeUnit: "fraction" })).rates).toEqual([0.05, 0.04]);
  expect((await read(text, { riskFreeUnit: "percent" })).rates).toEqual([0.0005, 0.0004]);
});

it("dates a month's rate at its end", async () => {
  expect(await read("month,rate\n2020-01,0.5%\n2020-02,2%\n")).toMatchObject({
    dates: ["2020-01-31", "2020-02-29"],
    rates: [0.005, 0.02],
    warnings: [],
  });
});

it.each([
  ["date,A,B\n2020-01-02,1,2\n2020-01-03,1,2\n", "no-rates"],
  ["date,index\n2020-01-02,101\n2020-01-03,102\n", "invalid-rate"],
  ["rate\n2\n3\n", "no-dates"],
])("refuses %j", (text, code) => expect(read(text)).rejects.toMatchObject({ code }));

it("reads basis points where the heading says so", async () => {
  expect(await read("date,Rate (bp)\n2020-01-02,15\n2020-01-03,160\n")).toMatchObject({
    rates: [0.0015, 0.016],
    warnings: [],
  });
  expect((await read("date,GBP\n2020-01-02,1.5\n2020-01-03,2\n")).rates).toEqual([0.015, 0.02]);
});

it.each(["-99.99", "91.4"])("doubts a rate of %s percent", async (rate) => {
  const text = `date,rate\n2020-01-02,1.5\n2020-01-03,${rate}\n`;
  const { diagnostics } = await read(text, { riskFreeUnit: "percent" });
  expect(diagnostics).toMatchObject([{ code: "doubtful-rate", message: expect.stringContaining("line 3") }]);
});
