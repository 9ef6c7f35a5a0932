/** The lines of `UnmarshalJSON` and of `MarshalJSON`. */
export type Bodies = readonly [load: string[], save: string[]];

export function goString(text: string): string {
  const escaped = (character: string): string => `\\U${(character.codePointAt(0) ?? 0).toString(16).padStart(8, "0")}`;
  return `"${text
    .replace(/["\\]/g, "\\$&")
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(/\p{C}|\p{Zl}|\p{Zp}/gu, escaped)}"`;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `\t${line}`);

export const orReturn = (call: string, before = ""): string[] => [
  `if err := ${call}; err != nil {`,
  `\treturn ${before}err`,
  "}",
];
