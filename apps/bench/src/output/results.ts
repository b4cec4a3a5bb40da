import type { Finding } from "../finding.ts";
import type { Plan } from "../grid/plan.ts";
import type { CellResult } from "../grid/standings.ts";
import type { Machine } from "./machine.ts";

/** What the JSON file holds. */
export interface Results {
  /** False in the file of a run that is under way, or that was interrupted. */
  complete: boolean;
  readonly command: string;
  readonly date: string;
  readonly machine: Machine;
  /** The grid's, if it ran. */
  readonly plan?: Plan;
  readonly versions: Record<string, string>;
  readonly notices: string[];
  readonly findings: (Finding & { readonly suite: string })[];
  readonly cells: CellResult[];
}
