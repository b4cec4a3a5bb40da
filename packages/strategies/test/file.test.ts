import { readFileSync } from "node:fs";
import { allocate } from "@riskbudget/strategies";
import { formatStrategy, readStrategy } from "@riskbudget/strategies/file";
import { rejection, thrownBy } from "@riskbudget/testing";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { pair } from "./support.ts";

const read = (contents) => readStrategy({ name: "s.yaml", contents });
const schema = JSON.parse(readFileSync(new URL("../strategy.schema.json", import.meta.url), "utf8"));
const fitsSchema = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(schema);

const STRATEGIES = [
  { version: 1 },
  { version: 1, objective: { name: "mmv", riskAversion: 0.1 + 0.2 }, sizing: { investment: 1e6 } },
  {
    version: 1,
    name: "All weather: #1",
    measure: "0.7*es:0.95+0.3*volatility",
    demean: true,
    model: { name: "dcc-gjr", innovations: "residuals", horizon: 5, scenarios: 10_000, seed: 1 },
    mandate: {
      budgets: { "000001": 2, true: 2, "BRK-B": 1 },
      constraints: ['"BRK-B" <= 0.1'],
      turnover: { max: 0.1 },
    },
    solver: "highs",
    uncertainty: {},
  },
  { version: 1, model: "gaussian", algorithm: { name: "sgd", variant: "lagrangian" } },
];

test.each(["yaml", "json"])("a strategy comes back from %s as it was", async (format) => {
  for (const strategy of STRATEGIES) {
    expect((await read(formatStrategy(strategy, format))).strategy).toEqual(strategy);
    expect(fitsSchema(strategy), JSON.stringify(fitsSchema.errors)).toBe(true);
  }
});

test("maps are saved as mappings, and what says nothing is left out", () => {
  const strategy = {
    sizing: {},
    mandate: { budgets: new Map([["A", 2]]) },
    model: { name: "gaussian", seed: undefined },
  };
  expect(formatStrategy(strategy)).toBe("version: 1\nmodel: gaussian\nmandate:\n  budgets:\n    A: 2\n");
  expect(() => formatStrategy({ mandate: { maxWeight: Number.NaN } })).toThrow(/cannot be saved/);
});

test("a mandate file can be pasted in whole", async () => {
  const { strategy } = await read("mandate:\n  version: 1\n  description: Ours\n  maxWeight: 0.6");
  expect(strategy).toEqual({ version: 1, mandate: { maxWeight: 0.6 } });
});

test.each([
  ["name: a\nversion: 2\nmandate: { later: 1 }", /line 2, .*reads strategies of version 1/],
  ["name: a\nmesure: es", /line 2, .*Did you mean "measure"/],
  ["name: a\nmeasure: es:95", /line 2, .*Did you mean 0.95/],
  ["name: a\nmodel: gausian", /line 2, .*Did you mean "gaussian"/],
  ["model:\n  name: gaussian\n  horizon: 0", /line 3, .*horizon must be a whole number of 1 or more/],
  ["model:\n  name: gaussian\n  horizn: 2", /line 3, .*Did you mean "horizon"/],
  ["mandate:\n  budgets: { A: 1 }\n  maxWeight: 30%", /line 3, .*Write 30% as 0.3/],
  ["name: a\nbudgets: { A: 1 }", /line 2, .*goes under "mandate"/],
  ["objective: gmv\n\nmeasure: es", /line 3, .*`measure` is for risk budgeting/],
  ["name: a\nmeasure: es\nmeasure: evar", /line 3, /],
  ['{\n"name": "a",\n"demean": "yes"\n}', /line 3, .*true or false/],
  ["name: a\nmodel:", /line 2, .*not null/],
  ["- es:0.95", /line 1, .*has fields such as/],
  ["", /is empty/],
])("the fault in %j is given with its line", async (contents, message) => {
  expect(await rejection(read(contents))).toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("a fault that only the data show can be placed too", async () => {
  const file = await read("mandate:\n  constraints:\n    - TLT <= 1\n    - SPI <= 1");
  const { path } = thrownBy(() => allocate(file.strategy, { scenarios: pair }));
  expect(file.placeOf(path)).toBe("s.yaml, line 4, column 7");
});

test.each([
  { mesure: "es" },
  { model: "gausian" },
  { model: { name: "gaussian", horizon: 0 } },
  { mandate: { maxWeight: 2 } },
])("the JSON schema refuses %j too", (strategy) => expect(fitsSchema(strategy)).toBe(false));
