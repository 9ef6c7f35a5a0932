export const COMMAND_SUMMARIES = {
  check: "check syntax, validate against schemas, and lint (the default)",
  fmt: "format files, or convert between formats",
  query: "pick values out with JSONPath or JMESPath",
  infer: "make a schema, or a table of fields, from samples",
  types: "generate TypeScript or Go types from a schema",
  diff: "tell whether a new schema is compatible with the old one",
  bundle: "make one self-contained schema",
  test: "run a schema's examples and counter-examples",
  init: "write a schemafit.json for this project",
  vendor: "pin remote schemas in the repository",
  explain: "describe a rule",
  which: "say which schema a file gets, and why",
  lsp: "start the language server on standard input and output",
  completion: "print a completion script for bash, zsh or fish",
} as const;

export type CommandName = keyof typeof COMMAND_SUMMARIES;

export const isCommandName = (name: string): name is CommandName => Object.hasOwn(COMMAND_SUMMARIES, name);
