import { InputError } from "@riskbudget/core";
import { thrownBy } from "@riskbudget/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { namesOf } from "../../src/mandate/groups.ts";
import { parseConstraint } from "../../src/mandate/parse-constraint.ts";

const ASSETS = ["A", "B", "BRK-B", "^GSPC", "000001.SS", "7203", "A-B", "Société Générale", "EURUSD=X"];
const names = namesOf(ASSETS, new Map([["Tech", [0, 1]]]));
const parse = (text) =>
  parseConstraint(text, names, ASSETS.length).map(({ coefficients, min, max }) => [
    min,
    Object.fromEntries(ASSETS.map((asset, i) => [asset, coefficients[i]]).filter(([, value]) => value !== 0)),
    max,
  ]);

test.each([
  ["A + B <= 0.08", [[-Infinity, { A: 1, B: 1 }, 0.08]]],
  ["Tech >= 2 * ^GSPC", [[0, { A: 1, B: 1, "^GSPC": -2 }, Infinity]]],
  ["A*2==B/4+1e-1", [[0.1, { A: 2, B: -0.25 }, 0.1]]],
  [
    "5% ≤ Tech − A ≤ 12.5 %",
    [
      [0.05, { B: 1 }, Infinity],
      [-Infinity, { B: 1 }, 0.125],
    ],
  ],
  ["30% >= 0.5 * (A - -B)", [[-Infinity, { A: 0.5, B: 0.5 }, 0.3]]],
  ["A - B - 0.1 = 0", [[0.1, { A: 1, B: -1 }, 0.1]]],
  [`"BRK-B" + '7203' + “A-B” <= .5`, [[-Infinity, { "BRK-B": 1, 7203: 1, "A-B": 1 }, 0.5]]],
  [
    "BRK-B + 000001.SS + Société Générale + EURUSD=X >= 1%",
    [[0.01, { "BRK-B": 1, "000001.SS": 1, "Société Générale": 1, "EURUSD=X": 1 }, Infinity]],
  ],
])("%s is read as written", (text, ranges) => {
  expect(parse(text)).toEqual(ranges);
});

test.each([
  ["A + Teck <= 1", /character 5: Unknown asset or group "Teck". Did you mean "Tech"/],
  ["A-B <= 0.1", /two ways/],
  ["7203 <= 0.1", /a number and a name/],
  ["A * B <= 0.1", /linear/],
  ["A / B <= 2", /linear/],
  ["A / 0 <= 2", /divides by zero/],
  ["A < 0.1", /Write <= or >=/],
  ["A + B", /Expected <=/],
  ["2 A <= 1", /character 3: Expected/],
  ["A <= 0,1", /decimals with a point/],
  ["A <=", /missing/],
  ["(A + B <= 1", /never closed/],
  ['"A <= 1', /never closed/],
  ["A - A <= 1", /does not depend/],
  ["process.exit(1) <= A", /Unknown asset/],
  [`${"(".repeat(1e5)}A`, /nested too deeply/],
])("a faulty constraint is refused with its place (case %#)", (text, message) => {
  expect(thrownBy(() => parse(text))).toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("any text gives finite ranges or an InputError", () => {
  const piece = fc.oneof(
    fc.constantFrom(
      "A",
      "B",
      "Tech",
      " ",
      "+",
      "-",
      "*",
      "/",
      "(",
      ")",
      "<=",
      ">=",
      "=",
      "%",
      "2",
      "1e999",
      '"',
    ),
    fc.string({ maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 9 }), (pieces) => {
      try {
        return parse(pieces.join("")).every(
          ([min, terms, max]) => min <= max && Object.values(terms).every(Number.isFinite),
        );
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 5000 },
  );
});
