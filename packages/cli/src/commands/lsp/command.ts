import { startServer } from "@schemafit/language-server";
import { JobError } from "@schemafit/syntax";
import { defineCommand } from "../../command.ts";
import { PROJECT_FLAGS, settingsFromFlags } from "../../project-flags.ts";
import { VERSION } from "../../version.ts";

export const command = defineCommand({
  usage: "",
  flags: {
    stdio: { help: "talk on standard input and output (the only way, but editors pass it)" },
    clientProcessId: { value: "PID", minimum: 0, help: "stop when this process is gone" },
    ...PROJECT_FLAGS,
  },
  examples: [
    { command: "schemafit lsp", does: "what to tell your editor to run" },
    { command: "schemafit lsp --offline", does: "use only local, vendored and cached schemas" },
  ],
  async run(paths, flags) {
    if (paths.length > 0) throw new JobError("lsp takes no paths: the editor sends the files");
    startServer(settingsFromFlags(flags), VERSION);
    // The protocol decides the exit status, and ends the process.
    return new Promise(() => {});
  },
});
