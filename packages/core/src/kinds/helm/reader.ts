import {
  asYaml11,
  type Finding,
  isObject,
  type JsonObject,
  own,
  parseText,
  setOwn,
  type Value,
  valueAt,
} from "@schemafit/syntax";
import type { Reader, Subject } from "../kind.ts";
import { neighbour } from "../neighbours.ts";
import { isAboutMissingKeys } from "../partial.ts";
import { chartFolder, isChartDefaults } from "./chart.ts";

async function chartFile(subject: Subject, name: string): Promise<Value | undefined> {
  const file = neighbour(subject, `${chartFolder(subject) ?? "./"}${name}`);
  const [document] = file ? (await parseText(file.uri, file.text)).documents : [];
  return file && document && !document.damaged ? asYaml11(document, file.text, "go").value : undefined;
}

/** As Helm merges values: mappings key by key, and a null takes its key away. */
function merged(base: Value | undefined, overlay: Value): Value {
  if (!isObject(overlay)) return overlay;
  const result: JsonObject = isObject(base) ? { ...base } : {};
  for (const [key, value] of Object.entries(overlay)) {
    if (value === null) delete result[key];
    else setOwn(result, key, merged(own(base, key), value));
  }
  return result;
}

/** The keys under which subcharts bring defaults of their own. */
async function subchartKeys(subject: Subject): Promise<Set<unknown>> {
  const dependencies = own(await chartFile(subject, "Chart.yaml"), "dependencies");
  const names = Array.isArray(dependencies) ? dependencies.map((each) => own(each, "alias") ?? own(each, "name")) : [];
  return new Set(["global", ...names]);
}

export const reader: Reader = {
  async reread(subject) {
    const { document } = subject;
    if (isChartDefaults(subject)) return document.value === null ? { ...document, value: {} } : document;
    return { ...document, value: merged(await chartFile(subject, "values.yaml"), document.value ?? {}) };
  },
  async review(findings, subject, reread) {
    const isMissing = (finding: Finding): boolean => isAboutMissingKeys(finding, reread.value);
    if (isChartDefaults(subject)) {
      const keys = await subchartKeys(subject);
      return findings.filter((finding) => !(isMissing(finding) && keys.has(finding.path?.[0])));
    }
    const isWrittenHere = ({ path = [] }: Finding): boolean => valueAt(subject.document.value, path) !== undefined;
    return findings.filter((finding) => isWrittenHere(finding) && !isMissing(finding));
  },
};
