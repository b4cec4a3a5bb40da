export { checkOutputPath, type FileContents, type WriteOptions, writeFileWhole } from "./write-file.ts";
