import type { Path } from "@schemafit/syntax";
import { listedValues } from "../../evaluate/applicable.ts";
import { settingFor } from "../../explain/wording/secrets.ts";
import type { Setting } from "../../explain/wording/wording.ts";
import type { Schema } from "../../schema/schema.ts";
import type { Suspect } from "./suspects.ts";

/** Where a schema gives a type or lists values, it has the last word: the value is right, or already an error. */
export const isTyped = (setting: Setting, path: Path): boolean =>
  setting.schemasAt(path).some((node) => node.get("type") !== undefined || listedValues(node) !== undefined);

export const isDeclared = (setting: Setting, owner: Path, key: string): boolean =>
  setting.schemasAt(owner).some((node) => node.property(key) !== undefined);

/** Whether the schema says that a suspect is as it should be. May throw `Pending`. */
export function isAllowedBySchema(schema: Schema | undefined, { rule, twin }: Suspect, path: Path): boolean {
  if (!schema) return false;
  const setting = settingFor(schema.root);
  if (rule !== "data/key-case" && rule !== "data/invisible-character") return isTyped(setting, path);
  return [String(path.at(-1)), twin ?? []].flat().every((key) => isDeclared(setting, path.slice(0, -1), key));
}
