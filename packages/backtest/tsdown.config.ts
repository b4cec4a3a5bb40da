import { library } from "../../tooling/tsdown.ts";

export default library([], {
  entry: ["src/index.ts", "src/node/index.ts", "src/node/worker.ts"],
  unbundle: true,
});
