import type { Contender } from "../grid/contender.ts";
import { byCuts } from "../grid/ours.ts";

export const contender: Contender = byCuts("rockafellar-uryasev", "simplex");
