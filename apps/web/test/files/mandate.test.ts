import { strategyFacts } from "@riskbudget/report";
import { describe, expect, it } from "vitest";
import { chooseMandate, isMandate, located } from "../../src/files/mandate.ts";
import { commandFor } from "../../src/settings/command.ts";
import { NEW_FORM, withAssets } from "../../src/settings/form.ts";
import { attempt, backtestRequest, solveRequest } from "../../src/settings/requests.ts";
import { withFile } from "../../src/settings/strategy.ts";
import { wholeMandate } from "../../src/work/protocol.ts";

const choose = (text: string, name = "m.yaml") => chooseMandate([new File([text], name)]);

describe("a file", () => {
  it.each([
    ["m.YML", "", true],
    ["m.json", '\ufeff{\r\n\t"maxWeight": 0.4}', true],
    [
      "m.json",
      '// draft\n{"$schema": "x", "version": 1, "description": "a \\"b\\"", "maxweight": 0.4,',
      true,
    ],
    ["m.json", '{"turnover": {"max": 0.1, "holdings": {"A": 1}}}', true],
    ["p.json", '{"turnover": 1200, "date": "2024-01-02", "close": 3}\n{"turnover": 900}', false],
    ["p.json", '{"version": 1, "description": "groups", "data": [{"groups": 1}]}', false],
    ["p.json", '[{"budgets": 1}]', false],
    ["p.csv", '{"budgets": {}}', false],
    ["s.json", '{"version": 1, "name": "Mine", "model": "gaussian"}', true],
    ["p.json", '{"model": "gaussian", "scenarios": 2, "assets": ["A"], "returns": [[1], [2]]}', false],
    ["p.json", '{"name": "AAPL", "data": [1]}', false],
    ["p.json", '{"name": ["A", "B"], "close": [1, 2]}', false],
    ["p.json", '{"measure": ["close", "close"], "value": [1, 2]}', false],
    ["s.json", '{"version": 1, "name": "Plain"}\n', true],
  ])("called %s that holds %j is a mandate: %s", async (name, text, expected) =>
    expect(await isMandate(new File([text], name))).toBe(expected),
  );
});

describe("a mandate file", () => {
  const typed = withAssets(
    { ...NEW_FORM, minWeight: "5", maxWeight: "junk", constraints: "B <= 0.7" },
    ["A"],
    {
      budget: "3",
    },
  );

  it.each(["budgets: {A: 1, B: 2}", "groupBudgets: {A: 1, B: 2}"])(
    "with %s takes the place of the controls for its fields, and leaves the others",
    async (budgets) => {
      const mandate = await choose(`${budgets}\nmaxWeight: 0.8\nconstraints: [A <= 0.6]`, "-m.yaml");
      const request = solveRequest({ ...typed, mandate }, ["A", "B"]);
      expect(commandFor(["p.csv"], request)).toBe(
        "riskbudget solve p.csv --measure es:0.95 --mandate ./-m.yaml --min-weight 0.05 --constraint 'B <= 0.7'",
      );
      expect(wholeMandate(request)).toEqual({
        [budgets.split(":")[0]]: { A: 1, B: 2 },
        minWeight: { all: 0.05, except: {} },
        maxWeight: 0.8,
        constraints: ["A <= 0.6", "B <= 0.7"],
      });
    },
  );

  it("that follows a strategy replaces only its mandate, and the command then needs the edited file", async () => {
    const strategy = await choose(
      "measure: mad\nsizing: { investment: 5 }\nmandate: { maxWeight: 0.9 }",
      "s.yaml",
    );
    const form = withFile(withFile(NEW_FORM, strategy), await choose("minWeight: 0.1"));
    expect(solveRequest(form, ["A", "B"])).toMatchObject({
      strategy: {
        measure: "mad",
        sizing: { investment: 5 },
        mandate: { minWeight: 0.1, maxWeight: undefined },
      },
      strategyFile: { name: "edited-s.yaml", unsaved: true },
    });
  });

  it("lends its line only to a problem with one of its own parts", async () => {
    const mandate = await choose("constraints:\n  - A <= 0.6");
    const words = (index: number) =>
      located({ message: "No.", fault: false, path: ["constraints", index] }, mandate).message;
    expect([words(0), words(1)]).toEqual(["m.yaml, line 2, column 5: No.", "No."]);
  });

  it("with factor budgets is refused, by their name", async () => {
    for (const text of ["factorBudgets: equal", "mandate:\n  factorBudgets: equal"])
      expect((await choose(text)).fault).toMatch(/^m\.yaml, line \d.*factorBudgets needs a file of factors/);
  });

  it("that is faulty, or one of two, allows neither a solve nor a backtest", async () => {
    const two = await chooseMandate([new File(["{}"], "a.yaml"), new File(["{}"], "b.yaml")]);
    for (const mandate of [await choose("maxWeight: 30%"), two])
      for (const make of [solveRequest, backtestRequest])
        expect(attempt(() => make({ ...NEW_FORM, mandate }, ["A"])).refused.path).toEqual(["mandate"]);
  });

  it("is put into words whole", async () => {
    const { file } = await choose(`
      description: Calm
      groups: {G: [A, B], H: [C]}
      groupBudgets: {G: 2, H: 1}
      budgets: {A: 1, B: 0.5}
      minWeight: 0.071
      maxWeight: {all: 0.5, except: {A: 0.125}}
      constraints: [G <= 80%, {name: Tilt, terms: {A: 1, B: -2}, min: 0, max: 0.1}]
      minReturn: 0.0005
      turnover: {holdings: {A: 1}, max: 1.5}`);
    expect(
      strategyFacts({ description: file.description, mandate: file.mandate }).map((fact) => fact.join(": ")),
    ).toEqual([
      "Description: Calm",
      "Groups: G = A, B; H = C",
      "Group budgets: G 2, H 1",
      "Budgets: A 1, B 0.5",
      "Min weight: 7.1%",
      "Max weight: all 50%, except A 12.5%",
      "Constraint: G <= 80%",
      "Constraint: Tilt: 1 × A + -2 × B >= 0 and <= 0.1",
      "Min return: 0.05% over the period of one scenario",
      "Turnover: at most 150%, from A 100%",
    ]);
  });
});
