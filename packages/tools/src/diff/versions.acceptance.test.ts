import { isValid } from "@schemafit/core/schema";
import { parseText } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { listData, listExamples, loaderOf, readData, readPublic } from "../../../core/test/schema-files.ts";
import { diffSchemas } from "./diff.ts";

/** Neighbours among names that differ only in their version; a pre-release comes before its release. */
function successiveVersions() {
  const families = new Map();
  for (const file of listData("schemastore/schemas/")) {
    const [, family, version] = /^(.*?)[-.]v?(\d[\w.-]*?)(?:\.schema)?\.json$/.exec(file) ?? [];
    const entry = { name: file.slice(0, -5), order: version?.includes("-") ? version : `${version}-z` };
    if (family) families.set(family, [...(families.get(family) ?? []), entry]);
  }
  return [...families.values()].flatMap((entries) => {
    const names = entries
      .sort((a, b) => a.order.localeCompare(b.order, "en", { numeric: true }))
      .map(({ name }) => name);
    return names.slice(1).map((name, index) => [names[index], name]);
  });
}

async function* examplesOf(name) {
  const folder = `schemastore/test/${name}/`;
  for (const file of listExamples(folder))
    for (const { value } of (await parseText(file, readData(folder + file))).documents) yield value;
}

test("successive versions in SchemaStore are decided, and no real file contradicts a compatible", async () => {
  const verdicts = { compatible: 0, breaking: 0, undecided: 0 };
  for (const names of successiveVersions()) {
    const loader = loaderOf({}, {}, readPublic);
    const [old, current] = await Promise.all(
      names.map((name) => loader.open(`https://json.schemastore.org/${name}.json`)),
    );
    const { verdict, unread } = await diffSchemas(old, current);
    verdicts[verdict]++;
    if (verdict !== "compatible" || unread.size > 0) continue;
    for await (const value of examplesOf(names[0])) {
      if (await isValid(old.root, value)) expect(await isValid(current.root, value), names.join(" to ")).toBe(true);
    }
  }
  expect(verdicts.undecided * 50).toBeLessThan(verdicts.compatible + verdicts.breaking);
}, 300_000);
