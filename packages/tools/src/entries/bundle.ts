// Joining a schema and its references into one file.
export { bundleSchema } from "../bundle/bundle.ts";
