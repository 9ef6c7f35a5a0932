import type { Syntax } from "./document.ts";

/** Files that a tool keeps in a form of its own. They are checked, but a search for files to format leaves them out. */
const TOOL_FILES: readonly (readonly [Syntax, RegExp])[] = [
  [
    "json",
    /\.(?:asmdef|ckan|mcmeta|netkan|slnf|uplugin|uproject|vsconfig|vsext)$|\/(?:renv\.lock|apple-app-site-association)$/,
  ],
  ["json", /\/\.(?:csslintrc|imgbotconfig|jsbeautifyrc|npmpackagejsonlintrc|stackblitzrc)$/],
  ["jsonc", /\.resjson$|\/\.(?:htmlhintrc|luaurc)$/],
  ["yaml", /\.(?:ksy|mtaext|sublime-syntax|yaml-tmlanguage)$|\/(?:(?:buf|chart)\.lock|\.talismanrc)$/],
];

/** The first match wins. Each is tested on the lower-case path, with `/` and without a last `.gz`. */
const NAMES: readonly (readonly [Syntax, RegExp])[] = [
  ["jsonc", /\.(?:jsonc|code-workspace|code-snippets|sublime-(?:settings|project|keymap|build))$/],
  ["jsonc", /(?:^|[/.])[jt]sconfig(?:[.-][^/]*)?\.json$|\/[jt]sconfig[^/]*\.json$|\/\.(?:vscode|zed)\/[^/]+\.json$/],
  ["jsonc", /\/(?:code(?: - insiders)?|vscodium)\/user\/(?:snippets\/)?[^/]+\.json$/],
  ["jsonc", /\/\.?(?:schemafit|devcontainer(?:-feature)?|eslintrc|oxlintrc|babelrc|cspell|markdownlint)\.json$/],
  ["jsonc", /\/(?:api-extractor|deno|language-configuration|pyrightconfig|rush|tslint|turbo|typedoc)\.json$/],
  ["jsonc", /\/(?:appsettings(?:\.[^/]+)?|launchsettings|babel\.config)\.json$/],
  ["jsonc", /\/(?:(?:bundle|compiler|test)config|global|libman|ocelot(?:\.[^/]+)?)\.json$/],
  ["jsonc", /\/(?:angular|api-documenter|\.?dprint|(?:cspell|jest)\.config|jsr|nx|project|renovate|wrangler)\.json$/],
  ["jsonc", /\/(?:\.(?:hintrc|luarc|mocharc|oxfmtrc|renovaterc)|heft|rig|rush-project)\.json$/],
  ["jsonc", /(?:(?:color|icon)-theme|[-.]language-configuration)\.json$|\/common\/config\/rush\/[^/]+\.json$/],
  ["jsonc", /\/(?:\.(?:babelrc|jscsrc|jshintrc|hintrc|swcrc|ember-cli)|bun\.lock)$/],
  ["json", /\.(?:json|geojson|topojson|ipynb|webmanifest|jsonld|har|sarif|avsc|gltf|tfstate|importmap|[cj]s+\.map)$/],
  ["json", /\/(?:(?:composer|deno|flake|pipfile)\.lock|\.(?:all-contributorsrc|bowerrc|c8rc|nycrc|watchmanconfig))$/],
  ["json5", /\.json5$|\/\.renovaterc$/],
  ["jsonl", /\.(?:jsonl|ndjson|jsonlines|ldjson)$/],
  ["yaml", /\.(?:ya?ml|cff)$|\/\.(?:ansible-lint|clang-format|clang-tidy|clangd|condarc|yamlfmt|yamllint)$/],
  ["toml", /\.toml$|\/(?:pipfile|(?:cargo|poetry|pdm|uv)\.lock)$/],
  ...TOOL_FILES,
];

const URI = /^[a-z][a-z\d+.-]+:/i;

/** The steps that check a file each ask about its name. */
let last: { name?: string; syntax?: Syntax } = {};

/** The format that a file's name promises, if any. */
export function syntaxOfName(pathOrUri: string): Syntax | undefined {
  if (pathOrUri !== last.name) last = { name: pathOrUri, syntax: lookUp(pathOrUri) };
  return last.syntax;
}

function lookUp(pathOrUri: string): Syntax | undefined {
  const path = URI.test(pathOrUri) ? pathOrUri.replace(/[?#].*/s, "").replaceAll("%20", " ") : pathOrUri;
  // Short text is matched much sooner, and only a few tools' folders make the rest of the path matter.
  const telling = /[/\\](?:\.vscode|\.zed|user|rush)[/\\]|^\./i.test(path)
    ? path
    : path.slice(path.lastIndexOf("/") + 1);
  const name = `/${telling}`.toLowerCase().replaceAll("\\", "/").replace(/\.gz$/, "");
  return NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

/** Their tools take JSON or YAML. */
const JSON_OR_YAML =
  /(?:^|[/\\])\.(?:commitlint|eslint|graphql|lintstaged|postcss|prettier|release|remark|stylelint)rc$/i;

/** Whether a search takes a file of this name. */
export const isKnownName = (path: string): boolean => syntaxOfName(path) !== undefined || JSON_OR_YAML.test(path);

/** Whether a tool keeps the file in a form of its own, as Helm does `Chart.lock`. */
export function isToolFile(path: string): boolean {
  const name = `/${path}`.toLowerCase().replaceAll("\\", "/");
  return TOOL_FILES.some(([, pattern]) => pattern.test(name));
}

export function detectSyntax(pathOrUri: string, text: string): Syntax {
  const named = syntaxOfName(pathOrUri);
  if (named) return named;
  if (!JSON_OR_YAML.test(pathOrUri)) return syntaxOfContent(text);
  if (isJson(text)) return "json";
  return /\.eslintrc$/i.test(pathOrUri) && /^\s*[{/]/.test(text) ? "jsonc" : "yaml";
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
