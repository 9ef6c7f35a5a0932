import type { Parser, Syntax } from "./document.ts";

const MODULES: Readonly<Record<Syntax, () => Promise<{ parser: Parser }>>> = {
  json: async () => ({ parser: (await import("./json/parser.ts")).jsonParser }),
  jsonc: async () => ({ parser: (await import("./json/parser.ts")).jsoncParser }),
  json5: () => import("./json5/parser.ts"),
  jsonl: () => import("./jsonl/parser.ts"),
  yaml: () => import("./yaml/parser.ts"),
  toml: () => import("./toml/parser.ts"),
};

const loaded = new Map<Syntax, Parser>();

/** A format's code is loaded when a file first needs it. */
export async function loadParser(syntax: Syntax): Promise<Parser> {
  const parser = loaded.get(syntax) ?? (await MODULES[syntax]()).parser;
  loaded.set(syntax, parser);
  return parser;
}
