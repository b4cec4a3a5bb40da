import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "../../src/wire/json.ts";
import { packResult, unpackResult } from "../../src/wire/result.ts";
import { packStudy, unpackStudy } from "../../src/wire/study.ts";

const SPECIAL = [Number.NaN, -0, 0, Infinity, -Infinity, Number.MIN_VALUE];
const history = { assets: ["A", "line\nbreak é"], kind: "returns", values: Float64Array.from(SPECIAL) };

test("every double survives, even beside an asset named like the tag", () => {
  fc.assert(
    fc.property(fc.array(fc.double()), (numbers) => {
      const value = { numbers: [...numbers, ...SPECIAL], budgets: { $number: 2 }, none: null };
      expect(decode(encode(value))).toEqual(value);
    }),
  );
});

test("a study survives, and is refused if a bit of it changes", () => {
  const study = { history, settings: { cost: -0 }, strategies: [{ mandate: { maxWeight: Infinity } }] };
  const { data, hash } = packStudy(study);
  expect(unpackStudy(data, hash)).toEqual(study);
  data[data.length - 1] ^= 1;
  expect(() => unpackStudy(data, hash)).toThrow("does not match its hash");
});

const resultWith = (changes) => ({
  id: "0-0",
  strategies: [
    {
      decisions: [[1, -0], null, { reason: "stopped", message: "" }],
      unconverged: [1],
      notes: [],
      ...changes,
    },
  ],
});

test("a result survives, but only for its own study and task", () => {
  const packed = packResult(resultWith({}), "study", "task");
  expect(unpackResult(packed, "study", "task", history)).toEqual(resultWith({}));
  expect(unpackResult(packed, "other", "task", history)).toBeUndefined();
  expect(unpackResult(packed, "study", "other", history)).toBeUndefined();
  expect(unpackResult(null, "study", "task", history)).toBeUndefined();
});

test("factors, their split of the risk and weights of a gross 1 survive", () => {
  const study = {
    history: { ...history, factors: { names: ["F"], returns: [0.1, -0, 1e-300] } },
    settings: {},
    strategies: [],
  };
  const { data, hash } = packStudy(study);
  expect(unpackStudy(data, hash)).toEqual(study);
  const result = resultWith({ decisions: [[0.6, -0.4]], splits: [{ exposures: [2], shares: [0.9, 0.1] }] });
  expect(unpackResult(packResult(result, "study", "task"), "study", "task", history)).toEqual(result);
});

test.each([
  { decisions: [[1]] },
  { decisions: [[0.5, 0.4]] },
  { decisions: [[1, Number.NaN]] },
  { decisions: [[1, "0"]] },
  { decisions: [{ reason: "toString", message: "" }] },
  { decisions: [{ reason: "error", message: "", date: "2020" }] },
  { unconverged: [0.5] },
  { unconverged: [9] },
  { notes: [{ message: 1, rows: [1] }] },
  { notes: undefined },
])("a result with %j is refused, even under a true digest", (changes) => {
  expect(
    unpackResult(packResult(resultWith(changes), "study", "task"), "study", "task", history),
  ).toBeUndefined();
});
