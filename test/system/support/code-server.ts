import { execFile, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { project, repository } from "../../support/cli.ts";
import { browserTools } from "./tools.mjs";

const run = promisify(execFile);
const extension = join(repository, "packages/vscode");

const QUIET_SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  // A click that Playwright repeats would scroll the other lines out of the page.
  "editor.scrollBeyondLastLine": false,
};
const QUIET_CHROMIUM = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export const buildExtension = () => run(process.execPath, [join(extension, "build.mjs")]);

function chromiumPath() {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  if (!found) throw new Error("these tests need chromium on the PATH");
  return found;
}

async function startCodeServer(scratch, { trusted, online, settings }) {
  const all = JSON.stringify({ "schemafit.offline": !online, ...settings, ...QUIET_SETTINGS }, null, 2);
  const home = project({ "data/User/settings.json": `// My own settings\n${all}\n` }).dir;
  const env = scratch.environment({
    online,
    env: { EXTENSIONS_GALLERY: "{}", HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home },
  });
  const entry = join(browserTools(), "node_modules/code-server/out/node/entry.js");
  const common = [entry, "--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")];
  await run(process.execPath, [...common, "--install-extension", join(extension, "schemafit.vsix")], { env });
  const flags = ["--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check"];
  const args = [...common, ...flags, ...(trusted ? ["--disable-workspace-trust"] : [])];
  const child = spawn(process.execPath, args, { env, detached: true });
  // Its own process group, so that the extension host and the language server go with it.
  onTestFinished(() => void process.kill(-child.pid, "SIGKILL"));
  let output = "";
  return new Promise((done, fail) => {
    child.on("exit", () => fail(new Error(`code-server stopped:\n${output}`)));
    child.stderr.on("data", (text) => (output += text));
    child.stdout.on("data", (text) => {
      output += text;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(output)?.[1];
      if (address) done(address);
    });
  });
}

/** VS Code in Chromium, with the packed extension installed and `file` of the scratch project open. */
export async function openVsCode(scratch, file, { trusted = true, ...options } = {}) {
  const address = await startCodeServer(scratch, { trusted, ...options });
  const { chromium } = createRequire(join(browserTools(), "package.json"))("playwright-core");
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: QUIET_CHROMIUM });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1000, height: 520 } });
  page.setDefaultTimeout(120_000);
  const payload = JSON.stringify([["openFile", `vscode-remote://${new URL(address).host}${join(scratch.dir, file)}`]]);
  await page.goto(`${address}/?${new URLSearchParams({ folder: scratch.dir, payload })}`);
  await page.locator(".view-line").first().waitFor();

  async function command(title) {
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(`>${title}`);
    await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
  }
  const text = async () =>
    (await page.locator(".editor-instance .view-line").allTextContents()).join("\n").replaceAll("\u00a0", " ");
  async function open(name) {
    await page.locator(".explorer-folders-view .monaco-list-row", { hasText: name }).first().dblclick();
    await page.locator(".tab.active", { hasText: name }).waitFor();
  }
  /** Presses `keys` on a word until `popup` shows. The lens that names the schema moves the lines when it arrives. */
  async function pressOn(word, keys, popup) {
    async function attempt() {
      await page.keyboard.press("Escape");
      await page.locator(".view-line").getByText(word).last().click();
      // Control, with the mouse on a word, would ask for its definition.
      await page.mouse.move(0, 0);
      for (const key of keys) await page.keyboard.press(key);
      await popup.waitFor({ timeout: 5000 });
      return true;
    }
    await expect.poll(attempt, { timeout: 120_000 }).toBe(true);
  }
  /** Keeps a picture of the window in the folder that `SCREENSHOTS` names, if any. */
  const screenshot = (name) =>
    process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  onTestFinished(({ task }) => task.result?.state === "fail" && screenshot(`failed-${task.id}`));
  return {
    page,
    open,
    screenshot,
    showQuickFix: (word, title) =>
      pressOn(word, ["Control+."], page.locator(".action-widget .monaco-list-row", { hasText: title })),
    showHover: (word, hasText) => pressOn(word, ["Control+K", "Control+I"], page.locator(".monaco-hover", { hasText })),
    /** The errors and warnings in the status bar, such as "2,0". */
    counts: async () => (await page.locator('.statusbar-item[id="status.problems"]').innerText()).match(/\d+/g).join(),
    suggestion: (label) => page.locator(".suggest-widget .monaco-list-row", { hasText: label }).first(),
    command,
    text,
    status: page.locator('.statusbar-item[id$="schemafit.schema"]'),
    squiggles: page.locator(".squiggly-error"),
  };
}
