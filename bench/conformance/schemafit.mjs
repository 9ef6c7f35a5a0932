import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { schemafit, scratchFolder } from "../commands/support.mjs";
import { REMOTE_HOST } from "./suite.mjs";

const VERDICTS = { valid: true, invalid: false };

/** Checks `data/` in a folder by its schemas alone, and gives each file's verdict; none where the run could not tell. */
export function verdictsIn(folder, config) {
  const rules = { "data/*": "off", "lint/*": "off" };
  writeFileSync(join(folder, "schemafit.json"), JSON.stringify({ catalogs: [], rules, ...config }));
  const { stdout, stderr } = schemafit(["check", "--offline", "--format", "json", "data"], { cwd: folder });
  if (!stdout) throw new Error(`schemafit wrote no report: ${stderr}`);
  return new Map(JSON.parse(stdout).files.map(({ file, status }) => [file, VERDICTS[status]]));
}

export function judgeWithSchemafit({ suite, draft, groups, formats }) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "data"));
  const schemas = groups.map(({ schema, tests }, group) => {
    writeFileSync(join(folder, `${group}.json`), schema);
    const files = tests.map((_, test) => `data/${group}-${test}.json`);
    for (const [test, file] of files.entries()) writeFileSync(join(folder, file), tests[test].data);
    return { schema: `${group}.json`, files };
  });
  const mirrors = { [REMOTE_HOST]: join(suite, "remotes/") };
  const verdicts = verdictsIn(folder, { schemas, mirrors, formats, dialect: draft.replace(/^draft(?=20)/, "") });
  return schemas.flatMap(({ files }) => files.map((file) => verdicts.get(file)));
}
