import { command } from "../commands/check/command.ts";
import { main } from "../main.ts";

main(() => command);
