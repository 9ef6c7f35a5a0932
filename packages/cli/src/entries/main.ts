import { loadCommand } from "../load-command.ts";
import { start } from "../start.ts";

start(loadCommand);
