// Joining a schema and its references into one file.
export { type Bundle, bundleSchema } from "../bundle/bundle.ts";
