export { CHECKPOINT_CONTENTS, type CheckpointOptions, checkpointed } from "./checkpoint.ts";
export { type ThreadOptions, threads } from "./threads.ts";
