import { expect, test } from "vitest";
import {
  checkOptions,
  diagnosed,
  diagnosticsOf,
  failure,
  InputError,
  inputError,
  mention,
  messageIn,
  phrase,
  placed,
  Registry,
  reworded,
  warning,
} from "../src/index.ts";

const flags = ({ option, value, verb }) => [verb, `--${option}`, value].filter((word) => word).join(" ");
const advice = phrase`"--input" holds ${3} returns: ${mention("input", "returns", "give")}.`;

test("a message names an option in the libraries' words, and an app can put it in its own", () => {
  const diagnostic = warning("other-kind", advice, { assets: ["A"] });
  expect(diagnostic).toMatchObject({ option: "input", assets: ["A"] });
  expect(diagnostic.message).toBe('"--input" holds 3 returns: give `input: returns`.');
  expect(messageIn(flags, JSON.parse(JSON.stringify(diagnostic)))).toBe(
    '"--input" holds 3 returns: give --input returns.',
  );
});

test("an error keeps its data when it is given a place", () => {
  const error = placed(inputError("invalid-price", advice, { rows: ["2020-01-02"] }), "a.csv, line 2");
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ code: "invalid-price", option: "input", rows: ["2020-01-02"] });
  expect(messageIn(flags, error)).toBe('a.csv, line 2: "--input" holds 3 returns: give --input returns.');
});

test("a result is reworded in its warnings, its diagnostics and its message alike", () => {
  const cause = failure("mean", phrase`Use ${mention("demean")}.`);
  const result = { message: cause.message, ...diagnosed([warning("other-kind", advice), cause]) };
  expect(reworded(flags, result)).toEqual({
    message: "Use --demean.",
    warnings: ['"--input" holds 3 returns: give --input returns.'],
    diagnostics: [
      { code: "other-kind", option: "input", message: '"--input" holds 3 returns: give --input returns.' },
      { code: "mean", option: "demean", message: "Use --demean.", severity: "error" },
    ],
  });
});

test("a plug-in's own warnings win over the diagnostics that it inherits", () => {
  const inherited = diagnosed([warning("kept", "Kept."), warning("dropped", "Dropped.")]);
  expect(diagnosticsOf({ ...inherited, warnings: ["Mine.", "Kept."] })).toEqual([
    { code: "uncoded-warning", message: "Mine." },
    { code: "kept", message: "Kept." },
  ]);
});

const TABLE = {
  draws: { type: "integer", label: "number of draws", min: 1 },
  share: { type: "number", label: "share", above: 0, below: 1 },
  kind: { type: "choice", label: "kind", choices: ["plain", "smooth"] },
  other: true,
};

test.each([
  [{ draws: 1.5 }, "The number of draws must be a whole number of 1 or more, not 1.5."],
  [{ draws: "2" }, 'The number of draws must be a whole number of 1 or more, not the text "2".'],
  [{ share: 1 }, "The share must be a number above 0 and below 1, not 1."],
  [{ share: Number.NaN }, "The share must be a number above 0 and below 1, not NaN."],
  [{ kind: "smoth" }, 'Unknown kind "smoth". Did you mean "smooth"?'],
  [{ drawz: 1 }, 'It has no option "drawz". Did you mean "draws"?'],
])("a table refuses %o, and names the option as data", (options, message) => {
  const [option] = Object.keys(options);
  expect(() => checkOptions(options, TABLE, "It")).toThrow(
    expect.objectContaining({ message, option, path: [option] }),
  );
});

test("a registry finds aliases, and refuses a name that is taken or a descriptor that is incomplete", () => {
  const part = { name: "one", aliases: ["uno"], label: "One", help: "The first.", create: () => 1 };
  const registry = new Registry("model", [part]);
  const register = (fields) => () => registry.register({ ...part, aliases: [], ...fields }, "create");
  expect(registry.get("uno")).toBe(part);
  expect(register({ name: "uno" })).toThrow(/belongs to another model/);
  expect(register({ name: "a:b" })).toThrow(/lower-case letters/);
  expect(register({ name: "two", create: undefined })).toThrow(/the function create/);
  expect(register({ name: "two", parameters: { n: { ...TABLE.draws, default: 0 } } })).toThrow(/default/);
  register({ name: "two" })();
  expect(registry.list().map(({ name }) => name)).toEqual(["one", "two"]);
  expect(() => registry.get("tow")).toThrow('Unknown model "tow". Did you mean "two"?');
});
