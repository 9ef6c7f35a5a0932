import { stringify, type Value } from "@schemafit/syntax";
import { commentLines } from "./comments.ts";
import type { Documented } from "./model.ts";

const MOST_CHOICES_ON_A_LINE = 4;
const WIDTH = 100;

const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** With escapes for what would end a line, or not be seen. */
export const literal = (value: Value): string =>
  stringify(value).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => character.split("").map(escaped).join(""));

export const keyText = (key: string): string => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : literal(key));

export const indented = (text: string): string => text.replace(/^(?=.)/gm, "  ");

export function docComment({ description, deprecated }: Documented): string {
  const tag = deprecated === undefined ? undefined : `@deprecated ${deprecated}`;
  const lines = [description, tag].flatMap((text) => commentLines(text) ?? []);
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */\n`).join("");
  return `/**\n${lines.map((line) => `${` * ${line}`.trimEnd()}\n`).join("")} */\n`;
}

/** Each choice once, with `null` last. */
export function simplified(choices: readonly string[]): string[] {
  if (choices.includes("unknown")) return ["unknown"];
  const others = [...new Set(choices)].filter((choice) => choice !== "null");
  return choices.includes("null") ? [...others, "null"] : others;
}

export const union = (choices: readonly string[]): string => choices.join(" | ") || "never";

export const grouped = (choices: readonly string[]): string =>
  choices.length > 1 ? `(${union(choices)})` : union(choices);

export function typeAlias(name: string, choices: readonly string[]): string {
  const line = union(choices);
  const isShort = choices.length <= MOST_CHOICES_ON_A_LINE && line.length <= WIDTH && !line.includes("\n");
  if (isShort || choices.length === 1) return `export type ${name} = ${line};`;
  return `export type ${name} =\n${indented(choices.map((choice) => `| ${choice}`).join("\n"))};`;
}
