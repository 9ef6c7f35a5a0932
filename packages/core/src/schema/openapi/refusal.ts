import { isObject, JobError } from "@schemafit/syntax";
import { isAsserting } from "../../model/keywords.ts";
import type { Site } from "../schema-document.ts";
import { componentsOf, startsSchema } from "./components.ts";

const MOST_NAMED = 12;

/** Authors keep schemas under keys of their own too, so only the parts that the specifications define are refused. */
const DEFINED_PART =
  /^$|^\/(?:info|servers|tags|paths|webhooks|components|definitions|parameters|responses|channels|operations)(?:\/(?!x-)[^/]*)*$/;

/** Read as a schema, any other part of an API description would pass every value. */
export function refuseUnlessSchema({ raw, pointer, resource: { document } }: Site): void {
  if (!document.isApiDescription || !DEFINED_PART.test(pointer)) return;
  const steps = pointer.split("/");
  if (steps.some((_, index) => startsSchema(steps.slice(0, index + 1).join("/")))) return;
  // A parameter of OpenAPI 2.0 reads as a schema. A request body has only a `required` of its own.
  if (isObject(raw) && Object.keys(raw).some((key) => key !== "required" && isAsserting(key))) return;

  const { name, value } = document.file;
  const components = componentsOf(value);
  const names = components.slice(0, MOST_NAMED).map((each) => each.name);
  const more = components.length > names.length ? ` and ${components.length - names.length} more` : "";
  const kind = `an ${document.root.dialect.api} document`;
  const what = pointer ? `${name}#${pointer} is a part of ${kind}` : `${name} is ${kind}`;
  const has = names.length > 0 ? `its schemas are ${names.join(", ")}${more}` : "it has no named schemas";
  const example = components[0]?.pointer ?? "/paths/…/schema";
  throw new JobError(`${what}, not a schema; ${has}`, {
    rule: "load/invalid-schema",
    help: `name one schema in it, as in ${name}#${example}`,
  });
}
