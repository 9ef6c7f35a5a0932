// Writes docs/rules/ from the rule objects. With --check it writes nothing, and fails if a page is not as it should be.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { importSource } from "./import-source.mjs";
import { inRepository } from "./repository.mjs";

const folder = inRepository("docs/rules");
const NOTICE = "<!-- Written by `pnpm docs:rules` from the rule objects. Edit those, not this page. -->";

const FAMILIES = {
  syntax: "The text is not valid JSON, YAML or TOML.",
  schema: "The document does not fit its schema. A rule has the name of the keyword that fails.",
  data: "Likely mistakes in any document, with or without a schema. See [Linting](../lint.md).",
  lint: "Likely mistakes in a schema. See [Linting](../lint.md).",
  load: "The job could not be done.",
};

const { RULES, hasFix, levelNote, sectionsOf } = await importSource(
  "packages/core/src/rules/catalogue.ts",
  "packages/core/src/rules/listing.ts",
);

const page = (blocks) => `${[NOTICE, ...blocks].join("\n\n")}\n`;

function rulePage(rule) {
  const examples = sectionsOf(rule).flatMap(({ title, listings }) => [
    `## ${title}`,
    ...listings.map(
      ({ caption, language, text }) =>
        `${caption.replace(/^\S+\.\w+/, "`$&`").replace(/^[a-z]/, (letter) => letter.toUpperCase())}:\n\n` +
        `\`\`\`${language}\n${text.replace(/[«»]/g, "")}\n\`\`\``,
    ),
  ]);
  return page([`# ${rule.id}`, rule.summary, rule.why, levelNote(rule), ...examples, "[All rules](../README.md)"]);
}

function indexPage() {
  const row = (rule) =>
    `| [${rule.id}](${rule.id}.md) | ${rule.severity} | ${hasFix(rule) ? "yes" : ""} | ${rule.summary.replaceAll("|", "\\|")} |`;
  const tables = Object.entries(FAMILIES).flatMap(([family, about]) => {
    const rows = RULES.filter(({ id }) => id.startsWith(`${family}/`)).map(row);
    return [
      `## ${family}`,
      about,
      ["| rule | default | fix | reports |", "| --- | --- | --- | --- |", ...rows].join("\n"),
    ];
  });
  return page(["# Rules", "`schemafit explain RULE` prints a rule's page in the terminal.", ...tables]);
}

const pages = new Map([["README.md", indexPage()], ...RULES.map((rule) => [`${rule.id}.md`, rulePage(rule)])]);
const present = (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
  .filter((name) => name.endsWith(".md"))
  .map((name) => name.replaceAll(sep, "/"));
const orphaned = present.filter((name) => !pages.has(name));
const stale = [...pages.keys()].filter(
  (name) => !present.includes(name) || readFileSync(join(folder, name), "utf8") !== pages.get(name),
);

if (!process.argv.includes("--check")) {
  for (const name of orphaned) rmSync(join(folder, name));
  for (const name of stale) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), pages.get(name));
  }
  console.log(`docs/rules: ${stale.length} written, ${orphaned.length} removed`);
} else if (stale.length + orphaned.length > 0) {
  for (const name of stale) console.error(`docs/rules/${name} is ${present.includes(name) ? "stale" : "missing"}`);
  for (const name of orphaned) console.error(`docs/rules/${name} belongs to no rule`);
  console.error("Run `pnpm docs:rules`.");
  process.exitCode = 1;
} else console.log("docs/rules is up to date");
