export { createDocument } from "./document.ts";
