import { JobError } from "@schemafit/syntax";
import { suggestion } from "../../arguments.ts";
import { type Command, defineCommand } from "../../command.ts";
import { OFFLINE_FLAG } from "../../offline-flag.ts";
import { writeOut } from "../../output.ts";
import { bashScript } from "./bash.ts";
import { fishScript } from "./fish.ts";
import { allOffers, type CommandLoader } from "./offers.ts";
import { zshScript } from "./zsh.ts";

const SCRIPTS = new Map([
  ["bash", bashScript],
  ["zsh", zshScript],
  ["fish", fishScript],
]);

/** It describes every command, itself included, so it is handed their loader. */
export const completionCommand = (loadCommand: CommandLoader): Command =>
  defineCommand({
    usage: [...SCRIPTS.keys()].join("|"),
    flags: OFFLINE_FLAG,
    examples: [
      { command: 'eval "$(schemafit completion bash)"', does: "in ~/.bashrc" },
      { command: 'eval "$(schemafit completion zsh)"', does: "in ~/.zshrc, after compinit" },
      { command: "schemafit completion fish > ~/.config/fish/completions/schemafit.fish", does: "once, for fish" },
    ],
    async run([shell, ...others]) {
      const wanted = `completion takes one shell (${[...SCRIPTS.keys()].join(", ")})`;
      if (shell === undefined || others.length > 0) throw new JobError(wanted);
      const script = SCRIPTS.get(shell);
      if (!script) throw new JobError(`${wanted}, not "${shell}"${suggestion(shell, SCRIPTS.keys())}`);
      writeOut(script(await allOffers(loadCommand)));
      return 0;
    },
  });
