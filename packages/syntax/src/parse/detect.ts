import type { Syntax } from "./document.ts";
import { syntaxOfName, takesJsonOrYaml } from "./file-names.ts";

export function detectSyntax(pathOrUri: string, text: string): Syntax {
  const named = syntaxOfName(pathOrUri);
  if (named) return named;
  if (!takesJsonOrYaml(pathOrUri)) return syntaxOfContent(text);
  if (isJson(text)) return "json";
  // ESLint strips comments and reads the rest as YAML, so it takes bare keys and single quotes too.
  return /\.eslintrc$/i.test(pathOrUri) && /^\s*[{/]/.test(text) ? "json5" : "yaml";
}

const SAMPLE_LENGTH = 1 << 16;
const TOML_KEY = String.raw`(?:[\w-]+|"[^"]*"|'[^']*')(?:[ \t]*\.[ \t]*(?:[\w-]+|"[^"]*"|'[^']*')){0,64}`;
const TOML_HEADER = new RegExp(String.raw`^\[\[?[ \t]*${TOML_KEY}[ \t]*\]\]?[ \t]*(?:#.*)?$`);
const TOML_PAIR = new RegExp(String.raw`^${TOML_KEY}[ \t]*=`);

function syntaxOfContent(text: string): Syntax {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split(/[\r\n]+/, 200)
    .map((line) => line.trim())
    .filter(Boolean);
  const content = lines.filter((line) => !line.startsWith("#"));
  const [first = "", second = ""] = content;
  // An empty pipe is a failure upstream, and should not pass for the `null` that it is in YAML.
  if (lines.length === 0) return "json";
  if (TOML_PAIR.test(content.find((line) => !TOML_HEADER.test(line)) ?? "")) return "toml";
  if (TOML_HEADER.test(first) && /^\[+[a-z_]/i.test(first) && !isJson(first)) return "toml";
  if (first !== lines[0]) return "yaml";
  if (/^\/[/*]/.test(first)) return "jsonc";
  if (isJson(first) && /^[[{"\d]/.test(second)) return "jsonl";
  if (!/^[[{]/.test(first)) return isJson(first) && second === "" ? "json" : "yaml";
  return lines.some((line) => /^\/[/*]|[,[{][ \t]+\/[/*] /.test(line)) && !isJson(text) ? "jsonc" : "json";
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
