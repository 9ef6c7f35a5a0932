import { type RuleLevels, unknownRule } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import { suggestion } from "../../arguments.ts";

export const LEVELS = ["error", "warning", "info", "off"] as const;

export function ruleLevels(settings: readonly string[]): RuleLevels {
  const entries = settings.map((setting) => {
    const [, id, written = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!id) throw new JobError(`--rule takes ID=LEVEL, such as data/near-miss-key=off, not "${setting}"`);
    const unknown = unknownRule(id);
    if (unknown) throw new JobError(`--rule: ${unknown}`);
    const level = LEVELS.find((each) => each === (written === "warn" ? "warning" : written));
    if (level) return [id, level] as const;
    throw new JobError(`a rule's level is ${LEVELS.join(", ")}, not "${written}"${suggestion(written, LEVELS)}`);
  });
  return Object.fromEntries(entries);
}
