import { own, type Value } from "@schemafit/syntax";
import type { SchemaNode } from "../../schema/node.ts";
import type { Mistake } from "../mistake.ts";

/** Reads `errorMessage` as VS Code (a string) and ajv-errors (a string, or an object by keyword) write it. */
function messageFor(mistake: Mistake, node: SchemaNode): Value | undefined {
  const given = node.annotation("errorMessage");
  const [step, deeper] = mistake.path;
  const isOwn = mistake.schema === node;
  if (step !== undefined && !isOwn) {
    return deeper === undefined ? own(own(given, typeof step === "number" ? "items" : "properties"), step) : undefined;
  }
  const forPattern = isOwn && mistake.keyword === "pattern" ? node.annotation("patternErrorMessage") : undefined;
  if (forPattern !== undefined || typeof given === "string") return forPattern ?? given;
  const byKeyword = isOwn ? own(given, mistake.keyword) : (own(given, "anyOf") ?? own(given, "oneOf"));
  const byKey = mistake.kind === "missing" ? own(byKeyword, mistake.options[0]?.[0] ?? "") : undefined;
  return byKey ?? (typeof byKeyword === "string" ? byKeyword : own(given, "_"));
}

/** Gives each mistake the message that the innermost of the failed subschemas has for it. */
export function withCustomMessages(mistakes: readonly Mistake[], failed: ReadonlySet<SchemaNode>): readonly Mistake[] {
  const speakers = [...failed]
    .filter((node) => node.annotation("errorMessage") ?? node.annotation("patternErrorMessage"))
    .reverse();
  if (speakers.length === 0) return mistakes;
  return mistakes.map((mistake) => {
    const custom = speakers.map((node) => messageFor(mistake, node)).find((text) => typeof text === "string");
    return mistake.custom === undefined && typeof custom === "string" ? { ...mistake, custom } : mistake;
  });
}
