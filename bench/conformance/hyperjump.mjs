import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { attempt, DRAFTS, remotesOf } from "./suite.mjs";

const ENTRY_POINTS = ["draft-04", "draft-06", "draft-07", "draft-2019-09", "draft-2020-12", "formats"];
const ADDRESS = "https://suite.invalid/schema";

async function loadLibrary(require) {
  const load = (name) => import(pathToFileURL(require.resolve(name)));
  const { removeUriSchemePlugin } = await load("@hyperjump/browser");
  // It would download what is not registered.
  for (const scheme of ["http", "https"]) removeUriSchemePlugin(scheme);
  for (const name of ENTRY_POINTS) await load(`@hyperjump/json-schema/${name}`);
  return load("@hyperjump/json-schema");
}

export async function judgeWithHyperjump({ suite, draft, groups, formats, require }) {
  const { registerSchema, unregisterSchema, setShouldValidateFormat, validate } = await loadLibrary(require);
  setShouldValidateFormat(formats);
  const remotes = remotesOf(suite);
  for (const { path, address } of remotes) {
    // This fails for the documents of drafts that it does not know, which no test here refers to.
    await attempt(() => registerSchema(JSON.parse(readFileSync(path, "utf8")), address, DRAFTS[draft]));
  }
  // Its check of host names logs an exception for each invalid one.
  const { log } = console;
  console.log = () => {};
  const verdicts = [];
  for (const { schema, tests } of groups) {
    const validator = await attempt(() => {
      registerSchema(JSON.parse(schema), ADDRESS, DRAFTS[draft]);
      return validate(ADDRESS);
    });
    for (const { data } of tests) verdicts.push(await attempt(() => validator(JSON.parse(data)).valid));
    unregisterSchema(ADDRESS);
  }
  for (const { address } of remotes) unregisterSchema(address);
  console.log = log;
  return verdicts;
}
