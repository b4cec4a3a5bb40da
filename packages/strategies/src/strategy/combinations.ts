import { type InputError, inputError, joinWords, mention, type Phrase, phrase } from "@riskbudget/core";
import type { Feature, ObjectiveDescriptor } from "../objectives/objective.ts";
import { OBJECTIVE } from "../objectives/objectives.ts";
import { EXTENDED_FIELDS, extendedIn } from "./mandate-fields.ts";
import type { CheckedModel } from "./model.ts";
import { isMapping } from "./paths.ts";
import { DEFAULTS, RISK_FIELDS, SEARCH_FIELDS, type Strategy, type UncertaintySettings } from "./strategy.ts";

type Path = readonly string[];
type Need = Feature | "sampling";

const refusal = (path: Path, text: Phrase): InputError => inputError("invalid-option", text, { path });

/** What an objective must be able to do to honour the field at a path, if anything. */
function needOf([field, inner]: Path): Need | undefined {
  if (field === "mandate") return inner === "budgets" || inner === "groupBudgets" ? "budgets" : "constraints";
  if (field === "model") return "model";
  if (field === "uncertainty") return "sampling";
  if (Object.hasOwn(RISK_FIELDS, field) || inner === "riskAppetite") return "measure";
  return Object.hasOwn(SEARCH_FIELDS, field) || field === "algorithm" || field === "solver"
    ? "search"
    : undefined;
}

const can = ({ takes = [], samples = false }: ObjectiveDescriptor, need: Need | undefined): boolean =>
  need === undefined || (need === "sampling" ? samples : takes.includes(need));

/** Whether an objective can honour the field of a strategy at a path, such as ["mandate", "budgets"]. @internal */
export function honours(objective: ObjectiveDescriptor, path: Path): boolean {
  const extended = path[0] === "mandate" && EXTENDED_FIELDS.find((field) => field === path[1]);
  if (extended) return objective.extendedFields?.includes(extended) ?? false;
  // Groups serve budgets as well as constraints.
  return can(objective, needOf(path)) || (path[1] === "groups" && can(objective, "budgets"));
}

/** The path of each value that is given. A part's name comes after its settings, which say more. */
function givenPaths(strategy: Strategy): Path[] {
  return Object.entries(strategy).flatMap(([field, value]): Path[] => {
    if (value === undefined || value === false) return [];
    if (!isMapping(value)) return [[field]];
    const inner = Object.keys(value).filter((key) => key !== "name" && value[key] !== undefined);
    const isSection = field === "mandate" || field === "sizing";
    return [...inner.map((key) => [field, key]), ...(isSection ? [] : [[field]])];
  });
}

/** Refuses a setting that the objective cannot honour. `path` is that of the setting, or of one that needs the same. */
export function refuseUnless(
  objective: ObjectiveDescriptor,
  path: Path,
  option: string = path[path.length - 1],
): void {
  if (honours(objective, path)) return;
  const { name, label } = objective;
  if (needOf(path) === "budgets") {
    const text = phrase`The objective ${name} does not share out risk, so it takes no budgets. Leave out ${mention(option)}, or use risk budgeting, such as sdrp.`;
    throw refusal(path, text);
  }
  const others = OBJECTIVE.registry.list().filter((other) => honours(other, path));
  const users = joinWords(others.map((other) => other.label.toLowerCase()));
  throw refusal(
    path,
    phrase`${mention(option)} is for ${users}, and ${name} (${label.toLowerCase()}) has no use for it. Leave it out.`,
  );
}

export function checkFeatures(strategy: Strategy, objective: ObjectiveDescriptor): void {
  for (const path of givenPaths(strategy)) refuseUnless(objective, path);
}

/** Only plain risk budgeting has other algorithms than the cutting planes, and standard errors. */
export function checkSearch(strategy: Strategy, objective: ObjectiveDescriptor, algorithm: string): void {
  if (!objective.extendedFields) return;
  const [field] = extendedIn(strategy.mandate);
  const isBudgeting = objective.name === DEFAULTS.objective;
  if (isBudgeting && field === undefined) return;
  const subject = isBudgeting ? mention(field) : `the objective ${objective.name}`;
  if (algorithm !== DEFAULTS.algorithm) {
    const text = phrase`The algorithm ${algorithm} is for long-only risk budgeting among assets, and does not work with ${subject}. Leave out ${mention("algorithm")}.`;
    throw refusal(["algorithm"], text);
  }
  if (strategy.uncertainty === undefined) return;
  const option = strategy.uncertainty.precision === undefined ? "uncertainty" : "precision";
  throw refusal(
    ["uncertainty"],
    phrase`${mention(option)} is for long-only risk budgeting among assets, and does not work with ${subject}. Leave one of the two out.`,
  );
}

export function checkUncertainty(uncertainty: UncertaintySettings, { part }: CheckedModel): void {
  const { precision, maxScenarios, blockLength } = uncertainty;
  if (precision === undefined && maxScenarios !== undefined) {
    throw refusal(
      ["uncertainty", "maxScenarios"],
      phrase`${mention("maxScenarios")} is the cap for ${mention("precision")}. For a fixed number, ${mention("scenarios", undefined, "use")}.`,
    );
  }
  if (precision !== undefined && part.exhaustive) {
    throw refusal(
      ["uncertainty", "precision"],
      phrase`${mention("precision")} adds scenarios, and history has no more. Set ${mention("model")}, or ${mention("uncertainty", undefined, "use")} to see the noise in the history.`,
    );
  }
  if (blockLength !== undefined && !part.exhaustive) {
    throw refusal(
      ["uncertainty", "blockLength"],
      phrase`${mention("blockLength")} is for resampling history, but the model ${part.name} draws afresh. Leave it out.`,
    );
  }
}
