import { inOneFile, library } from "../../tooling/tsdown.ts";

// All that a plain solve loads.
const SOLVE = /src[\\/](program|commands[\\/](solve|example)[\\/]run)\.ts$/;

export default library([], { dts: false, ...inOneFile(SOLVE) });
