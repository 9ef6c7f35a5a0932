import { type Path, parsePointer } from "@schemafit/syntax";
import type { Diagnostic } from "./diagnostic.ts";
import { keywordsWith } from "./keywords.ts";

/** A problem as far as it is known before it has a place and words. */
export interface Remark {
  readonly rule: string;
  /** Its indexes need not be the true ones. */
  readonly path: Path;
  /** Present where `needsMessage` says so. */
  readonly message?: string;
}

const NAMES_A_KEY = new Set(keywordsWith("requiresKeys", true).map((name) => `schema/${name}`));
const OF_A_FIELD = /^schema\/|^data\/(?:near-miss|misplaced)-key$/;

/** Whether the rule and the field alone do not tell one mistake from another. */
export const needsMessage = (rule: string): boolean => NAMES_A_KEY.has(rule) || !OF_A_FIELD.test(rule);

/** The same for one mistake in several records. */
export function repeatKey({ rule, path, message }: Remark): string {
  let key = rule;
  for (const step of path) key += typeof step === "number" || /^\d+$/.test(step) ? "/0" : `/${step}`;
  return message === undefined ? key : `${key} ${message.replace(/\[\d+\]|\bline \d+| \(likewise in .*/g, "")}`;
}

export const repeatKeyOf = ({ rule, pointer = "", message }: Diagnostic): string =>
  repeatKey({ rule, path: parsePointer(pointer), message: needsMessage(rule) ? message : undefined });
