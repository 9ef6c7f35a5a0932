export const DIALECT_NAMES = ["draft4", "draft6", "draft7", "2019-09", "2020-12"] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];
