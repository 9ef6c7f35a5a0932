// Inferring a schema from samples.
export { type FieldSummary, fieldsOf } from "../infer/fields.ts";
export { Samples, sampleOf } from "../infer/samples.ts";
export { toSchema } from "../infer/to-schema.ts";
