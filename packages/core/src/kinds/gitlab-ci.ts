import { isObject, own, type Value } from "@schemafit/syntax";
import { BY_CONTENT, BY_NAME, type Kind, type Subject } from "./kind.ts";

const PLACE_OF_INCLUDES = /\/(?:\.gitlab\/ci\/|\.gitlab-ci\/|\.?gitlab-ci[^/]*$)/;
const JOB_KEYS = ["script", "stage", "extends", "trigger", "before_script"];

const hasJob = (value: Value | undefined): boolean =>
  isObject(value) && Object.values(value).some((job) => JOB_KEYS.some((key) => own(job, key) !== undefined));

/** A component begins with a document that holds only its `spec`. */
function isComponent({ parsed: { documents } }: Subject): boolean {
  const header = documents.length === 2 ? documents[0]?.value : undefined;
  return isObject(header) && isObject(own(header.spec, "inputs")) && Object.keys(header).length === 1;
}

export const gitlabCi: Kind = {
  name: "gitlab-ci",
  title: "a GitLab pipeline",
  recognise(value, subject) {
    if (/\.gitlab-ci\.ya?ml$/.test(subject.path)) return BY_NAME;
    return isComponent(subject) || (PLACE_OF_INCLUDES.test(subject.path) && hasJob(value)) ? BY_CONTENT : undefined;
  },
  schemaAddress: /gitlab.*\/ci\.json$|gitlab-ci(?:\.schema)?\.json$/,
  usualPath: () => ".gitlab-ci.yml",
  yaml11: "common",
  placeholder: /\$\[\[/,
  reader: async () => (await import("./gitlab/reader.ts")).reader,
};
