import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "./support/cli.ts";

const read = (page) => readFileSync(join(repository, page), "utf8");

test("the README shows what the command really prints", async () => {
  const [, command, shown] = /```console\n\$ cd examples && schemafit (.*)\n([^`]*)```/.exec(read("README.md"));
  const { dir, run } = project();
  const { stdout } = await run(command.split(" "), { cwd: relative(dir, join(repository, "examples")) });
  expect(stdout).toBe(shown);
});

const pages = [".", "docs"].flatMap((folder) =>
  readdirSync(join(repository, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name)),
);
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link between the pages leads somewhere, and the README lists every page", () => {
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```[\s\S]*?```|`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(repository, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
  expect(
    pages.filter((page) => page !== "README.md" && !read("README.md").includes(`](${page.replaceAll("\\", "/")}`)),
  ).toEqual([]);
});
