import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileSources, writeFileWhole } from "@riskbudget/io/node";
import { temporaryFile, temporaryFolder } from "@riskbudget/testing";
import { describe, expect, it } from "vitest";

describe("writing a file", () => {
  it("leaves the old one, and no draft, if the contents fail halfway", async () => {
    const path = temporaryFile("out.csv", "old");
    function* failing() {
      yield "new";
      throw new Error("halfway");
    }
    await expect(writeFileWhole(path, failing())).rejects.toThrow("halfway");
    expect(readFileSync(path, "utf8")).toBe("old");
    expect(readdirSync(dirname(path))).toEqual(["out.csv"]);
  });

  it("keeps a link a link, and a private file private", async () => {
    const path = temporaryFile("out.csv", "old");
    chmodSync(path, 0o600);
    symlinkSync("out.csv", `${path}.link`);
    await writeFileWhole(`${path}.link`, ["a", Buffer.from("b")]);
    expect(readFileSync(path, "utf8")).toBe("ab");
    expect(lstatSync(`${path}.link`).isSymbolicLink()).toBe(true);
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  it("never replaces an input, by any name", async () => {
    const input = temporaryFile("in.csv", "prices");
    symlinkSync(input, `${input}.soft`);
    linkSync(input, `${input}.hard`);
    for (const path of [input, `${dirname(input)}/./in.csv`, `${input}.soft`, `${input}.hard`]) {
      for (const given of [input, dirname(input)]) {
        await expect(writeFileWhole(path, "x", { inputs: [given] })).rejects.toMatchObject({
          code: "output-is-input",
        });
      }
    }
    expect(readFileSync(input, "utf8")).toBe("prices");
  });

  it("says why it cannot", async () => {
    const folder = temporaryFolder();
    await expect(writeFileWhole(folder, "x")).rejects.toThrow(/it is a folder/);
    await expect(writeFileWhole(join(folder, "no/out.csv"), "x")).rejects.toThrow(/folder does not exist/);
  });
});

describe("sources", () => {
  it("of a folder are its tables, without hidden and lock files", async () => {
    const folder = temporaryFolder();
    for (const name of ["B.csv.gz", "A.CSV", "._A.CSV", "~$C.xlsx", "README.md"])
      writeFileSync(join(folder, name), "");
    expect((await fileSources([folder])).map(({ name }) => name)).toEqual([
      join(folder, "A.CSV"),
      join(folder, "B.csv.gz"),
    ]);
  });

  it("are refused for a missing file, an empty folder and standard input twice", async () => {
    await expect(fileSources(["no-such.csv"])).rejects.toThrow(/"no-such.csv": there is no such file/);
    await expect(fileSources([temporaryFolder()])).rejects.toMatchObject({ code: "no-files" });
    await expect(fileSources(["-", "-"])).rejects.toThrow(/only once/);
  });
});
