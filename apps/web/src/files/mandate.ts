import { InputError, isInputError, joinWords, type Mandate, printable } from "@riskbudget/core";
import type { Source } from "@riskbudget/io";
import { EXTENDED_MANDATE_FIELDS } from "@riskbudget/portfolios";
import { STRATEGY_FIELDS } from "@riskbudget/strategies";
import { BACKENDS } from "@riskbudget/strategies/backends";
import type { ChosenMandate } from "../settings/form.ts";
import { type Problem, problemOf } from "../work/protocol.ts";
import { checkReadable } from "../work/read-files.ts";

/** These say what a file is, and neither a mandate nor a strategy needs more. */
const HEADING = ["$schema", "version", "name", "description"];
const STRATEGY_ONLY = Object.keys(STRATEGY_FIELDS).filter((field) => !HEADING.includes(field));
const HEAD_BYTES = 8192;
/** A larger file is refused unread. */
const MOST_BYTES = 2 ** 24;
const ASIDES =
  /^[ \t]*(\/\/|```).*|"(\$schema|version|name|description)"\s*:\s*("(\\.|[^"\\])*"|[\d.]+)\s*,?/gm;
/** Vendors' records have a turnover too, but there it is a number or a column of them. */
const TURNOVER = String.raw`turnover"\s*:\s*\{\s*"(holdings|max)`;
/** An asset may be called "short", but its column holds numbers. */
const SHORT = String.raw`short"\s*:\s*\[\s*"[^"]*[a-z][^"]*`;
const PARTS = Object.keys(EXTENDED_MANDATE_FIELDS).map((part) =>
  part === "turnover" ? TURNOVER : part === "short" ? SHORT : part,
);
/** A list is a column of data, and simulated returns have a model too, followed by their assets. */
const FIELDS = String.raw`"(${STRATEGY_ONLY.join("|")})"\s*:(?!\s*\[|[^]*"assets"\s*:\s*\[)`;
const FIRST_PART = new RegExp(String.raw`^\s*\{\s*("(${PARTS.join("|")})"|${FIELDS}|\}\s*$)`, "i");

/** Or a strategy. JSON may hold data too, so there the first field decides. It is not parsed, since a faulty file is still one. */
export async function isMandate(file: File): Promise<boolean> {
  if (!/\.json$/i.test(file.name)) return /\.ya?ml$/i.test(file.name);
  // If it cannot be read, the reader of data says so.
  const head = await file
    .slice(0, HEAD_BYTES)
    .text()
    .catch(() => "");
  return FIRST_PART.test(head.replace(ASIDES, ""));
}

async function strategyFile(source: Source): Promise<ChosenMandate> {
  const { readStrategy } = await import("@riskbudget/strategies/file");
  const { strategy, placeOf } = await readStrategy(source);
  const { solver, mandate = {}, description } = strategy;
  const offered = BACKENDS.list().flatMap(({ name, nodeOnly }) => (nodeOnly ? [] : name));
  if (solver !== undefined && !offered.includes(solver))
    throw new InputError(
      "unknown-solver",
      `${placeOf(["solver"])}: the page has only the solvers ${joinWords(offered)}.`,
    );
  const file = {
    mandate: mandate as Mandate,
    description,
    placeOf: (path) => placeOf(["mandate", ...path]),
  } satisfies ChosenMandate["file"];
  return { name: source.name, kind: "strategy", file, strategy };
}

function refuseFactors({ mandate, placeOf }: NonNullable<ChosenMandate["file"]>): void {
  const field = ["factorBudgets", "factorImportance"].find((name) => Object.hasOwn(mandate, name));
  if (field === undefined) return;
  throw new InputError(
    "invalid-mandate",
    `${placeOf([field])}: ${field} needs a file of factors or loadings, which the page does not take. Use the command, or leave it out.`,
  );
}

/** A mandate or a strategy. An empty `encoding` is detected. */
export async function chooseMandate(
  files: readonly File[],
  kind?: ChosenMandate["kind"],
  encoding = "",
): Promise<ChosenMandate> {
  const chosen = await readChosen(files, kind, encoding || undefined);
  const asUtf8 = await files[0]
    .slice(0, MOST_BYTES)
    .text()
    .catch(() => "");
  if (!asUtf8.includes("\ufffd")) return chosen;
  return { ...chosen, legacy: { encoding, reread: (other) => chooseMandate(files, kind, other) } };
}

/** Unless its `kind` is known, a file is a strategy if it has a field that only strategies have. */
async function readChosen(
  files: readonly File[],
  kind: ChosenMandate["kind"] | undefined,
  encoding: string | undefined,
): Promise<ChosenMandate> {
  const name = joinWords(files.map((file) => file.name));
  if (files.length > 1)
    return { name, kind: "mandate", fault: `${printable(name)} are each a mandate or a strategy. Load one.` };
  try {
    const { readDocument, readMandate } = await import("@riskbudget/io/mandate");
    const source = { name, contents: files[0], encoding };
    await checkReadable(source);
    const { values } = await readDocument(source, {
      noun: kind ?? "mandate",
      code: "invalid-mandate",
      firstFields: "measure, budgets or maxWeight",
    });
    const fields = Object.keys(Object(values)).filter((field) => !HEADING.includes(field));
    kind ??=
      fields.length === 0 || fields.some((field) => STRATEGY_ONLY.includes(field)) ? "strategy" : "mandate";
    const chosen =
      kind === "strategy" ? await strategyFile(source) : { name, kind, file: await readMandate(source) };
    if (chosen.file) refuseFactors(chosen.file);
    return chosen;
  } catch (error) {
    // A file has fields, not controls.
    return {
      name,
      kind: kind ?? "mandate",
      fault: isInputError(error) && error.option !== "encoding" ? error.message : problemOf(error).message,
    };
  }
}

/** As in the command, a problem with a part that came from a file's mandate opens with its line. */
export function located(problem: Problem, mandate: ChosenMandate | undefined): Problem {
  const path = problem.path?.slice(problem.path.indexOf("mandate") + 1);
  const place = path && mandate?.file?.placeOf(path);
  return place === undefined ? problem : { ...problem, message: `${place}: ${problem.message}` };
}
