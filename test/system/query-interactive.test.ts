import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cliPath, project } from "../support/cli.ts";

const crew = { crew: [{ name: "Ada", "home-port": "Oban\x1b[2J" }, { name: "Bo" }], ranks: [...Array(40).keys()] };

/** Runs a shell line in a tmux server of its own; `schemafit` in it is the built command. */
function terminal(line) {
  const { dir, environment, read } = project({ "crew.json": crew });
  const env = { ...environment(), NODE: process.execPath, CLI: cliPath, SHELL: "/bin/sh" };
  const tmux = (...args) =>
    execFileSync("tmux", ["-S", join(dir, "tmux"), "-f", "/dev/null", ...args], { cwd: dir, env, encoding: "utf8" });
  const script = `schemafit() { "$NODE" "$CLI" "$@"; }; ${line}; echo "status $?"; read _`;
  tmux("new-session", "-d", "-x", "72", "-y", "14", script);
  onTestFinished(() => void tmux("kill-server"));
  const screen = () => tmux("capture-pane", "-p");
  const shows = (text) => expect.poll(screen, { timeout: 30_000 }).toContain(text);
  return {
    read,
    screen,
    shows,
    type: (text) => tmux("send-keys", "-l", text),
    press: (...keys) => tmux("send-keys", ...keys),
  };
}

test("results follow the typing, Tab completes keys, and Enter prints down the pipe", async () => {
  const { read, shows, type, press } = terminal("cat crew.json | schemafit query --interactive --raw > out.txt");
  await shows("crew  ranks");
  type("c");
  press("Tab");
  type("[].");
  await shows("> crew[].\nname  home-port");
  press("Tab", "Tab");
  await shows('> crew[]."home-port"\nname  [home-port]\n[\n  "Oban\\u001b[2J"\n]');
  press("BTab");
  await shows('[\n  "Ada",\n  "Bo"\n]');
  press("Enter");
  await shows("crew[].name\nstatus 0");
  expect(read("out.txt")).toBe("Ada\nBo\n");
});

test("a fault is named, the result scrolls, and Escape gives the screen back", async () => {
  const { screen, shows, type, press } = terminal("echo before; schemafit query --interactive '$.ranks' crew.json");
  await shows("JSONPath");
  press("PageDown");
  await shows("    19,");
  type("[x]");
  await shows("column 9: expected");
  press("Left", "BSpace", "7");
  await shows("> $.ranks[7]\n\n[\n  7\n]");
  press("Escape");
  await shows("status 0");
  expect(screen().trim()).toBe("before\nstatus 0");
});
