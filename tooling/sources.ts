import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** The parsed TypeScript files under a workspace's src/, in order of name. Each `fileName` is an absolute path. */
export function sourcesOf(folder: string): ts.SourceFile[] {
  return readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.tsx?$/.test(name))
    .sort()
    .map((name) => join(folder, "src", name))
    .map((path) => ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest));
}

/** A node and all the nodes within it. */
export function nodesOf(top: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(top);
  return nodes;
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
  return undefined;
}

/** What a file imports or re-exports, as written. Type-only and dynamic imports count. */
export function importsOf(source: ts.SourceFile): string[] {
  return nodesOf(source)
    .map(specifierOf)
    .flatMap((specifier) => (specifier && ts.isStringLiteralLike(specifier) ? [specifier.text] : []));
}
