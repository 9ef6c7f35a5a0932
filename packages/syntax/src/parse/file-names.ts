// The formats that file names promise. Tables, since a regular expression costs each start more than it saves.
import type { Syntax } from "./document.ts";

/** Lower-case words with white space between them: `*.ext` is an extension, and any other word a whole name. */
type Names = Readonly<Partial<Record<Syntax, string>>>;

/** Files that a tool keeps in a form of its own. They are checked, but a search for files to format leaves them out. */
const TOOL_FILES: Names = {
  json: `*.asmdef *.ckan *.mcmeta *.netkan *.slnf *.uplugin *.uproject *.vsconfig *.vsext
    renv.lock apple-app-site-association .csslintrc .imgbotconfig .jsbeautifyrc .npmpackagejsonlintrc .stackblitzrc`,
  jsonc: "*.resjson .htmlhintrc .luaurc",
  yaml: "*.ksy *.mtaext *.sublime-syntax *.yaml-tmlanguage buf.lock chart.lock .talismanrc",
};

const OTHER_FILES: Names = {
  json: `*.json *.geojson *.topojson *.ipynb *.webmanifest *.jsonld *.har *.sarif *.avsc *.gltf *.tfstate *.importmap
    *.css.map *.js.map composer.lock deno.lock flake.lock pipfile.lock
    .all-contributorsrc .bowerrc .c8rc .nycrc .watchmanconfig`,
  jsonc: `*.jsonc *.code-workspace *.code-snippets *.sublime-settings *.sublime-project *.sublime-keymap *.sublime-build
    .babelrc .ember-cli .hintrc .jscsrc .jshintrc .swcrc bun.lock
    .babelrc.json .cspell.json .devcontainer.json .devcontainer-feature.json .dprint.json .eslintrc.json .hintrc.json
    .luarc.json .markdownlint.json .mocharc.json .oxfmtrc.json .oxlintrc.json .renovaterc.json .schemafit.json
    angular.json api-documenter.json api-extractor.json babel.config.json babelrc.json bundleconfig.json
    compilerconfig.json cspell.config.json cspell.json deno.json devcontainer.json devcontainer-feature.json dprint.json
    eslintrc.json global.json heft.json jest.config.json jsr.json launchsettings.json libman.json markdownlint.json
    nx.json oxlintrc.json project.json pyrightconfig.json renovate.json rig.json rush.json rush-project.json
    schemafit.json testconfig.json tslint.json turbo.json typedoc.json wrangler.json
    .knip.json asv.conf.json cglicenses.json cmakesettings.json docfx.json dotnetcli.host.json firebase.json knip.json
    launch.vs.json lerna.json local.settings.json omnisharp.json opencode.json stylecop.json tasks.vs.json tsdoc.json
    tsdoc-metadata.json`,
  json5: "*.json5 .renovaterc",
  jsonl: "*.jsonl *.ndjson *.jsonlines *.ldjson",
  yaml: "*.yaml *.yml *.cff .ansible-lint .clang-format .clang-tidy .clangd .condarc .yamlfmt .yamllint",
  toml: "*.toml pipfile cargo.lock pdm.lock poetry.lock uv.lock",
};

/** The `.json` files with comments that no table can list. A pattern is tried only on a path that holds its text. */
const COMMENTED: readonly (readonly [string, RegExp])[] = [
  ["sconfig", /\.[jt]sconfig(?:[.-][^/]*)?\.json$|\/[jt]sconfig[^/]*\.json$/],
  ["/.", /\/\.(?:vscode[^/]*|zed|template\.config)\/[^/]+\.json$|\/\.eslintrc[.-][^/]+\.json$/],
  ["/pyright", /\/pyright(?:config)?[._-][^/]+\.json$/],
  ["/api-extractor", /\/api-extractor[.-][^/]+\.json$/],
  ["/user/", /\/(?:code(?: - insiders)?|vscodium)\/user\/(?:snippets\/)?[^/]+\.json$/],
  ["/appsettings", /\/appsettings(?:\.[^/]+)?\.json$/],
  ["/ocelot", /\/ocelot(?:\.[^/]+)?\.json$/],
  ["-theme", /(?:color|icon)-theme\.json$/],
  ["language-configuration", /[-./]language-configuration\.json$/],
  ["/rush/", /\/common\/config\/rush\/[^/]+\.json$/],
];

/** Their tools take JSON or YAML. */
const JSON_OR_YAML = new Set(
  ".commitlintrc .eslintrc .graphqlrc .lintstagedrc .postcssrc .prettierrc .releaserc .remarkrc .stylelintrc".split(
    " ",
  ),
);

function tableOf(...groups: readonly Names[]): ReadonlyMap<string, Syntax> {
  const table = new Map<string, Syntax>();
  for (const [syntax, words] of groups.flatMap(Object.entries)) {
    for (const word of words.replaceAll("\n", " ").split(" ")) if (word) table.set(word, syntax as Syntax);
  }
  return table;
}

const toolFiles = tableOf(TOOL_FILES);
const allFiles = tableOf(TOOL_FILES, OTHER_FILES);

const normalised = (path: string): string => `/${path}`.toLowerCase().replaceAll("\\", "/");
const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** The whole name wins, then the longest extension. */
function lookUp(table: ReadonlyMap<string, Syntax>, name: string): Syntax | undefined {
  let syntax = name.startsWith("*") ? undefined : table.get(name);
  for (let dot = name.indexOf("."); !syntax && dot >= 0; dot = name.indexOf(".", dot + 1)) {
    syntax = table.get(`*${name.slice(dot)}`);
  }
  return syntax;
}

/** The path of an address that may have a query, a fragment or an escaped space. */
function pathOf(pathOrUri: string): string {
  const isPlain = !pathOrUri.includes("?") && !pathOrUri.includes("#") && !pathOrUri.includes("%");
  if (isPlain || !/^[a-z][a-z\d+.-]+:/i.test(pathOrUri)) return pathOrUri;
  return pathOrUri.replace(/[?#].*/s, "").replaceAll("%20", " ");
}

function promisedSyntax(pathOrUri: string): Syntax | undefined {
  const whole = normalised(pathOf(pathOrUri));
  const path = whole.endsWith(".gz") ? whole.slice(0, -".gz".length) : whole;
  const syntax = lookUp(allFiles, baseName(path));
  const takesComments = syntax === "json" && COMMENTED.some(([text, rule]) => path.includes(text) && rule.test(path));
  return takesComments ? "jsonc" : syntax;
}

/** The steps that check a file each ask about its name. */
let last: { name?: string; syntax?: Syntax } = {};

/** The format that a file's name promises, if any. A last `.gz` is left out. */
export function syntaxOfName(pathOrUri: string): Syntax | undefined {
  if (pathOrUri !== last.name) last = { name: pathOrUri, syntax: promisedSyntax(pathOrUri) };
  return last.syntax;
}

export const takesJsonOrYaml = (path: string): boolean => JSON_OR_YAML.has(baseName(normalised(path)));

/** Spares a search of a large folder the tables. */
const hasCommonExtension = (path: string): boolean =>
  path.endsWith(".json") || path.endsWith(".yaml") || path.endsWith(".yml");

/** Whether a search takes a file of this name. */
export const isKnownName = (path: string): boolean =>
  hasCommonExtension(path) || syntaxOfName(path) !== undefined || takesJsonOrYaml(path);

/** Whether a tool keeps the file in a form of its own, as Helm does `Chart.lock`. */
export const isToolFile = (path: string): boolean => lookUp(toolFiles, baseName(normalised(path))) !== undefined;
