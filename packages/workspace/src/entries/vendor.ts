// Copying schemas into a project.
export { type Change, planVendoring } from "../vendor/plan.ts";
export { writePlan } from "../vendor/write-plan.ts";
