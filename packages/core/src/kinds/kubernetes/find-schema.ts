import { JobError, own, type Value } from "@schemafit/syntax";
import { declaredKeys, expand, possible } from "../../evaluate/applicable.ts";
import type { Trust } from "../../model/host.ts";
import type { NeighbourFile } from "../../model/kind.ts";
import { NOT_FOUND } from "../../schema/find-document.ts";
import { dispatch, RESOURCES_KEY } from "../../schema/kubernetes/resource-schemas.ts";
import { settled } from "../../schema/pending.ts";
import type { Schema } from "../../schema/schema.ts";
import type { KindSchema, Subject } from "../kind.ts";
import { groupOf, isBuiltIn, openApiAddress, type ResourceType, removedIn } from "./apis.ts";
import { listItems, releaseOf, resourceTypeOf } from "./resource-type.ts";

/** The schema that the file at `uri` has for a type. A file that is a plain schema has only that one. */
async function schemaIn(
  uri: string,
  trust: Trust,
  type: ResourceType,
  { loader }: Subject,
): Promise<KindSchema | undefined> {
  try {
    const pointers = own((await loader.open(uri, trust)).document.file.value, RESOURCES_KEY);
    if (pointers === undefined) return { uri, trust };
    const pointer = own(pointers, `${type.apiVersion} ${type.kind}`);
    return typeof pointer === "string" ? { uri: `${uri}#${pointer}`, trust } : undefined;
  } catch (error) {
    if (error instanceof JobError && error.details.rule === NOT_FOUND) return undefined;
    throw error;
  }
}

const IN_EVERY_RELEASE = /^(?:v1 (?:Pod|Service|ConfigMap|Secret|Namespace)|apps\/v1 (?:Deployment|StatefulSet))$/;

async function builtInSchema(type: ResourceType, subject: Subject): Promise<KindSchema> {
  const [release, name] = [releaseOf(subject), `${type.apiVersion} ${type.kind}`];
  const missing = { missing: `Kubernetes ${release} has no ${name}` };
  if (removedIn(type, release)) return missing;
  if (!subject.source.candidates) return { missing: `without a catalog, the schema of ${name} is not downloaded` };
  const address = openApiAddress(type.apiVersion, release);
  const found = await schemaIn(address, "remote", type, subject);
  if (found || !IN_EVERY_RELEASE.test(name)) return found ?? missing;
  const rule = subject.source.reading?.kubernetes?.version ? "load/config" : NOT_FOUND;
  throw new JobError(`there are no schemas for Kubernetes ${release}: ${address} does not exist`, { rule });
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf("/", length);
}

const filesByType = new WeakMap<object, Map<string, NeighbourFile[]>>();

/** The files that may define a type, the nearest first: a repository may hold several editions of one CRD. */
async function likelyDefinitions({ apiVersion, kind }: ResourceType, { source }: Subject): Promise<NeighbourFile[]> {
  const all = (await source.neighbours?.definitions()) ?? [];
  const known = filesByType.get(all) ?? new Map<string, NeighbourFile[]>();
  const [key, names] = [`${apiVersion} ${kind}`, new RegExp(`kind["']?\\s*:\\s*["']?${kind}\\b`)];
  const files = known.get(key) ?? all.filter(({ text }) => names.test(text) && text.includes(groupOf(apiVersion)));
  filesByType.set(all, known.set(key, files));
  const nearness = ({ uri, isConfigured }: NeighbourFile): number =>
    isConfigured ? -1 : uri === source.uri ? uri.length : sharedLength(source.uri, uri);
  return files.toSorted((a, b) => nearness(b) - nearness(a));
}

function filledIn(template: string, { apiVersion, kind }: ResourceType): string {
  return template
    .replaceAll("{group}", groupOf(apiVersion))
    .replaceAll("{version}", apiVersion.slice(apiVersion.indexOf("/") + 1))
    .replaceAll("{kind}", kind.toLowerCase())
    .replaceAll("{Kind}", kind);
}

async function customSchema(type: ResourceType, subject: Subject): Promise<KindSchema> {
  const isCustom = groupOf(type.apiVersion).includes(".");
  for (const { uri, isConfigured } of isCustom ? await likelyDefinitions(type, subject) : []) {
    const found = await schemaIn(uri, isConfigured ? "user" : "document", type, subject).catch((error: unknown) => {
      // A template of a CRD, or a broken one, defines nothing. Its own check says what is wrong with it.
      if (!(error instanceof JobError) || isConfigured) throw error;
    });
    // The words of a CRD may also stand in a comment or a string, and then the file is no schema at all.
    if (found?.uri?.includes("#")) return found;
  }
  const failures: unknown[] = [];
  for (const template of (isCustom && subject.source.reading?.kubernetes?.templates) || []) {
    // Offline, an address that does not exist cannot be told from one that was not vendored.
    const found = await schemaIn(filledIn(template, type), "user", type, subject).catch(
      (error) => void failures.push(error),
    );
    if (found) return found;
  }
  if (failures.length > 0) throw failures[0];
  return { missing: `no CRD was found for ${type.apiVersion} ${type.kind}`, asksCatalogs: true };
}

const schemaOfType = (type: ResourceType, subject: Subject): Promise<KindSchema> =>
  (isBuiltIn(type.apiVersion) ? builtInSchema : customSchema)(type, subject);

/** A schema that is made for the types in this list. Items of unknown types pass. */
async function listSchema(types: readonly ResourceType[], subject: Subject): Promise<KindSchema> {
  const targets: Record<string, string> = {};
  let missing: KindSchema = { missing: "the list holds no resource" };
  for (const [name, type] of new Map(types.map((each) => [`${each.apiVersion} ${each.kind}`, each]))) {
    const found = await schemaOfType(type, subject);
    if (found.uri === undefined) missing = found;
    else targets[name] = found.uri;
  }
  if (Object.keys(targets).length === 0) return missing;
  const value = { type: "object", properties: { items: { type: "array", items: { allOf: dispatch(targets) } } } };
  return {
    uri: listAddress(JSON.stringify(value), subject, (uri) => subject.loader.add(uri, value, LIST)),
    trust: "user",
  };
}

const LIST = "schemafit:/kubernetes/List";
const listsByLoader = new WeakMap<object, Map<string, string>>();

/** Lists of the same types share a schema. */
function listAddress(key: string, { loader }: Subject, add: (uri: string) => void): string {
  const lists = listsByLoader.get(loader) ?? new Map<string, string>();
  listsByLoader.set(loader, lists);
  let uri = lists.get(key);
  if (uri === undefined) {
    uri = lists.size === 0 ? LIST : `${LIST}-${lists.size + 1}`;
    lists.set(key, uri);
    add(uri);
  }
  return uri;
}

/** A resource may lie in a file that is named like another tool's, as Flux's `kustomization.yaml` often is. */
export async function describesResource(value: Value, { root }: Schema): Promise<boolean> {
  if (!resourceTypeOf(value)) return true;
  const keys = await settled(() => declaredKeys(expand([root], possible)));
  return ["kind", "spec"].every((key) => keys.has(key) || own(value, key) === undefined);
}

export async function findSchema(subject: Subject): Promise<KindSchema> {
  const { value } = subject.document;
  const items = listItems(value);
  if (items)
    return listSchema(
      items.flatMap((item) => resourceTypeOf(item) ?? []),
      subject,
    );
  const type = resourceTypeOf(value);
  return type ? schemaOfType(type, subject) : { missing: "it has no usable apiVersion and kind", asksCatalogs: true };
}
