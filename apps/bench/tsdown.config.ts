import { library } from "../../tooling/tsdown.ts";

// Every source file is an entry, so that a suite can start one of them in a process of its own.
export default library([], { entry: ["src/**/*.ts"], dts: false, unbundle: true });
