import { runDocExample, temporaryFile } from "@riskbudget/testing";
import { expect, test } from "vitest";

const page = (...blocks: string[]) =>
  temporaryFile("page.md", blocks.map((block) => `Some prose.\n\`\`\`${block}\n\`\`\`\n`).join(""));

test("a page's ts blocks run as one module, and other blocks are left out", async () => {
  const { exports, printed } = await runDocExample(
    page(
      "ts\nconst two: number = 2;",
      "sh\nnpm test",
      'ts\nexport const four = two * two;\nconsole.log("got", four);',
    ),
  );
  expect(exports.four).toBe(4);
  expect(printed).toEqual(["got 4"]);
});

test("a type error is reported at its line of the page", async () => {
  await expect(runDocExample(page('ts\nexport const two: number = "2";'))).rejects.toThrow(
    /page\.md:3: Type 'string'/,
  );
});

test("a page without an example is refused", async () => {
  await expect(runDocExample(page("sh\nnpm test"))).rejects.toThrow(/has no ts block/);
});
