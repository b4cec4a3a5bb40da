import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { measureNames } from "@riskbudget/measures";
import { modelNames } from "@riskbudget/models";
import { parseStrategy } from "@riskbudget/portfolios";
import { OBJECTIVE, STRATEGY_FIELDS, strategySettings } from "@riskbudget/strategies";
import { ENVIRONMENT } from "../../apps/cli/src/environment.ts";
import { EXIT_BAD_INPUT, EXIT_BY_STATUS, EXIT_FAULT } from "../../apps/cli/src/exit-codes.ts";
import { createProgram } from "../../apps/cli/src/program.ts";
import { apiPages } from "./api-pages.ts";
import { commandOutline } from "./command-outline.ts";
import { commandPage } from "./command-page.ts";
import { schemaOutline } from "./json-outline.ts";
import { Library } from "./library.ts";
import { libraryOutlines } from "./library-outline.ts";
import { type Item, item } from "./outline.ts";
import { outputOutline } from "./output-outline.ts";
import { partsPage } from "./part-pages.ts";
import { API_FOLDER, type Surface } from "./record.ts";
import { strategySchema } from "./strategy-schema.ts";

const MANDATE_SCHEMA = "packages/io/mandate.schema.json";

const list = (title: string, texts: Iterable<string>): Item =>
  item(
    title,
    Array.from(texts, (text) => item(text)),
  );

function exitCodes(): string[] {
  const codes = { ...EXIT_BY_STATUS, "bad input": EXIT_BAD_INPUT, fault: EXIT_FAULT };
  return Object.entries(codes).map(([outcome, code]) => `${outcome}: ${code}`);
}

function strategies(): string[] {
  const names = ["ew", "gmv", "msr", "mmv", "mmv:2", "sdrp", "grp95", "rpa95", "rpb95", "historical/es:0.95"];
  return names.map((name) => `${name}: ${JSON.stringify(parseStrategy(name))}`);
}

/** What a stored strategy may say, and what it means by saying nothing. */
function strategyFields(): Set<string> {
  const settings = Object.values(strategySettings()).flat();
  const withDefaults = settings.map(({ path, parameter }) =>
    parameter.default === undefined ? path.join(".") : `${path.join(".")}, default ${parameter.default}`,
  );
  return new Set([...Object.keys(STRATEGY_FIELDS), ...withDefaults]);
}

/** The codes that the libraries write out where they make an error or a warning, or note a flaw for one. */
function errorCodes(root: string, { packages }: Library): Set<string> {
  const sources = packages.flatMap(({ folder }) => {
    const source = join(root, "packages", folder, "src");
    return readdirSync(source, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => readFileSync(join(source, name), "utf8"));
  });
  return new Set(
    Array.from(
      sources.join().matchAll(/(?:\b(?:[iI]nputError|warning|failure)\(\s*|\bcode: )"([a-z-]+)"/g),
      (match) => match[1],
    ),
  );
}

/** All that this repository promises its users. The command must have been built. */
export function readSurface(root: string): Surface {
  const library = new Library(root);
  const { pages, faults } = apiPages(library);
  const program = createProgram();
  return {
    outlines: new Map([
      ...libraryOutlines(library),
      [
        "command",
        [
          commandOutline(program),
          list("exit codes", exitCodes()),
          list("environment", Object.keys(ENVIRONMENT)),
        ],
      ],
      ["command-json", outputOutline(root)],
      ["mandate-schema", schemaOutline(JSON.parse(readFileSync(join(root, MANDATE_SCHEMA), "utf8")))],
      [
        "names",
        [
          list("measures", measureNames()),
          list("models", modelNames()),
          list("strategies", strategies()),
          list(
            "objectives",
            OBJECTIVE.registry.list().flatMap(({ name, aliases = [] }) => [name, ...aliases]),
          ),
          list("strategy fields", strategyFields()),
          list("error codes", errorCodes(root, library)),
        ],
      ],
    ]),
    pages: new Map([
      ...Array.from(pages, ([name, text]): [string, string] => [`${API_FOLDER}/${name}`, text]),
      ["docs/command.md", commandPage(program)],
      ["docs/parts.md", partsPage()],
      ["packages/strategies/strategy.schema.json", strategySchema()],
    ]),
    faults,
  };
}
