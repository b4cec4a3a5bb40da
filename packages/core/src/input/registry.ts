import type { Descriptor } from "../contracts/descriptor.ts";
import type { Parameter } from "../contracts/parameter.ts";
import { inputError } from "../messages/diagnostics.ts";
import { InputError } from "../messages/errors.ts";
import { nearest, suggestion } from "../messages/suggest.ts";
import { quote, show } from "../messages/text.ts";
import { allows, wantedBy } from "./parameters.ts";

const NAME = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;
const TYPES: readonly Parameter["type"][] = ["number", "integer", "level", "choice", "boolean", "text"];

const namesOf = ({ name, aliases = [] }: Descriptor): string[] => [name, ...aliases];

/** The parts of one kind, by name: those that are built in, and then those that the program has registered. @internal */
export class Registry<Part extends Descriptor> {
  readonly #kind: string;
  readonly #builtIn: readonly Part[];
  readonly #registered: Part[] = [];

  /** `kind` is the noun in messages, such as "model". */
  constructor(kind: string, builtIn: readonly Part[]) {
    this.#kind = kind;
    this.#builtIn = builtIn;
  }

  list(): Part[] {
    return [...this.#builtIn, ...this.#registered];
  }

  /** The part with this name or alias, if there is one. */
  find(name: string): Part | undefined {
    return this.list().find((part) => namesOf(part).includes(name));
  }

  /** The part whose name or alias a text is most likely a slip for, if any is close. */
  nearest(typed: string): Part | undefined {
    const name = nearest(typed, this.list().flatMap(namesOf));
    return name === undefined ? undefined : this.find(name);
  }

  /** The part with this name or alias. Any other is refused, with the nearest that there is. */
  get(name: string): Part {
    const part = this.find(name);
    if (part) return part;
    const typed = String(name);
    const names = this.list().map((known) => known.name);
    const message = `Unknown ${this.#kind} ${quote(typed)}. ${suggestion(this.nearest(typed)?.name ?? typed, names)}`;
    throw inputError(`unknown-${this.#kind}`, message, { option: this.#kind });
  }

  /** Whether the program added it, so that other threads and machines do not know it. */
  isRegistered(part: Part): boolean {
    return this.#registered.includes(part);
  }

  /** Adds a part, whose function is called `method`. A name keeps its meaning, so one that is taken is refused. */
  register(part: Part, method: keyof Part & string): void {
    if (this.#registered.includes(part)) return;
    const fault = faultOf(part, method);
    if (fault) throw new InputError("invalid-descriptor", `To be registered, the ${this.#kind} ${fault}.`);
    const taken = namesOf(part).find((name) => this.find(name));
    if (taken !== undefined) {
      throw new InputError(
        "duplicate-name",
        `The name ${quote(taken)} belongs to another ${this.#kind}. Choose a different one.`,
      );
    }
    this.#registered.push(part);
  }
}

function faultOf<Part extends Descriptor>(part: Part, method: keyof Part & string): string | undefined {
  if (typeof part?.[method] !== "function") return `needs a descriptor with the function ${method}`;
  if (!Array.isArray(part.aliases ?? [])) return "needs its aliases as an array";
  for (const name of namesOf(part)) {
    if (typeof name !== "string" || !NAME.test(name))
      return `needs a name of lower-case letters, digits and hyphens, not ${show(name)}`;
  }
  if (typeof part.label !== "string" || typeof part.help !== "string") return "needs a label and a help text";
  for (const [name, parameter] of Object.entries(part.parameters ?? {})) {
    if (!TYPES.includes(parameter?.type) || typeof parameter.label !== "string")
      return `needs a label for its parameter ${quote(name)}, and a type among ${TYPES.join(", ")}`;
    if (parameter.default !== undefined && !allows(parameter, parameter.default))
      return `needs ${wantedBy(parameter)} as the default of its parameter ${quote(name)}`;
  }
  return undefined;
}
