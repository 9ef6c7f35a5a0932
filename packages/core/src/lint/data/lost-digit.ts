import { plainValue, yaml11Reading } from "@schemafit/syntax";
import { listedValues } from "../../evaluate/applicable.ts";
import { shorten } from "../../explain/phrases.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isTyped } from "./allowed-by-schema.ts";
import { wordsOfKey } from "./key-words.ts";
import type { BareScalar, TextRule } from "./rule.ts";

const ENDS_IN_ZERO = /^(\d+)\.[1-9]\d*0$/;
const STARTS_WITH_ZERO = /^0\d{2,}$/;
const VERSION_WORDS = new Set(
  `version versions ver release revision tag sdk api runtime python py go golang node nodejs ruby rvm php perl java jdk
  scala kotlin rust toolchain swift dart elixir erlang otp julia ghc dotnet django kubernetes k8s ubuntu alpine macos
  ios`.split(/\s+/),
);

/** A trailing zero means nothing in a price, so the key or the neighbours must speak of a version. */
function isVersion({ written, path, neighbours }: BareScalar): boolean {
  const major = ENDS_IN_ZERO.exec(written)?.[1];
  if (major === undefined) return false;
  const [parent] = path.slice(-2, -1);
  const words = wordsOfKey(path);
  if (VERSION_WORDS.has(words.at(-1) ?? "") || words.includes("version")) return true;
  if (typeof parent === "string" && /^(?:versions|tools|engines)$|dependencies$/i.test(parent)) return true;
  return written.endsWith(".10") && neighbours().includes(`${major}.9`);
}

/** A schema that takes any string as well as a number leaves open which one was meant. */
const takesText = (node: SchemaNode): boolean => [node.get("type")].flat().includes("string") && !listedValues(node);

export const lostDigit: TextRule = {
  id: "data/lost-digit",
  severity: "warning",
  summary: "A version or code in YAML or TOML is read as a number, and loses a zero.",
  why: "`3.10` without quotes is the number 3.1, which is another version, and the postal code `08540` is the number 8540.",
  examples: {
    bad: [
      { file: "data.yaml", text: "python: [3.9, «3.10»]\n", fixed: 'python: [3.9, "3.10"]\n' },
      { file: "data.toml", text: "go-version = «1.20»\n", fixed: 'go-version = "1.20"\n' },
    ],
    good: [{ file: "data.yaml", text: "price: 3.10\nversion: 2.0\n" }],
  },
  check(scalar, _parsed, setting) {
    const { written, path, isKey } = scalar;
    const isCode = STARTS_WITH_ZERO.test(written) && !yaml11Reading(written);
    if (isKey || !(isCode || isVersion(scalar))) return undefined;
    if (isTyped(setting, path) && !setting.schemasAt(path).some(takesText)) return undefined;
    const message = setting.isSecret(path)
      ? "this value is read as a number, and loses a zero"
      : `${shorten(written)} is read as the number ${shorten(String(plainValue(written)))}`;
    return { message, help: "put it in quotes" };
  },
};
