// Run in a process of its own by the suite `large`: prints the peak resident memory of one solve over its matrix's size.
import { paperScenarios } from "@riskbudget/models";
import { expectedShortfall, riskBudget } from "@riskbudget/portfolios";
import { proven } from "./proven.ts";

const [assets, count] = process.argv.slice(2).map(Number);
const scenarios = paperScenarios({ assets, scenarios: count, seed: 1 });
proven(riskBudget({ scenarios, measure: expectedShortfall(0.95), tolerance: 1e-6 }));
console.log((1024 * process.resourceUsage().maxRSS) / (8 * assets * count));
