export { fileSources } from "./file-sources.ts";
export { type StreamOptions, streamableBytes, streamScenarios } from "./stream/stream-scenarios.ts";
export { checkOutputPath, type FileContents, type WriteOptions, writeFileWhole } from "./write-file.ts";
