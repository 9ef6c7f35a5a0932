import { command } from "../commands/lsp/command.ts";
import { start } from "../start.ts";

start(async () => command);
