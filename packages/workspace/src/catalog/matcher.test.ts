import { expect, test } from "vitest";
import { createMatcher } from "./matcher.ts";

const catalog = {
  general: true,
  schemas: Object.entries({
    workflow: ["**/.github/workflows/*.yml"],
    pipelines: ["bitbucket-pipelines.yml"],
    tasks: ["**/tasks/*.yml"],
    compose: ["docker-compose.yml", "docker-compose.*.yml"],
    override: ["docker-compose.override.yml"],
    web: ["manifest.json"],
    extension: ["manifest.json"],
    npm: ["package.json"],
    quux: ["*.quux.json", "!legacy.quux.json"],
    folder: ["**/frob/*.json", "**/frob.d/*.json"],
    nested: ["/zork/settings.json"],
    forms: ["**/forms/!(config).yml", "form-[0-9].{yml,yaml}"],
  }).map(([name, fileMatch]) => ({ name, url: name, fileMatch })),
};

test.each([
  ["/repo/.github/workflows/bitbucket-pipelines.yml", "workflow"],
  ["/repo/docker-compose.override.yml", "override"],
  ["/repo/web/tasks/docker-compose.yml", "tasks? compose"],
  ["/repo/roles/web/tasks/docker-compose.yml", "tasks"],
  ["/repo/Package.JSON", "npm"],
  ["/repo/manifest.json", "web? extension?"],
  ["C:/repo/deep/package.json", "npm"],
  ["/repo/new.quux.json", "quux"],
  ["/repo/legacy.quux.json", ""],
  ["/repo/zork/settings.json", "nested"],
  ["/repo/forms/bug.yml", "forms"],
  ["/repo/forms/config.yml", ""],
  ["/repo/form-1.yaml", "forms"],
  ["/repo/(a+b).quux.JSON", "quux"],
  ["/repo/my-package.json", ""],
  ["/repo/plugins/frob/package.json", "npm"],
  ["/repo/frob/copy.json", "folder"],
  ["/repo/frob/manifest.json", "folder"],
  ["/repo/frob.d/package.json", "folder"],
])("%s matches: %s", (path, expected) => {
  const match = createMatcher(catalog);
  // The first look-ups filter the catalog, and later ones use its index.
  for (let lookups = 0; lookups < 20; lookups++) {
    expect(
      match(path)
        .map(({ entry, broad }) => entry.name + (broad ? "?" : ""))
        .join(" "),
    ).toBe(expected);
  }
});
