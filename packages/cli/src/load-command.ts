import type { Command } from "./command.ts";
import type { CommandName } from "./command-list.ts";

export async function loadCommand(name: CommandName): Promise<Command> {
  const module: { command: Command } = await import(`./commands/${name}/command.ts`);
  return module.command;
}
