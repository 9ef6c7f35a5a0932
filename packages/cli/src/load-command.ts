import type { Command } from "./command.ts";
import type { CommandName } from "./command-list.ts";

const MODULES: Readonly<Record<CommandName, () => Promise<{ command: Command }>>> = {
  check: () => import("./commands/check/command.ts"),
  fmt: () => import("./commands/fmt/command.ts"),
  query: () => import("./commands/query/command.ts"),
  infer: () => import("./commands/infer/command.ts"),
  types: () => import("./commands/types/command.ts"),
  diff: () => import("./commands/diff/command.ts"),
  bundle: () => import("./commands/bundle/command.ts"),
  test: () => import("./commands/test/command.ts"),
  init: () => import("./commands/init/command.ts"),
  vendor: () => import("./commands/vendor/command.ts"),
  explain: () => import("./commands/explain/command.ts"),
  which: () => import("./commands/which/command.ts"),
  lsp: () => import("./commands/lsp/command.ts"),
  completion: async () => ({
    command: (await import("./commands/completion/command.ts")).completionCommand(loadCommand),
  }),
};

export async function loadCommand(name: CommandName): Promise<Command> {
  return (await MODULES[name]()).command;
}
