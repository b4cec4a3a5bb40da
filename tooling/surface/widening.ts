import ts from "typescript";

/** A parameter or a property, split before its type. The rest may end in a default. */
const TYPED_LINE = /^((?:required|optional) (?:parameter \d+(?:\.{3})?|(?:readonly )?\w+)): (.+)$/;

/** Whether a parameter's or a property's line keeps every case of its type, and differs in nothing but that type. */
export function widens(before: string, after: string): boolean {
  const [old, wider] = [before, after].map(parsed);
  if (!old || !wider) return false;
  return old.head === wider.head && old.initial === wider.initial && keepsCases(old.type, wider.type);
}

function parsed(line: string): { head: string; type: ts.TypeNode; initial?: string } | undefined {
  const [, head, rest] = TYPED_LINE.exec(line) ?? [];
  if (head === undefined) return undefined;
  // A type from another package, such as cutting-plane.Progress, parses only without the hyphen.
  const source = `let value: ${rest.replace(/[\w-]+(?=\.\w)/g, (home) => home.replaceAll("-", "$"))}`;
  const { statements } = ts.createSourceFile("line.ts", source, ts.ScriptTarget.Latest, true);
  const [statement] = statements;
  if (statements.length > 1 || !ts.isVariableStatement(statement)) return undefined;
  const [{ type, initializer }] = statement.declarationList.declarations;
  return type && { head, type, initial: initializer?.getText() };
}

function keepsCases(before: ts.TypeNode, after: ts.TypeNode): boolean {
  return casesOf(before).every((old) =>
    casesOf(after).some((kept) => {
      const [element, wider] = [old, kept].map(readonlyElement);
      return element && wider ? keepsCases(element, wider) : old.getText() === kept.getText();
    }),
  );
}

function casesOf(type: ts.TypeNode): ts.TypeNode[] {
  if (ts.isParenthesizedTypeNode(type)) return casesOf(type.type);
  return ts.isUnionTypeNode(type) ? type.types.flatMap(casesOf) : [type];
}

/** The T of `readonly T[]`. An array that can be written to might be handed a case that its owner does not expect. */
function readonlyElement(type: ts.TypeNode): ts.TypeNode | undefined {
  const isReadonly = ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.ReadonlyKeyword;
  return isReadonly && ts.isArrayTypeNode(type.type) ? type.type.elementType : undefined;
}
