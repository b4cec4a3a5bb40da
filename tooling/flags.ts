import { relative } from "node:path";
import ts from "typescript";
import { isBelow } from "./layers.ts";
import { workspaces } from "./scripts/workspace.mjs";
import { nodesOf, sourcesOf } from "./sources.ts";

/** Node's own flags mean the same in every app, so a library may name them. */
const NODE_FLAGS = ["--expose-gc", "--max-old-space-size"];

/** In a literal as it is written: a flag, or two hyphens before a template's substitution. */
const FLAG = /(?<![\w-])--(?:[a-z][a-z\d-]*|(?=\$\{))/g;

function flagsIn(source: ts.SourceFile): { flag: string; line: number }[] {
  return nodesOf(source)
    .filter((node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
    .flatMap((node) => {
      const line = source.getLineAndCharacterOfPosition(node.getStart(source)).line + 1;
      // An escape such as \n would otherwise pass for the end of a word.
      const text = node.getText(source).replaceAll(/\\./g, " ");
      return (text.match(FLAG) ?? []).map((flag) => ({ flag, line }));
    })
    .filter(({ flag }) => !NODE_FLAGS.includes(flag));
}

/** Every flag in a string or a template of a package below `report`. Those name options with `mention` instead. */
export function flagFaults(root: string): string[] {
  return workspaces(root)
    .filter(({ path }) => isBelow(path, "packages/report"))
    .flatMap(({ folder }) => sourcesOf(folder))
    .flatMap((source) =>
      flagsIn(source).map(
        ({ flag, line }) => `${relative(root, source.fileName)}:${line} names the flag ${flag}`,
      ),
    );
}
