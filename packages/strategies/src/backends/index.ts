export type { BackendDescriptor } from "./backend.ts";
export { BACKENDS, loadBackend, registerBackend } from "./load.ts";
