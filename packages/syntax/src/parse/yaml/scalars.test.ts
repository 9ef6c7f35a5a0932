import { expect, test } from "vitest";
import { yaml11Reading } from "./scalars.ts";

test.each([
  ["No", { kind: "boolean", value: false }],
  ["0755", { kind: "octal", value: 493 }],
  ["-22:22", { kind: "sexagesimal", value: -1342 }],
  ["1_000", { kind: "number", value: 1000 }],
  ["0b11", { kind: "number", value: 3 }],
  ["2024-01-31", { kind: "timestamp", value: "2024-01-31" }],
])("YAML 1.1 reads %s differently", (text, reading) => expect(yaml11Reading(text)).toEqual(reading));

test.each(["true", "nO", "007", "0x1f", "1.5", "80:80", "1.2.3"])("both versions agree on %s", (text) => {
  expect(yaml11Reading(text)).toBeUndefined();
});
