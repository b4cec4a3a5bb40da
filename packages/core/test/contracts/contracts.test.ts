import { readdirSync } from "node:fs";
import { expect, test } from "vitest";

const folder = new URL("../../src/contracts/", import.meta.url);

test.each(readdirSync(folder))("%s exports nothing but types", async (name) => {
  expect(Object.keys(await import(new URL(name, folder).href))).toEqual([]);
});
