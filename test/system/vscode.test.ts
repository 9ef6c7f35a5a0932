import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { project, repository } from "../support/cli.ts";
import { APP_FILES, APP_SCHEMA } from "../support/editor.ts";
import { kindProject } from "../support/kinds.ts";
import { serve } from "../support/server.ts";
import { buildExtension, openVsCode } from "./support/code-server.ts";

beforeAll(buildExtension);

const soon = (read) => expect.poll(read, { timeout: 120_000, interval: 250 });

test("a squiggle, a completion and a quick fix", async () => {
  const scratch = project({ ...APP_FILES, "app.yaml": "name: web\nprot: 8080\nreplicas: 2\n" });
  const { page, command, text, status, squiggles, showQuickFix } = await openVsCode(scratch, "app.yaml");
  await soon(() => squiggles.count()).toBe(1);
  await soon(() => status.innerText()).toContain("schema.json");
  await command("View: Toggle Problems");

  await page.locator(".view-line").last().click();
  await page.keyboard.type("mo");
  await page.locator(".suggest-widget .monaco-list-row", { hasText: "mode" }).waitFor();
  await page.keyboard.press("Enter");
  await soon(text).toContain("mode: ");
  await page.keyboard.press("Control+Space");
  const staging = page.locator(".suggest-widget .monaco-list-row", { hasText: "staging" });
  await staging.waitFor();
  if (process.env.UPDATE_SCREENSHOT)
    await page.screenshot({ path: join(repository, "packages/vscode/screenshot.png") });
  await staging.click();
  await soon(text).toContain("mode: staging");

  await soon(() => squiggles.count()).toBe(1);
  await showQuickFix("prot", '"port"');
  await page.keyboard.press("Enter");
  await soon(text).toContain("port: 8080");
  await soon(() => squiggles.count()).toBe(0);
});

// code-server opens the settings under another address than it gives extensions, so no problem there has a squiggle.
test("comments in the user's settings are no problem, and a mistake there is one", async () => {
  const { page, command, text, status, counts, screenshot } = await openVsCode(project(APP_FILES), "schema.json");
  await command("Preferences: Open User Settings (JSON)");
  await soon(text).toContain("// My own settings");
  await soon(() => status.innerText()).toContain("No schema");
  await page.locator(".view-line").first().click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("oops");
  await soon(counts).toBe("1,0");
  await page.keyboard.press("Escape");
  for (const _ of "oops") await page.keyboard.press("Backspace");
  await soon(counts).toBe("0,0");
  await page.keyboard.press("Control+Home");
  await screenshot("settings");
});

test("Cargo.toml and Cargo.lock are coloured, and a line can be commented out", async () => {
  const cargo = '# The crate\n[package]\nname = "tea"\npublish = false\n\n[profile.release]\nopt-level = 3\n';
  const scratch = project({ "schemafit.json": { catalogs: [] }, "Cargo.toml": cargo, "Cargo.lock": cargo });
  const { page, open, text, screenshot } = await openVsCode(scratch, "Cargo.toml");
  const colourOf = (word) =>
    page
      .locator(".view-line span span", { hasText: word })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  const colours = async () => new Set(await Promise.all(["crate", "publish", "tea", "false", "3"].map(colourOf))).size;
  await soon(colours).toBe(5);
  await screenshot("cargo");
  await open("Cargo.lock");
  await soon(colours).toBe(5);
  await page.locator(".view-line").getByText("publish").click();
  await page.keyboard.press("Control+/");
  await soon(text).toContain("# publish = false");
});

test("a Deployment has completion and hover, and a misplaced key is moved by its quick fix", async () => {
  const head = "apiVersion: apps/v1\nkind: Deployment\nmetadata:\n  name: tea\nspec:\n  selector: {}\n";
  const template = "  template:\n    spec:\n      containers:\n        - name: tea\n";
  const scratch = kindProject({ "tea.yaml": `${head}${template}replicas: 2\n` });
  const { page, command, text, squiggles, suggestion, showQuickFix, showHover, screenshot } = await openVsCode(
    scratch,
    "tea.yaml",
  );
  await soon(() => squiggles.count()).toBe(1);
  await showQuickFix("replicas", "Indent it");
  await screenshot("misplaced");
  await page.keyboard.press("Enter");
  await soon(() => squiggles.count()).toBe(0);

  await showHover("replicas", "How many pods should run.");
  await screenshot("hover");
  await page.keyboard.press("Escape");

  await page.locator(".view-line", { hasText: /-.name/ }).click();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await soon(text).toContain(`\n${" ".repeat(10)}\n`);
  await page.keyboard.type("ima");
  await suggestion("imagePullPolicy").waitFor();
  await screenshot("deployment");
  await page.keyboard.press("Enter");
  await page.keyboard.type("Never");
  await soon(text).toContain("Never");
  await command("File: Save");
  await soon(() => scratch.read("tea.yaml")).toBe(
    `${head}${template}          imagePullPolicy: Never\n  replicas: 2\n`,
  );
});

test("front matter has completion, and the problems of closed files are shown on request", async () => {
  const scratch = project({ ...APP_FILES, "app.md": "---\nname: tea\n\n---\n# Tea\n", "app.toml": "name = 5\n" });
  const { page, command, status, suggestion, screenshot } = await openVsCode(scratch, "app.md");
  await soon(() => status.innerText()).toContain("schema.json");
  await page.locator(".view-line").nth(2).click();
  await page.keyboard.press("Control+Space");
  await suggestion("replicas").waitFor();
  await screenshot("front-matter");
  await page.keyboard.press("Escape");
  await command("View: Toggle Problems");
  await command("schemafit: Check the Workspace");
  await page.locator(".markers-panel").getByText("app.toml").waitFor();
  await screenshot("workspace");
});

test("json.schemas is honoured, a mistake is shown once, and another schema can be picked", async () => {
  const scratch = project({
    "schemafit.json": { catalogs: ["catalog.json"] },
    "catalog.json": { schemas: [{ name: "Anything goes", url: "anything.json" }] },
    "anything.json": {},
    "service.json": APP_SCHEMA,
    "web.json": '{\n  "name": 5,\n}\n',
  });
  const settings = { "json.schemas": [{ fileMatch: ["web.json"], url: "./service.json" }] };
  const { page, command, status, counts } = await openVsCode(scratch, "web.json", { settings });
  await soon(() => status.innerText()).toContain("service.json");
  await command("View: Toggle Problems");
  // Once its status is there, VS Code's own JSON server has had its say.
  await page.locator('.statusbar-item[id="status.languageStatus"]').waitFor();
  const problems = () => page.locator(".markers-panel .marker-source").allTextContents();
  await soon(problems).toEqual(["schemafit", "schemafit"]);
  expect(await counts()).toBe("2,0");

  await status.click();
  await page.locator(".quick-input-list .monaco-list-row", { hasText: "Anything goes" }).click();
  await soon(() => status.innerText()).toContain("anything.json");
  await soon(counts).toBe("1,0");

  await command("schemafit: Restart the Server");
  await command("schemafit: Clear the Download Cache");
  await page.getByText("download cache is empty").first().waitFor();
  await status.click();
  await page.locator(".quick-input-list .monaco-list-row", { hasText: "Let the project decide" }).click();
  await soon(counts).toBe("2,0");
});

test("an untrusted workspace downloads nothing", async () => {
  const web = await serve({ "/app.json": APP_SCHEMA });
  const config = { catalogs: [], schemas: [{ files: ["app.yaml"], schema: `${web.url}/app.json` }] };
  const scratch = project({ "schemafit.json": config, "app.yaml": "name: web\n" });
  const { page, command } = await openVsCode(scratch, "app.yaml", { trusted: false, online: true });
  await command("View: Toggle Problems");
  await page.locator(".markers-panel").getByText("offline").first().waitFor();
  expect(web.paths()).toEqual([]);
});
