import { own, parseText, type Value } from "@schemafit/syntax";
import type { NeighbourFile } from "../../model/kind.ts";
import { resolveUri } from "../../schema/uri.ts";
import type { Subject } from "../kind.ts";
import { neighbour } from "../neighbours.ts";

/** The addresses of the files that the project's kustomizations name. */
interface Roles {
  readonly patches: Set<string>;
  /** Patches with a `target`, whose own `apiVersion` and `kind` are not read. */
  readonly targeted: Set<string>;
  readonly resources: Set<string>;
}

const rolesByProject = new WeakMap<object, Promise<Roles>>();

async function readRoles(kustomizations: readonly NeighbourFile[]): Promise<Roles> {
  const roles: Roles = { patches: new Set(), targeted: new Set(), resources: new Set() };
  for (const { uri, text } of kustomizations) {
    const value = (await parseText(uri, text, "yaml")).documents[0]?.value;
    const add = (to: Set<string>, key: string): void => {
      for (const entry of [own(value, key) ?? []].flat() as Value[]) {
        const path = own(entry, "path") ?? entry;
        if (typeof path !== "string") continue;
        const address = resolveUri(path, uri) ?? path;
        to.add(address);
        if (own(entry, "target")) roles.targeted.add(address);
      }
    };
    add(roles.patches, "patches");
    add(roles.patches, "patchesStrategicMerge");
    add(roles.resources, "resources");
  }
  return roles;
}

async function rolesIn({ source }: Subject): Promise<Roles> {
  const files = (await source.neighbours?.kustomizations()) ?? [];
  const known = rolesByProject.get(files) ?? readRoles(files);
  rolesByProject.set(files, known);
  return known;
}

export const isTargetedPatch = async (subject: Subject): Promise<boolean> =>
  (await rolesIn(subject)).targeted.has(subject.source.uri);

/** The words in the kustomizations that patch this kind of resource, and in their patches: keys that a base may get. */
export async function patchedKeys(subject: Subject): Promise<Set<string>> {
  const { neighbours } = subject.source;
  const patches = Array.from((await rolesIn(subject)).patches, (uri) => neighbours?.read(uri) ?? []).flat();
  const kind = own(subject.document.value, "kind");
  const words = [...((await neighbours?.kustomizations()) ?? []), ...patches].flatMap(({ text }) => {
    const inFile = text.match(/\w+/g) ?? [];
    // A JSON patch leaves the kind to its kustomization.
    return inFile.some((word) => word === kind || word === "op") ? inFile : [];
  });
  return new Set(words);
}

const NAMED_AS_PATCH = /\/patches\/|[/._-]patch(?:es)?(?:[._-][^/]*)?$/i;
/** Directives of a strategic merge patch, and the annotations of ytt. */
const MARKED_AS_PARTIAL = /[\s{"]\$(?:(?:patch|retainKeys)"?:|setElementOrder\/)|(?:^|\s)#@(?: |overlay)/m;

/** `patch`: only a part of a resource. `base`: Kustomize adds to it. */
export async function kustomizeRole(subject: Subject): Promise<"patch" | "base" | undefined> {
  const { source, path, parsed } = subject;
  const { patches, resources } = await rolesIn(subject);
  if (patches.has(source.uri) || MARKED_AS_PARTIAL.test(parsed.text)) return "patch";
  if (resources.has(source.uri)) return "base";
  // A patch that is switched off is in no list.
  const isBeside = neighbour(subject, "kustomization.yaml") ?? neighbour(subject, "kustomization.yml");
  return isBeside || NAMED_AS_PATCH.test(path) ? "patch" : undefined;
}
