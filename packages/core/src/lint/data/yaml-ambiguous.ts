import { plainValue, yaml11Reading } from "@schemafit/syntax";
import { describe, shorten } from "../../explain/phrases.ts";
import type { KindName } from "../../model/kind.ts";
import { isDeclared, isTyped } from "./allowed-by-schema.ts";
import { wordsOfKey } from "./key-words.ts";
import type { BareScalar, TextRule } from "./rule.ts";

const NAMES_TEXT = /^(?:countr(?:y|ies)|lang|languages?|locales?|regions?|codes?|name|label|title|text|answers?)$/;
const NAMES_OCTAL = /^(?:modes?|chmod|umask|perms?|permissions?|mask)$/;

/** Go's readers take `22:22` for text. */
const READ_BY_GO: readonly (KindName | undefined)[] = ["kubernetes", "helm-values", "compose"];

const isText = (item: string): boolean =>
  /^["'A-Za-z]/.test(item) && !yaml11Reading(item) && !/^(?:true|false|null)$/i.test(item);

/** Whether the author meant the characters, and not the boolean or number that YAML 1.1 makes of them. */
function isMeantAsText({ written, path, isKey, neighbours, isAmongChoices }: BareScalar, kind: string): boolean {
  if (isKey || kind === "sexagesimal") return true;
  const words = wordsOfKey(path);
  if (kind === "octal") return !words.some((word) => NAMES_OCTAL.test(word)) && !/^0[0-7]{3}$/.test(written);
  if (kind !== "boolean") return false;
  // `unique_name: yes` is a switch, so a longer key counts only for Norway's code.
  if (NAMES_TEXT.test(words.at(-1) ?? "") && (words.length === 1 || written === "NO")) return true;
  const items = neighbours();
  return isAmongChoices() || items.some(isText) || /^(?:yes,no|no,yes)$/i.test(items.join());
}

export const yamlAmbiguous: TextRule = {
  id: "data/yaml-ambiguous",
  severity: "warning",
  summary: "A scalar that is meant as text, such as the country `NO`, is a boolean or a number in YAML 1.1.",
  why: "Many programs read YAML 1.1, where `NO` is false, `01234` is 668 and `22:22` is 1342. In quotes, a text means the same to all. The rule speaks only where the key or the neighbours show that text is meant, so `enabled: yes` and `mode: 0755` are left alone.",
  examples: {
    bad: [
      {
        file: "data.yaml",
        text: "country: «NO»\nports:\n  - «22:22»\nzip: «01234»\n",
        fixed: 'country: "NO"\nports:\n  - "22:22"\nzip: "01234"\n',
      },
    ],
    good: [
      { file: "data.yaml", text: "on: push\ncountry: 'NO'\nenabled: yes\nmode: 0755\nport: 8080:80\n" },
      { file: "data.yaml", schema: `{ "properties": { "lang": { "enum": ["no"] } } }`, text: "lang: no\n" },
    ],
  },
  check(scalar, { syntax }, setting, { kind, yaml }) {
    const { written, path, isKey } = scalar;
    const reading = syntax === "yaml" && written.length > 1 && !(isKey && written === "on") && yaml11Reading(written);
    if (!reading || reading.kind === "timestamp" || yaml === "1.2") return undefined;
    if (reading.kind === "sexagesimal" && READ_BY_GO.includes(kind)) return undefined;
    if (!isMeantAsText(scalar, reading.kind)) return undefined;
    if (isKey ? isDeclared(setting, path.slice(0, -1), written) : isTyped(setting, path)) return undefined;
    const help = "put it in quotes";
    if (!isKey && setting.isSecret(path)) return { message: "YAML 1.1 and 1.2 read this value differently", help };
    const [modern, old] = [describe(plainValue(written)), describe(reading.value)];
    if (yaml) return { message: `${shorten(written)} is read as ${old}, since this file is YAML 1.1`, help };
    return { message: `${shorten(written)} is ${modern} in YAML 1.2, but ${old} in YAML 1.1`, help };
  },
};
