export { fileSources } from "./file-sources.ts";
export { checkOutputPath, type FileContents, type WriteOptions, writeFileWhole } from "./write-file.ts";
