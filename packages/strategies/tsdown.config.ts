import { inOneFile, library } from "../../tooling/tsdown.ts";

export default library(["backends", "file"], inOneFile(/src[\\/]allocation[\\/]allocate\.ts$/));
