import { serveTasks } from "../commands/check/run/serve.ts";

serveTasks();
