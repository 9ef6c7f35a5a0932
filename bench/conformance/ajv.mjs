import { readFileSync } from "node:fs";
import { attempt, remotesOf } from "./suite.mjs";

const MODULES = {
  draft4: "ajv-draft-04",
  draft6: "ajv",
  draft7: "ajv",
  "draft2019-09": "ajv/dist/2019",
  "draft2020-12": "ajv/dist/2020",
};

export async function judgeWithAjv({ suite, draft, groups, formats, require }) {
  const remotes = new Map(remotesOf(suite).map(({ address, path }) => [address, path]));
  const loadSchema = async (address) => JSON.parse(readFileSync(remotes.get(address), "utf8"));
  const options = { strict: false, logger: false, validateSchema: false, validateFormats: formats, loadSchema };
  const verdicts = [];
  for (const { schema, tests } of groups) {
    const ajv = new (require(MODULES[draft]))(options);
    if (draft === "draft6") ajv.addMetaSchema(require("ajv/dist/refs/json-schema-draft-06.json"));
    if (formats) require("ajv-formats")(ajv);
    const parsed = JSON.parse(schema);
    const validate = await attempt(() =>
      typeof parsed === "boolean" ? ajv.compile(parsed) : ajv.compileAsync(parsed),
    );
    for (const { data } of tests) verdicts.push(await attempt(() => validate(JSON.parse(data))));
  }
  return verdicts;
}
