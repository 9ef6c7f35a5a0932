// CI runners obey certain text in a job's log, whoever wrote it: `::` at the start of a line and `##[` on GitHub,
// `##vso[` on Azure Pipelines, `##teamcity[` on TeamCity.

/** .NET's default comparison passes over these, so they may stand between the characters of a command. */
const IGNORED = String.raw`\0-\x08\x0e-\x1f\x7f-\x9f\p{Cf}\p{DI}`;
const INDENT = String.raw`[\t\v\f\p{Z}${IGNORED}]*`;

const spread = (word: string): string => Array.from(word, (char) => `${char}[${IGNORED}]*`).join("");

const BRACKET = `(${spread("##")}(?:${spread("vso")}|${spread("teamcity")})?)\\[`;
const COLONS = `((?:^|[\\r\\n])${INDENT}${spread(":")}):`;

// Made on first use: a pattern with `\p` takes up to a millisecond.
let patterns: Record<"bracket" | "colons" | "ignored" | "indent", RegExp> | undefined;
function compiled(): NonNullable<typeof patterns> {
  patterns ??= {
    bracket: new RegExp(BRACKET, "giu"),
    colons: new RegExp(COLONS, "gu"),
    ignored: new RegExp(`[${IGNORED}]`, "gu"),
    indent: new RegExp(`^${INDENT}`, "u"),
  };
  return patterns;
}

export const isLogObeyed = (environment: NodeJS.ProcessEnv): boolean =>
  Boolean(environment.GITHUB_ACTIONS || environment.TF_BUILD || environment.TEAMCITY_VERSION);

/** Escapes the bracket of `##[` and its kin. Inside a JSON string, the value stays the same. */
export const withoutBracketCommands = (text: string): string =>
  text.includes("#") ? text.replace(compiled().bracket, "$1\\u005b") : text;

const withoutCommands = (text: string): string => withoutBracketCommands(text).replace(compiled().colons, "$1\\u003a");

/** Longer than any command's opening. */
const KEPT = 16;

/** Escapes the commands in a stream of text, also one that is split between two writes. */
export function commandGuard(): (text: string) => string {
  let lineSoFar = "";
  return (text) => {
    const { ignored, indent } = compiled();
    const guarded = withoutCommands(lineSoFar + text);
    const fresh = guarded.slice(lineSoFar.length);
    const lastLine = guarded.slice(Math.max(guarded.lastIndexOf("\n"), guarded.lastIndexOf("\r")) + 1);
    const visible = lastLine.replace(indent, "").replace(ignored, "");
    lineSoFar = visible.length > KEPT ? `_${visible.slice(-KEPT)}` : visible;
    return fresh;
  };
}
