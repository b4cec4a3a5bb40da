import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { format } from "node:util";
import type { SourceFile } from "typescript";
import { vi } from "vitest";
import { repositoryRoot, temporaryFolder } from "./command.ts";

/** A page's `ts` blocks as one module. Every other line is blank, so errors carry the page's line numbers. */
function exampleIn(page: string): string {
  let inside = false;
  const lines = page.split(/\r?\n/).map((line) => {
    if (!line.startsWith("```")) return inside ? line : "";
    inside = line.trim() === "```ts";
    return "";
  });
  return lines.join("\n");
}

/** Most of a check goes on reading the standard declarations, so they are read once. */
const parsed = new Map<string, SourceFile | undefined>();

async function typeErrors(file: string, page: string): Promise<string[]> {
  const { default: ts } = await import("typescript");
  const { config } = ts.readConfigFile(join(repositoryRoot, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, repositoryRoot);
  const typeRoots = [join(repositoryRoot, "node_modules/@types")];
  const settings = { ...options, typeRoots, declaration: false, isolatedDeclarations: false };
  const host = ts.createCompilerHost(settings);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([file], settings, host);
  const source = program.getSourceFile(file);
  return ts.getPreEmitDiagnostics(program, source).map(({ start = 0, messageText }) => {
    const line = (source?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    return `${page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

export interface DocExample {
  readonly exports: Record<string, unknown>;
  /** What it wrote with `console.log`, a call to an entry. */
  readonly printed: string[];
}

/**
 * Type-checks the `ts` blocks of a Markdown page, as one module, and runs them against the sources. A block fenced as
 * `typescript` is left out. `page` is relative to the repository; outside packages that the example imports are
 * those installed for the folder `dependenciesOf`.
 */
export async function runDocExample(page: string, dependenciesOf = "."): Promise<DocExample> {
  const example = exampleIn(readFileSync(resolve(repositoryRoot, page), "utf8"));
  if (example.trim() === "") throw new Error(`${page} has no ts block.`);
  const folder = temporaryFolder();
  symlinkSync(join(repositoryRoot, dependenciesOf, "node_modules"), join(folder, "node_modules"), "junction");
  const file = join(folder, "example.mts");
  writeFileSync(file, example);
  const errors = await typeErrors(file, page);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const printed: string[] = [];
  const log = vi.spyOn(console, "log").mockImplementation((...parts) => printed.push(format(...parts)));
  try {
    return { exports: await import(file), printed };
  } finally {
    log.mockRestore();
  }
}
