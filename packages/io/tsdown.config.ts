import { library } from "../../tooling/tsdown.ts";

// Every reading needs the same fifty modules, which load far faster as one. The formats stay apart.
export default library(["node"], { unbundle: false });
