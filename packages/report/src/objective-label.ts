import { OBJECTIVE } from "@riskbudget/strategies";

/** As in "Minimum variance". An objective that another program registered goes by its name. */
export const objectiveLabel = (name: string): string => OBJECTIVE.registry.find(name)?.label ?? name;
