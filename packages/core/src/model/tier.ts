export const TIERS = ["evaluator", "ajv", "skim"] as const;
/** Forces a way of validating, whatever the volume; they all give the same results. */
export type Tier = (typeof TIERS)[number];
