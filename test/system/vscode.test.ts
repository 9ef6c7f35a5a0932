import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { project, repository } from "../support/cli.ts";
import { APP_FILES, APP_SCHEMA } from "../support/editor.ts";
import { serve } from "../support/server.ts";
import { buildExtension, openVsCode } from "./support/code-server.ts";

beforeAll(buildExtension);

const soon = (read) => expect.poll(read, { timeout: 120_000, interval: 250 });

test("a squiggle, a completion and a quick fix", async () => {
  const scratch = project({ ...APP_FILES, "app.yaml": "name: web\nprot: 8080\nreplicas: 2\n" });
  const { page, command, text, status, squiggles } = await openVsCode(scratch, "app.yaml");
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
  await page.locator(".view-line").getByText("prot").click();
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget .monaco-list-row", { hasText: '"port"' }).waitFor();
  await page.keyboard.press("Enter");
  await soon(text).toContain("port: 8080");
  await soon(() => squiggles.count()).toBe(0);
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
  const { page, command, status } = await openVsCode(scratch, "web.json", { settings });
  await soon(() => status.innerText()).toContain("service.json");
  await command("View: Toggle Problems");
  // Once its status is there, VS Code's own JSON server has had its say.
  await page.locator('.statusbar-item[id="status.languageStatus"]').waitFor();
  const problems = () => page.locator(".markers-panel .marker-source").allTextContents();
  const count = async () =>
    (await page.locator('.statusbar-item[id="status.problems"]').innerText()).match(/\d+/g).join();
  await soon(problems).toEqual(["schemafit", "schemafit"]);
  expect(await count()).toBe("2,0");

  await status.click();
  await page.locator(".quick-input-list .monaco-list-row", { hasText: "Anything goes" }).click();
  await soon(() => status.innerText()).toContain("anything.json");
  await soon(count).toBe("1,0");

  await command("schemafit: Restart the Server");
  await command("schemafit: Clear the Download Cache");
  await page.getByText("download cache is empty").first().waitFor();
  await status.click();
  await page.locator(".quick-input-list .monaco-list-row", { hasText: "Let the project decide" }).click();
  await soon(count).toBe("2,0");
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
