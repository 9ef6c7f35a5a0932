import { loadCommand } from "../load-command.ts";
import { main } from "../main.ts";

main(loadCommand);
