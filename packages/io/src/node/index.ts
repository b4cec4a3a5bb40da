export { checkOutputs, type PlannedOutput } from "./check-outputs.ts";
export { fileError } from "./file-error.ts";
export { fileSources } from "./file-sources.ts";
export { type StreamOptions, streamableBytes, streamScenarios } from "./stream/stream-scenarios.ts";
export { checkOutputPath, type FileContents, type WriteOptions, writeFileWhole } from "./write-file.ts";
