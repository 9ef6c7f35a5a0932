// Types into the real shells, in tmux, and reads the screen.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cliPath, project } from "../support/cli.ts";
import { attempt, succeed } from "../support/programs.ts";

// No history: a shell would write it while its home is being removed.
const SHELLS = {
  bash: ["bash --norc", 'eval "$(schemafit completion bash)"'],
  zsh: ["zsh -f", 'autoload -U compinit; compinit -D -u; eval "$(schemafit completion zsh)"'],
  "zsh from $fpath": [
    "zsh -f",
    "schemafit completion zsh > ~/_schemafit; fpath+=(~); autoload -U compinit; compinit -D -u",
  ],
  fish: ["fish --no-config --private", "set fish_autosuggestion_enabled 0; schemafit completion fish | source"],
};

const COMPLETIONS = [
  ["ven", "vendor"],
  ["--vers", "--version"],
  ["--unsa", "--unsafe-fixes"],
  ["set", "settings.yaml"],
  ["check --format sar", "check --format sarif"],
  ["check --format=sar", "check --format=sarif"],
  ["check -f gitl", "check -f gitlab"],
  ["check --schema app.s", "check --schema app.schema.json"],
  ["check --fix set", "check --fix settings.yaml"],
  ["check --cache-dir st", "check --cache-dir store/"],
  ["check --rule data/stray-null=w", "check --rule data/stray-null=warning"],
  ["fmt --sort", "fmt --sort-keys"],
  ["explain syntax/trail", "explain syntax/trailing-comma"],
  ["completion fi", "completion fish"],
];

test.each(Object.entries(SHELLS))("%s completes commands, flags and values", async (_, [shell, setUp]) => {
  const app = project({
    "settings.yaml": "",
    "app.schema.json": "",
    "store/a": "",
    "stray.json": "",
    "sarcasm.json": "",
  });
  const home = project({ "bin/schemafit": `#!/bin/sh\nexec node "${cliPath}" "$@"\n` });
  chmodSync(join(home.dir, "bin/schemafit"), 0o755);
  const env = { HOME: home.dir, PATH: `${join(home.dir, "bin")}:${process.env.PATH}`, LANG: "C.UTF-8", HISTFILE: "" };
  const server = ["tmux", "-S", join(home.dir, "tmux"), "-f", "/dev/null"];
  const tmux = (...args) => succeed(app, [...server, ...args], { env });
  const screen = () => expect.poll(() => tmux("capture-pane", "-p"), { timeout: 30_000 });
  function type(text, key) {
    tmux("send-keys", "-l", "--", text);
    tmux("send-keys", key);
  }

  tmux("new-session", "-d", "-x", "200", "-y", "50", ...shell.split(" "));
  onTestFinished(() => void attempt(app, [...server, "kill-server"]));
  type(`${setUp}; echo is''ready`, "Enter");
  await screen().toContain("isready");
  for (const [typed, completed] of COMPLETIONS) {
    type(`schemafit ${typed}`, "Tab");
    await screen().toContain(`schemafit ${completed}`);
    tmux("send-keys", "C-u");
  }
});

test("an unknown shell is refused", async () => {
  expect(await project().run(["completion", "zhs"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bash, zsh, fish"),
  });
});
