import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { NumberReader, roughNumber } from "../../src/cells/number.ts";
import { expectClean, lines, RETURNS, read, refusal, table, valuesOf } from "../support.ts";

const losses = async (text: string, options = {}) =>
  valuesOf((await read(text, { input: "losses", ...options })).scenarios).map((value) => 0 - value);

describe("a number", () => {
  it.each([
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1 234,5", 1234.5],
    ["1\u202f234\u00a0567", 1234567],
    ["1'234.5", 1234.5],
    ["12,34,567.5", 1234567.5],
    ["$12.5", 12.5],
    ["-$12.5", -12.5],
    ["$-12.5", -12.5],
    ["($1,200.50)", -1200.5],
    ["$ (12.5)", -12.5],
    ["(1.5%)", -1.5],
    ["(1.5)%", -1.5],
    ["12,5 €", 12.5],
    ["R$ 12,5", 12.5],
    ["CHF 12.5", 12.5],
    ["−1.5", -1.5],
    ["1.5-", -1.5],
    ["+.5", 0.5],
    ["  5.  ", 5],
    ["1,5E-3", 0.0015],
    ["１２．５", 12.5],
    ["1e−2", 0.01],
  ])("%s is %d", (text, value) => expect(roughNumber(text)).toBe(value));

  it.each([
    "",
    "-",
    ".",
    "e5",
    "1e",
    "1e+",
    "0x10",
    "1_000",
    "1.2.3",
    "1,23,4",
    "1 2",
    "--1",
    "(-1)",
    "(1",
    "1-2",
    "3.31B",
    "5 DOG",
    "$5%",
    "10²",
    "Infinity",
    "1,234,5",
  ])("%j is none", (text) => expect(roughNumber(text)).toBeNaN());

  it("is rounded exactly as JavaScript rounds it", () => {
    const digits = fc.stringMatching(/^[0-9]{14,21}$/);
    const written = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
      fc
        .tuple(digits, fc.nat(21), fc.integer({ min: -8, max: 8 }))
        .map(([text, at, power]) => `${text.slice(0, at)}.${text.slice(at)}e${power}`),
      // Halfway between two doubles, and just beside.
      fc
        .tuple(fc.bigInt(2n ** 52n, 2n ** 53n), fc.constantFrom(".5", ".499", ".501"))
        .map((parts) => parts.join("")),
    );
    fc.assert(
      fc.property(written, (text) => Object.is(roughNumber(text), Number(text))),
      { numRuns: 20_000 },
    );
  });

  it("is never made of anything but the digits of its text", () => {
    const reader = new NumberReader();
    const text = fc.string({ unit: fc.constantFrom(..."0112.,,' ()-+%$x"), maxLength: 9 });
    const figures = (written: string) => written.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
    fc.assert(
      fc.property(text, (cell) => !reader.read(cell) || figures(String(reader.value)) === figures(cell)),
      { numRuns: 20_000 },
    );
  });
});

describe("the decimal mark", () => {
  it("is decided for a whole column, however late the proof comes", async () => {
    const doubtful = new Array(5000).fill("1.234");
    expect(
      new Set(
        await losses(
          lines(
            "A;",
            doubtful.map((cell) => `${cell};`),
            "1.234,0;",
          ),
        ),
      ),
    ).toEqual(new Set([1234]));
    expect(new Set(await losses(lines("A", doubtful, "1.2340")))).toEqual(new Set([1.234]));
  });

  it("is taken from the other columns where one shows none", async () => {
    expect(await losses("A;B\n1.234;0,5\n998;1,5\n")).toEqual([1234, 0.5, 998, 1.5]);
    expect(await losses("A;B\n1,234;0,5\n998;1,5\n")).toEqual([1.234, 0.5, 998, 1.5]);
    expect(await losses('A,B\n"1,234",0.5\n998,1.5\n')).toEqual([1234, 0.5, 998, 1.5]);
  });

  it("is a point in a plain file with commas", async () => {
    expect(await losses("A,B\n1.234,4\n4,2.125\n")).toEqual([1.234, 4, 4, 2.125]);
  });

  it("is asked for where the result depends on it", async () => {
    const text = "Date;A\n2024-01-02;998\n2024-01-03;1.002\n";
    expect(await refusal(text)).toMatch(/line 3, column 2.*1.002 or 1002.*--decimal/);
    expect(valuesOf((await read(text, { decimal: "comma" })).scenarios)).toEqual([1002 / 998 - 1]);
    expect(await refusal("A;B\n1,234;5\n2,345;6\n", { input: "losses" })).toMatch(/--decimal/);
    expect(await refusal("48,25\n47,44\n")).toMatch(/one number or two.*--decimal/);
    expect(await losses("48,25\n47,44\n", { decimal: "point" })).toEqual([48, 25, 47, 44]);
  });

  it("is not asked for where every price would change alike", async () => {
    expect(valuesOf((await read("Date;A\n2024-01-02;1.250\n2024-01-03;1.500\n")).scenarios)[0]).toBeCloseTo(
      0.2,
      14,
    );
  });

  it("may be a comma in a file of one column", async () => {
    expect(await losses("A\n48,25\n-7,5\n")).toEqual([48.25, -7.5]);
    expect(await losses("A,B\n48,25\n-7,5\n")).toEqual([48, 25, -7, 5]);
  });

  it("must not change within a column, or go against --decimal", async () => {
    expect(await refusal("A;B\n1.5;1\n2,5;1\n")).toMatch(
      /line 3.*"2,5" needs a decimal comma, but "1.5" above/,
    );
    expect(await refusal("A;B\n1.5;1\n2.5;1\n", { decimal: "comma" })).toMatch(/line 2.*--decimal comma/);
  });
});

describe("signs", () => {
  const percentages = lines(
    "ALFA,BETA,GAMA",
    RETURNS.map((row) => row.map((value) => `${100 * value}%`).join()),
  );

  it.each(["returns", "percent-returns"])("percent signs divide by 100 once under %s", async (input) => {
    expect((await expectClean(percentages, { input })).warnings).toEqual([]);
  });

  it("currency signs and thousands separators change nothing", async () => {
    const money = (price: string) => `${price.replace(".", ",").replace(/^(\d)(\d{3})/, "$1.$2")} €`;
    await expectClean(
      table("Date;ALFA;BETA;GAMA", ({ date, prices }) => [date, ...prices.map(money)].join(";")),
    );
  });

  it("two units in one column are refused", async () => {
    expect(await refusal("A,B\n1.5%,1\n0,1\n1.5,1\n", { input: "returns" })).toMatch(/line 4.*no sign.*"%"/);
    expect(await refusal("A,B\n$1.5,1\n1.6,1\n€1.5,1\n")).toMatch(/line 4.*"€".*"\$"/);
  });
});
