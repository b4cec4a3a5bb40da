import { inOneFile, library } from "../../tooling/tsdown.ts";

export default library(["mandate", "node"], inOneFile(/src[\\/]read-scenarios\.ts$/));
