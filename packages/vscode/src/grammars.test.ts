import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import manifest from "../package.json";

const wasm = readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  async loadGrammar(scope) {
    const { path } = manifest.contributes.grammars.find(({ scopeName }) => scopeName === scope);
    return JSON.parse(readFileSync(new URL(`../${path}`, import.meta.url), "utf8"));
  },
});
const KINDS = {
  support: "key",
  entity: "table",
  string: "string",
  constant: "constant",
  comment: "comment",
  invalid: "invalid",
};

/** Each run of text that a theme would colour, as `kind text`, read by the engine that VS Code uses. */
async function coloured(language, text) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  const runs = [];
  let state = textmate.INITIAL;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    let last;
    for (const { startIndex, endIndex, scopes } of tokens) {
      const kind = scopes.map((scope) => KINDS[scope.split(".")[0]]).findLast(Boolean);
      const part = line.slice(startIndex, endIndex);
      if (kind && kind === last) runs[runs.length - 1] += part;
      else if (kind) runs.push(`${kind} ${part}`);
      last = kind;
    }
  }
  return runs;
}

test.each([
  ["toml", "[[a.'b c']] # note", ["table a", "table 'b c'", "comment # note"]],
  ["toml", 'true.1 = "x # y = z"', ["key true", "key 1", 'string "x # y = z"']],
  ["toml", "a = [\n  [1_0],\n  { b = -inf },\n]\n[c]", ["key a", "constant 1_0", "key b", "constant -inf", "table c"]],
  ["toml", "a = 1979-05-27 07:32:00Z", ["key a", "constant 1979-05-27 07:32:00Z"]],
  ["toml", "a = '''\n[b]\\'''\nc = 0xFF", ["key a", "string '''", "string [b]\\'''", "key c", "constant 0xFF"]],
  ["toml", 'a = "\\q\nb = [\nc = false', ["key a", 'string "', "invalid \\q", "key b", "key c", "constant false"]],
  [
    "json5",
    "{ null: +.5, 'b': 'x//y' } // c",
    ["key null", "constant +.5", "key 'b'", "string 'x//y'", "comment // c"],
  ],
  ["json5", "['a\\\nb', NaN]", ["string 'a", "constant \\", "string b'", "constant NaN"]],
  ["json5", '/* a\nb */ ["c\n1]', ["comment /* a", "comment b */", 'string "c', "constant 1"]],
  [
    "jsonl",
    '{"a": "open\n{"b": [-1e3, null]}',
    ['key "a"', 'string "open', 'key "b"', "constant -1e3", "constant null"],
  ],
])("%s: %j", async (language, text, runs) => {
  expect(await coloured(language, text)).toEqual(runs);
});
