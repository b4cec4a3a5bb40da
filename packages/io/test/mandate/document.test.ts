import { readFileSync } from "node:fs";
import { formatDocument, MANDATE_SCHEMA, mandateFault, readDocument } from "@riskbudget/io/mandate";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const KIND = { noun: "strategy", code: "invalid-strategy", firstFields: "measure or mandate" };
const read = (contents: string) => readDocument({ name: "s.yaml", contents }, KIND);

describe("reading a document", () => {
  test.each([
    ["# nothing\n", "s.yaml is empty. Give it a field such as measure or mandate."],
    ["a: 1\n---\na: 2\n", 's.yaml, line 2, column 1: a second strategy starts after "---"'],
    ["constraints:\n  - A <= 1\n    - B <= 1\n", "line 2, column 5: this constraint runs on"],
    ["mandate:\n  constraints:\n  - A <= 1\n    - B <= 1\n", "line 3, column 5: this constraint runs on"],
    ["a: *nowhere\n", "s.yaml: Unresolved alias"],
  ])("%j is refused in the words of its kind", (text, message) =>
    expect(read(text)).rejects.toMatchObject({ code: KIND.code, message: expect.stringContaining(message) }),
  );

  test("a part has its own place, and a missing one that of its nearest whole", async () => {
    const { placeOf, placeNear } = await read("mandate:\n  constraints: [A, B]\n  budgets: {7203: 1}\n");
    for (const index of [1, "1"])
      expect(placeOf(["mandate", "constraints", index])).toBe("s.yaml, line 2, column 20");
    expect(placeOf(["mandate", "budgets", 7203])).toBe("s.yaml, line 3, column 19");
    for (const key of ["SPY", "constructor"]) {
      expect(placeOf(["mandate", "budgets", key])).toBeUndefined();
      expect(placeNear(["mandate", "budgets", key])).toBe("s.yaml, line 3, column 12");
    }
  });
});

test("the schema is the published file, and a fault has its path", () => {
  const published = readFileSync(new URL("../../mandate.schema.json", import.meta.url), "utf8");
  expect(MANDATE_SCHEMA).toEqual(JSON.parse(published));
  expect(mandateFault({ maxWeight: 0.5 })).toBeUndefined();
  expect(mandateFault({ budgets: { A: -1 } })?.path).toEqual(["budgets", "A"]);
});

describe("writing a document", () => {
  const AWKWARD = [
    ..."000001 1e3 0x1F .inf true null ~ __proto__ toJSON BRK-B #x // ``` --- ... << ON *a &a !a % ? - : , [ { | > ' \" \\".split(
      " ",
    ),
    ...[
      "",
      " ",
      "a: b",
      "a #b",
      "\u00a0",
      ":\u00a0",
      "\n",
      "\r",
      "\t",
      "\0",
      "\x1b",
      "\x7f",
      "\x85",
      "\u2028",
      "\ufeff",
    ],
    ...[
      "e\u0301",
      "\u0301",
      "\u0338",
      "\u00e9",
      "\u212b",
      "\u1100",
      "\u1161",
      "\ud800",
      "😀",
      "word ".repeat(250),
    ],
  ];
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 3 }),
    fc.string({ unit: "binary" }),
    fc.string(),
  );
  const { mapping } = fc.letrec<{ mapping: object; value: unknown }>((tie) => ({
    mapping: fc.array(fc.tuple(text, tie("value")), { maxLength: 5 }).map(Object.fromEntries),
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.double({ noNaN: true }),
      fc.constantFrom(null, true, false, 0, -0, 1e21, 2 ** 64, 0.1 + 0.2),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("mapping"),
    ),
  }));

  test.each(["yaml", "json"] as const)("%s is read back to the same values", (format) =>
    fc.assert(
      fc.asyncProperty(mapping, async (values) => {
        const written = formatDocument(values, format);
        expect(written).not.toMatch(/(?!\n)\p{Cc}/u);
        expect((await read(written)).values).toEqual(values);
        if (format === "json") expect(JSON.parse(written)).toEqual(values);
      }),
      { numRuns: 1000, examples: AWKWARD.map((key) => [{ [key]: [key, { [key]: key }] }]) },
    ),
  );

  test("it reads as a person would write it, with no folding or anchors", () => {
    const budgets = { "BRK-B": 2, "000001": 1, ON: 1, Nestlé: 0.5 };
    const long = `${"A + ".repeat(40)}B <= 0.5`;
    const values = { measure: "es:0.95", name: undefined, budgets, again: budgets, constraints: [long] };
    const amounts = '  BRK-B: 2\n  "000001": 1\n  "ON": 1\n  Nestlé: 0.5\n';
    expect(formatDocument(values, "yaml")).toBe(
      `measure: es:0.95\nbudgets:\n${amounts}again:\n${amounts}constraints:\n  - ${long}\n`,
    );
    expect(formatDocument(values, "json")).toBe(`${JSON.stringify(values, null, 2)}\n`);
  });

  test("JSON refuses a number that it cannot hold", () =>
    expect(() => formatDocument({ a: Number.NaN }, "json")).toThrow("JSON cannot hold NaN."));
});
