import { plainValue, yaml11Reading } from "@schemafit/syntax";
import { describe, shorten } from "../../explain/phrases.ts";
import { isDeclared, isTyped } from "./allowed-by-schema.ts";
import type { TextRule } from "./rule.ts";

export const yamlAmbiguous: TextRule = {
  id: "data/yaml-ambiguous",
  severity: "warning",
  summary: "YAML 1.1 and 1.2 read a scalar differently, as with `no`, `0755` and `22:22`.",
  why: "Many programs still read YAML 1.1, where `no` is false, `0755` is 493 and `22:22` is 1342. In quotes, a text means the same to all. The key `on`, the letters `y` and `n`, and dates are left alone.",
  examples: {
    bad: [
      {
        file: "data.yaml",
        text: "country: «NO»\nports:\n  - «22:22»\nmode: «0755»\n",
        fixed: 'country: "NO"\nports:\n  - "22:22"\nmode: "0755"\n',
      },
    ],
    good: [
      { file: "data.yaml", text: "on: push\ncountry: 'NO'\naxis: y\nport: 8080:80\n" },
      { file: "data.yaml", schema: `{ "properties": { "restart": { "enum": ["no"] } } }`, text: "restart: no\n" },
    ],
  },
  check({ written, path, isKey }, { syntax, text }, setting) {
    const reading = syntax === "yaml" && written.length > 1 && !(isKey && written === "on") && yaml11Reading(written);
    if (!reading || reading.kind === "timestamp" || text.startsWith("%YAML 1.2")) return undefined;
    if (isKey ? isDeclared(setting, path.slice(0, -1), written) : isTyped(setting, path)) return undefined;
    if (!isKey && setting.isSecret(path)) {
      return { message: "YAML 1.1 and 1.2 read this value differently", help: "put it in quotes" };
    }
    const old = describe(reading.value);
    const plain = reading.kind === "octal" ? "a number without the leading zero" : shorten(String(reading.value));
    return {
      message: `${shorten(written)} is ${describe(plainValue(written))} in YAML 1.2, but ${old} in YAML 1.1`,
      help: isKey ? "put it in quotes" : `put it in quotes if it is text, or else write ${plain}`,
    };
  },
};
