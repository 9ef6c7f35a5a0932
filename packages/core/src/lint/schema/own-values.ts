import type { Path, Value } from "@schemafit/syntax";
import { Judge } from "../../explain/diagnose/judge.ts";
import type { Mistake } from "../../explain/mistake.ts";
import { looksSecret } from "../../explain/wording/secrets.ts";
import { wordsFor } from "../../explain/wording/wording.ts";
import { repair } from "./change.ts";
import type { RuleReport } from "./rule.ts";
import { type Subschema, verdictOf } from "./subschema.ts";

/** Why a subschema rejects a value that is written in it. */
export function firstMistake({ node }: Subschema, value: Value): Mistake | undefined {
  return verdictOf(node, value) === false ? new Judge().mistakes([node], value)[0] : undefined;
}

/** The report on the value at `at`, in the words that a document with that value would get. */
export function reportOn({ raw, path }: Subschema, at: Path, mistake: Mistake, consequence: string): RuleReport {
  const isSecret = raw.writeOnly === true || raw.format === "password" || looksSecret(String(path.at(-1)));
  const place = [...at, ...mistake.path];
  const setting = {
    isSecret: (inner: Path) => isSecret || looksSecret(String(inner.at(-1))),
    schemasAt: () => [],
  };
  const { message, help } = wordsFor({ ...mistake, path: place, custom: undefined }, setting);
  const how = mistake.kind === "value" && !setting.isSecret(place) ? mistake.repair : undefined;
  return {
    at: place,
    isOfValue: mistake.kind === "value",
    message: `${consequence}: ${message}`,
    help: how ? help : "change the value, or let the schema allow it",
    fix: how && [repair(place, how)],
  };
}
